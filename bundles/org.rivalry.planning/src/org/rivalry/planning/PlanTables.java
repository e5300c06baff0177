package org.rivalry.planning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.rivalry.common.Column.Kind;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.experiment.Key;

/** A planned study's numbers. */
public record PlanTables(PlannedStudy study) {
  /** One row. */
  public Table summary() {
    PowerAnalysis analysis = study.analysis();
    OptionalInt needed = analysis.needed();
    return Table.named("plan", "The planned study")
        .column("design", "Design", Kind.HIDDEN)
        .column("control_db", "Control", Kind.NUMBER, "dB")
        .column("treatment_db", "Treatment", Kind.NUMBER, "dB")
        .column("effect_db", "Effect", Kind.NUMBER, "dB")
        .column("effect_se_db", "Standard error of the effect", Kind.HIDDEN, "dB")
        .column("sd_db", "SD", Kind.HIDDEN, "dB")
        .column("effect_size", "Cohen's d", Kind.NUMBER)
        .column("participants_needed", "N per condition", Kind.HIDDEN)
        .column("people_needed", "Total N", Kind.COUNT)
        .column("participants", "Sample size", Kind.HIDDEN)
        .column("power", "Power at that size", Kind.HIDDEN)
        .column("minutes_each", "Time each", Kind.NUMBER, "min")
        .column("minutes_slow", "95th percentile of the time", Kind.HIDDEN, "min")
        .column("total_hours", "Total time", Kind.HIDDEN, "h")
        .column("seed", "Seed", Kind.HIDDEN)
        .row(
            study.plan().design().id(),
            analysis.control().depthDb(),
            analysis.treatment().depthDb(),
            analysis.effectDb(),
            study.effectErrorDb(),
            analysis.sdDb(),
            analysis.effectSize(),
            ifFeasible(needed, n -> n),
            ifFeasible(needed, analysis::people),
            study.asked().participants(),
            study.asked().power(),
            analysis.minutesEach(),
            analysis.minutes95(),
            ifFeasible(needed, analysis::hours),
            study.simulation().seed().orElse(0))
        .build();
  }

  public Table rates() {
    Table.Builder table =
        Table.named("plan-rates", "The average participant at each rate")
            .column("rate_db_per_s", "Contrast rate", Kind.PRECISE, "dB/s")
            .column("condition", "Condition")
            .column("depth_db", "Depth", Kind.NUMBER, "dB")
            .column("trial_sd_db", "SD between trials", Kind.NUMBER, "dB")
            .column("trial_s", "Trial length", Kind.NUMBER, "s")
            .column("usable", "Usable trials", Kind.SHARE);
    for (int i = 0; i < study.plan().rates().size(); i++) {
      for (Arm arm : study.arms()) {
        SimulatedTrials trials = arm.byRate().get(i);
        table.row(
            trials.rate(),
            new Term(arm.side().name(), arm.side().label()),
            trials.depthDb(),
            trials.sdDb(),
            trials.secondsEach(),
            trials.usable());
      }
    }
    return table.build();
  }

  /** No rows unless the plan has observers. */
  public Table observers() {
    Table.Builder table =
        Table.named("plan-observers", "The pilot's participants, simulated")
            .column("observer", "Participant")
            .column("control_db", "Control depth", Kind.NUMBER, "dB")
            .column("treatment_db", "Treatment depth", Kind.NUMBER, "dB")
            .column("effect_db", "Effect", Kind.NUMBER, "dB");
    List<Observer> observers = study.plan().observers();
    for (int i = 0; i < observers.size(); i++) {
      double control = study.analysis().control().observersDb().get(i);
      double treatment = study.analysis().treatment().observersDb().get(i);
      table.row(observers.get(i).name(), control, treatment, treatment - control);
    }
    return table.build();
  }

  public Table power() {
    Table.Builder table =
        Table.named("plan-power", "Power by sample size")
            .column("participants", "N per condition", Kind.COUNT)
            .column("power", "Power", Kind.SHARE)
            .column("simulated_power", "Simulated power", Kind.SHARE)
            .column("false_positive_rate", "False-positive rate", Kind.SHARE);
    study
        .curve()
        .forEach(
            each ->
                table.row(
                    each.participants(), each.power(), each.simulated(), each.falsePositives()));
    return table.build();
  }

  /** How the sample size depends on the design, and on the assumptions that are least sure. */
  public Table alternatives() {
    Plan plan = study.plan();
    Map<Object, Plan> plans = new LinkedHashMap<>();
    plans.put("As planned", plan);
    PlanKeys.Design other =
        study.analysis().isWithin() ? PlanKeys.Design.BETWEEN : PlanKeys.Design.WITHIN;
    plans.put(
        other == PlanKeys.Design.WITHIN ? "Within participants" : "Between participants",
        plan.with(PlanKeys.DESIGN, other));
    vary(PlanKeys.TRIALS, "Trials", value -> (int) Math.ceil(value), plans);
    vary(PlanKeys.EFFECT_SPREAD, "Effect spread", value -> value, plans);
    vary(PlanKeys.SPREAD, "Spread", value -> value, plans);
    Table.Builder table =
        Table.named("plan-alternatives", "Sample size under other assumptions")
            .column("change", "Change")
            .column("people_needed", "Total N", Kind.COUNT)
            .column("minutes_each", "Time each", Kind.NUMBER, "min");
    plans.forEach(
        (change, changed) -> {
          PowerAnalysis analysis = study.analysis().with(changed);
          table.row(
              change, ifFeasible(analysis.needed(), analysis::people), analysis.minutesEach());
        });
    return table.build();
  }

  private static Object ifFeasible(OptionalInt needed, IntFunction<Object> value) {
    return needed.isPresent() ? value.apply(needed.getAsInt()) : Double.NaN;
  }

  /**
   * Adds plans with a setting halved and doubled, where it may be.
   *
   * @param name what files call the setting
   */
  private <T extends Number> void vary(
      Key<T> key, String name, DoubleFunction<T> rounded, Map<Object, Plan> plans) {
    double now = study.plan().get(key).doubleValue();
    for (T value : List.of(rounded.apply(now / 2), rounded.apply(now * 2))) {
      if (value.doubleValue() != now && PlanKeys.allows(key, value.doubleValue())) {
        String values =
            (Numbers.forPeople(value.doubleValue()) + " " + key.type().unit()).strip()
                + ", not "
                + Numbers.forPeople(now);
        plans.put(
            new Term(name + " " + values, key.label() + " " + values),
            study.plan().with(key, value));
      }
    }
  }
}
