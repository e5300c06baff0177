package org.rivalry.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Exclusions;

/** A planned study in plain sentences, with symbols in markup. */
public record PlanWords(PlannedStudy study) {
  /** Reports at the limits, or lost trials, are worth a warning from this share on. */
  private static final double NOTABLE = 0.05;

  /** An SD of fewer may well be off by a half. */
  private static final int FEW_OBSERVERS = 10;

  /** The effect, the number needed and the time, a paragraph each. */
  public List<String> findings() {
    return List.of(effect(), size(), time());
  }

  private String effect() {
    Forecast forecast = study.forecast();
    double error = study.effectErrorDb();
    return (study.plan().assumesEffect() ? "The assumed effect is " : "The predicted effect is ")
        + (forecast.effectDb() > 0 ? "+" : "")
        + number(forecast.effectDb())
        + " dB"
        + (error > 0 ? " (standard error " + Numbers.forPeople(error, 1) + ")" : "")
        + ". "
        + study.arms().stream()
            .map(arm -> study.label(arm) + ": " + number(arm.depthDb()) + " dB deep.")
            .collect(Collectors.joining(" "))
        + " Cohen's d is "
        + Numbers.forPeople(Math.abs(forecast.effectSize()), 2)
        + ".";
  }

  private String size() {
    Forecast forecast = study.forecast();
    OptionalInt needed = forecast.needed();
    String count =
        needed.isPresent()
            ? String.valueOf(needed.getAsInt())
            : "more than " + Forecast.MOST_PARTICIPANTS;
    return "For "
        + percent(study.plan().get(PlanKeys.POWER))
        + " power you need "
        + (forecast.isWithin()
            ? count + " participants, each in both conditions"
            : "two groups of " + count)
        + ". With "
        + study.asked().participants()
        + (forecast.isWithin() ? "" : " in each")
        + ", the power is "
        + (study.asked().power() > 0.999 ? "over 99.9%" : percent(study.asked().power()))
        + ".";
  }

  private String time() {
    Forecast forecast = study.forecast();
    OptionalInt needed = forecast.needed();
    return "Each sits for "
        + (forecast.isWithin()
            ? "about " + minutes(forecast.minutesEach()) + " minutes: "
            : "about ")
        + minutes(forecast.minutes(forecast.control()))
        + (forecast.isWithin() ? "" : " minutes")
        + " in the control and "
        + minutes(forecast.minutes(forecast.treatment()))
        + " in the treatment. One in twenty takes "
        + minutes(forecast.minutesSlow())
        + " or more."
        + (needed.isPresent()
            ? " The whole study takes "
                + Numbers.forPeople(forecast.hours(needed.getAsInt()), 2)
                + " hours of testing."
            : "");
  }

  /** What the numbers rest on. */
  public String assumptions() {
    Plan plan = study.plan();
    return (plan.assumesEffect()
            ? "The treatment is taken to change every depth and duration by one factor. "
            : "")
        + (plan.observers().isEmpty()
            ? ""
            : "The depths are the mean of the pilot's "
                + Wording.count(plan.observers().size(), "observer")
                + (plan.measuresSpread()
                    ? ", who also give the spread between participants. "
                    : ". "))
        + "A participant's score is their mean depth over the rates, from "
        + Wording.count(plan.get(PlanKeys.TRIALS), "trial")
        + " of "
        + plan.get(PlanKeys.REPORTS)
        + " reports at each, under the paper's exclusions. Each trial comes with a pause of "
        + number(plan.get(PlanKeys.PAUSE) / 1000)
        + " s. Depth and speed differ between participants by a lognormal factor with an SD of "
        + percent(plan.get(PlanKeys.SPREAD))
        + ", and their effects by a further "
        + number(plan.get(PlanKeys.EFFECT_SPREAD))
        + " dB. The test is "
        + (study.forecast().isWithin() ? "a paired" : "Welch's")
        + " t test, two-sided at "
        + Numbers.forFile(plan.get(PlanKeys.ALPHA))
        + "; trial-to-trial noise makes up "
        + Numbers.forPeople(100 * study.forecast().noiseShare(), 2)
        + "% of its variance (seed "
        + study.simulation().seed().orElse(0)
        + ").";
  }

  public List<String> warnings() {
    Forecast forecast = study.forecast();
    List<String> warnings = new ArrayList<>();
    if (study.plan().assumesEffect()
        ? forecast.effectDb() == 0
        : forecast.control().setup().equals(forecast.treatment().setup())) {
      warnings.add("The two conditions are the same, so there is no effect to find.");
    } else if (Math.abs(forecast.effectDb()) < 5 * study.effectErrorDb()) {
      warnings.add(
          "The effect is small beside its own standard error, so the number needed is only a rough guide.");
    }
    if (study.arms().stream().noneMatch(arm -> arm.setup().isNoisy())) {
      warnings.add(
          "The model has no noise, so all its trials are the same. Noise also shortens periods and can shrink the effect: give it some for a safer plan.");
    }
    int observers = study.plan().observers().size();
    if (observers > 0 && observers < FEW_OBSERVERS) {
      warnings.add(
          study.plan().measuresSpread()
              ? "A spread from "
                  + observers
                  + " observers is rough. The table of alternatives shows how much it matters."
              : "A spread needs three observers, so the plan's own is used.");
    }
    study.arms().forEach(arm -> warnings.addAll(warnings(arm)));
    double wanted = study.plan().get(PlanKeys.POWER);
    forecast.needed().stream()
        .boxed()
        .flatMap(n -> study.at(n).stream())
        .filter(point -> point.simulated() < wanted - 0.03)
        .forEach(
            point ->
                warnings.add(
                    "The scores are far from normal: with "
                        + point.participants()
                        + ", only "
                        + percent(point.simulated())
                        + " of the virtual studies find the effect. Go by the simulated power."));
    return warnings;
  }

  private List<String> warnings(Arm arm) {
    List<String> warnings = new ArrayList<>();
    String where = "In the " + arm.side().name() + " condition, ";
    double atLimits = arm.mean(SimulatedTrials::shareAtLimits);
    if (atLimits >= NOTABLE) {
      warnings.add(
          where
              + roughly(atLimits)
              + " of the reports come "
              + (study.simulation().contrastLimits()
                  ? "at a limit of the contrast, which cuts the depth short."
                  : "at contrasts outside 0.02 to 1, where a display would have stopped.")
              + " Change the mask's or the target's drive to centre them.");
    }
    double lost = 1 - arm.mean(SimulatedTrials::usable);
    if (lost >= NOTABLE) {
      warnings.add(
          where
              + roughly(lost)
              + " of the trials give no depth. The time includes running them again.");
    }
    arm.byRate().stream()
        .filter(
            each ->
                each.depthDb() * study.forecast().highFactor() > Exclusions.PAPER.contrastRangeDb())
        .mapToDouble(SimulatedTrials::rate)
        .min()
        .ifPresent(
            rate ->
                warnings.add(
                    where
                        + "more than one participant in twenty would be deeper than a display's 34 dB at "
                        + number(rate)
                        + " dB/s. Their loss is not counted."));
    return warnings;
  }

  private static String number(double value) {
    return Numbers.forPeople(value, 3);
  }

  private static String minutes(double value) {
    return Numbers.forPeople(value, 2);
  }

  private static String percent(double share) {
    return number(100 * share) + "%";
  }

  private static String roughly(double share) {
    return Math.round(100 * share) + "%";
  }
}
