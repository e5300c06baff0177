package org.rivalry.planning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.experiment.Key;

/** A planned study's numbers. */
public record PlanTables(PlannedStudy study) {
  /** One row. */
  public Table summary() {
    Forecast forecast = study.forecast();
    OptionalInt needed = forecast.needed();
    return Table.named("plan", "The planned study")
        .column("design", "Design")
        .column("control_db", "Control depth (dB)")
        .column("treatment_db", "Treatment depth (dB)")
        .column("effect_db", "Effect (dB)")
        .column("effect_se_db", "Its standard error (dB)")
        .column("sd_db", "SD (dB)")
        .column("effect_size", "Cohen's d")
        .column("participants_needed", "Needed in each condition")
        .column("people_needed", "Needed in all")
        .column("participants", "Participants asked about")
        .column("power", "Their power")
        .column("minutes_each", "Minutes each")
        .column("minutes_slow", "Minutes, slowest twentieth")
        .column("total_hours", "Hours in all")
        .column("seed", "Seed")
        .row(
            study.plan().design().id(),
            forecast.control().depthDb(),
            forecast.treatment().depthDb(),
            forecast.effectDb(),
            study.effectErrorDb(),
            forecast.sdDb(),
            forecast.effectSize(),
            ifInReach(needed, n -> n),
            ifInReach(needed, forecast::people),
            study.asked().participants(),
            study.asked().power(),
            forecast.minutesEach(),
            forecast.minutesSlow(),
            ifInReach(needed, forecast::hours),
            study.simulation().seed().orElse(0))
        .build();
  }

  public Table rates() {
    Table.Builder table =
        Table.named("plan-rates", "The average participant at each rate")
            .column("rate_db_per_s", "Rate (dB/s)")
            .column("condition", "Condition")
            .column("depth_db", "Depth (dB)")
            .column("trial_sd_db", "Trial SD (dB)")
            .column("trial_s", "Trial (s)")
            .column("usable", "Share of trials usable");
    for (int i = 0; i < study.plan().rates().size(); i++) {
      for (Arm arm : study.arms()) {
        SimulatedTrials trials = arm.byRate().get(i);
        table.row(
            trials.rate(),
            arm.side().name(),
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
        Table.named("plan-observers", "The pilot's observers, simulated")
            .column("observer", "Observer")
            .column("control_db", "Control depth (dB)")
            .column("treatment_db", "Treatment depth (dB)")
            .column("effect_db", "Effect (dB)");
    List<Observer> observers = study.plan().observers();
    for (int i = 0; i < observers.size(); i++) {
      double control = study.forecast().control().observersDb().get(i);
      double treatment = study.forecast().treatment().observersDb().get(i);
      table.row(observers.get(i).name(), control, treatment, treatment - control);
    }
    return table.build();
  }

  public Table power() {
    Table.Builder table =
        Table.named("plan-power", "Power against the number in each condition")
            .column("participants", "Participants")
            .column("power", "Power")
            .column("simulated_power", "Simulated")
            .column("false_positive_rate", "With no effect");
    study
        .curve()
        .forEach(
            each ->
                table.row(
                    each.participants(), each.power(), each.simulated(), each.falsePositives()));
    return table.build();
  }

  /** What the number needed owes to the design, and to the assumptions that are least sure. */
  public Table alternatives() {
    Plan plan = study.plan();
    Map<String, Plan> plans = new LinkedHashMap<>();
    plans.put("As planned", plan);
    PlanKeys.Design other =
        study.forecast().isWithin() ? PlanKeys.Design.BETWEEN : PlanKeys.Design.WITHIN;
    plans.put(
        other == PlanKeys.Design.WITHIN ? "Within participants" : "Between participants",
        plan.with(PlanKeys.DESIGN, other));
    vary(PlanKeys.TRIALS, "Trials", value -> (int) Math.ceil(value), plans);
    vary(PlanKeys.EFFECT_SPREAD, "Effect spread", value -> value, plans);
    vary(PlanKeys.SPREAD, "Spread", value -> value, plans);
    Table.Builder table =
        Table.named("plan-alternatives", "If one thing were different")
            .column("change", "Change")
            .column("people_needed", "People")
            .column("minutes_each", "Minutes each");
    plans.forEach(
        (change, changed) -> {
          Forecast forecast = study.forecast().with(changed);
          table.row(change, ifInReach(forecast.needed(), forecast::people), forecast.minutesEach());
        });
    return table.build();
  }

  private static Object ifInReach(OptionalInt needed, IntFunction<Object> value) {
    return needed.isPresent() ? value.apply(needed.getAsInt()) : Double.NaN;
  }

  /** Adds plans with a setting halved and doubled, where it may be. */
  private <T extends Number> void vary(
      Key<T> key, String name, DoubleFunction<T> rounded, Map<String, Plan> plans) {
    double now = study.plan().get(key).doubleValue();
    for (T value : List.of(rounded.apply(now / 2), rounded.apply(now * 2))) {
      if (value.doubleValue() != now && PlanKeys.allows(key, value.doubleValue())) {
        plans.put(
            (name + " " + Numbers.forPeople(value.doubleValue()) + " " + key.type().unit()).strip()
                + ", not "
                + Numbers.forPeople(now),
            study.plan().with(key, value));
      }
    }
  }
}
