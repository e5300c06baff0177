package org.rivalry.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Exclusions;

/** A planned study in plain sentences, with symbols in markup. */
record PlanWords(PlannedStudy study) {
  /** Reports at the limits, or lost trials, are worth a warning from this share on. */
  private static final double NOTABLE = 0.05;

  /** An SD of fewer may well be off by a half. */
  private static final int FEW_OBSERVERS = 10;

  /** The sample size, and the effect that it is for. */
  String answer() {
    PowerAnalysis analysis = study.analysis();
    OptionalInt needed = analysis.needed();
    String count =
        needed.isPresent()
            ? String.valueOf(needed.getAsInt())
            : "more than " + PowerAnalysis.MOST_PARTICIPANTS;
    return "For %s power you need %s, to detect the %s change in depth of %s%s dB."
        .formatted(
            percent(study.plan().get(PlanKeys.POWER)),
            analysis.isWithin()
                ? count + " participants, each in both conditions"
                : "two groups of " + count,
            study.plan().assumesEffect() ? "assumed" : "predicted",
            analysis.effectDb() > 0 ? "+" : "",
            number(analysis.effectDb()));
  }

  /** The note under the summary. */
  String note() {
    return "Mean depth in %s and %s. With %s participants%s, the power is %s."
        .formatted(
            study.label(study.analysis().control()),
            study.label(study.analysis().treatment()),
            study.asked().participants(),
            study.analysis().isWithin() ? "" : " in each group",
            study.asked().power() > 0.999 ? "over 99.9%" : percent(study.asked().power()));
  }

  String time() {
    PowerAnalysis analysis = study.analysis();
    OptionalInt needed = analysis.needed();
    return "The average participant needs %s minutes in the control and %s in the treatment. The slowest 5%% need %s or more in all."
            .formatted(
                minutes(analysis.minutes(analysis.control())),
                minutes(analysis.minutes(analysis.treatment())),
                minutes(analysis.minutes95()))
        + (needed.isPresent()
            ? " The whole study takes "
                + Numbers.forPeople(analysis.hours(needed.getAsInt()), 2)
                + " hours of testing."
            : "");
  }

  /** What the numbers rest on. */
  String assumptions() {
    Plan plan = study.plan();
    return (plan.assumesEffect()
            ? "The treatment is taken to change every depth and duration by one factor. "
            : "")
        + (plan.observers().isEmpty()
            ? ""
            : "The depths are the mean of the pilot's "
                + Wording.count(plan.observers().size(), "participant")
                + (plan.measuresSpread() ? ", who also give its CV. " : ". "))
        + "A participant's score is their mean depth over the rates, from "
        + Wording.count(plan.get(PlanKeys.TRIALS), "trial")
        + " of "
        + plan.get(PlanKeys.REPORTS)
        + " reports at each, under the paper's exclusions. Each trial comes with a pause of "
        + number(plan.get(PlanKeys.PAUSE) / 1000)
        + " s. Depth and durations differ between participants by a lognormal factor with a CV of "
        + percent(plan.get(PlanKeys.SPREAD))
        + ", and their effects by a further SD of "
        + number(plan.get(PlanKeys.EFFECT_SPREAD))
        + " dB. The test is "
        + (study.analysis().isWithin() ? "a paired" : "Welch's")
        + " t test, two-sided at "
        + Numbers.forFile(plan.get(PlanKeys.ALPHA))
        + "; trial-to-trial noise makes up "
        + Numbers.forPeople(100 * study.analysis().noiseShare(), 2)
        + "% of its variance (seed "
        + study.simulation().seed().orElse(0)
        + ")."
        + (study.effectErrorDb() > 0
            ? " The effect has a Monte Carlo standard error of "
                + Numbers.forPeople(study.effectErrorDb(), 1)
                + " dB."
            : "");
  }

  /** Those that overturn the answer. */
  List<String> warnings() {
    PowerAnalysis analysis = study.analysis();
    List<String> warnings = new ArrayList<>();
    if (study.plan().assumesEffect()
        ? analysis.effectDb() == 0
        : analysis.control().setup().equals(analysis.treatment().setup())) {
      warnings.add("The two conditions are the same, so there is no effect to find.");
    } else if (Math.abs(analysis.effectDb()) < 5 * study.effectErrorDb()) {
      warnings.add(
          "The effect is small beside its Monte Carlo error, so the sample size is only a rough guide.");
    }
    double wanted = study.plan().get(PlanKeys.POWER);
    analysis.needed().stream()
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
                        + " of the simulated studies find the effect. Go by the simulated power."));
    return warnings;
  }

  /** The other warnings. One sentence speaks for both conditions. */
  List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (study.arms().stream().noneMatch(arm -> arm.setup().isNoisy())) {
      doubts.add(
          "The model has no noise, so all its trials are the same. Noise also shortens periods and can shrink the effect: give it some for a safer plan.");
    }
    int observers = study.plan().observers().size();
    if (observers > 0 && observers < FEW_OBSERVERS) {
      doubts.add(
          study.plan().measuresSpread()
              ? "The CV of depth from "
                  + observers
                  + " participants is imprecise. The sample sizes under other assumptions show how much that matters."
              : "A CV of depth needs three pilot participants, so the plan's own is used.");
    }
    notable(arm -> arm.mean(SimulatedTrials::shareAtLimits))
        .ifPresent(
            shares ->
                doubts.add(
                    "Of the reports, "
                        + shares
                        + " come "
                        + (study.simulation().contrastLimits()
                            ? "at a limit of the contrast, which cuts the depth short."
                            : "at contrasts outside 0.02 to 1, where a display would have stopped.")
                        + " Change the mask's or the target's drive to centre them."));
    notable(arm -> 1 - arm.mean(SimulatedTrials::usable))
        .ifPresent(
            shares ->
                doubts.add(
                    "Of the trials, "
                        + shares
                        + " give no depth. The time includes running them again."));
    inEach(
            arm ->
                arm.byRate().stream()
                    .filter(
                        each ->
                            each.depthDb() * study.analysis().factor95()
                                > Exclusions.PAPER.contrastRangeDb())
                    .map(SimulatedTrials::rate)
                    .min(Double::compare)
                    .map(rate -> "from " + number(rate) + " dB/s"))
        .ifPresent(
            rates ->
                doubts.add(
                    "Over 5% of participants would have a depth beyond a display's 34 dB ("
                        + rates
                        + "). Their loss is not counted."));
    return doubts;
  }

  private Optional<String> notable(ToDoubleFunction<Arm> share) {
    return inEach(
        arm ->
            Optional.of(share.applyAsDouble(arm))
                .filter(each -> each >= NOTABLE)
                .map(each -> Math.round(100 * each) + "%"));
  }

  /** Such as "7% in the control and 12% in the treatment"; empty if neither has a value. */
  private Optional<String> inEach(Function<Arm, Optional<String>> value) {
    return study.arms().stream()
        .flatMap(
            arm -> value.apply(arm).map(text -> text + " in the " + arm.side().name()).stream())
        .reduce((first, second) -> first + " and " + second);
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
}
