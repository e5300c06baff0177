package org.rivalry.explore.sensitivity;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Setup;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.trials.Outcome;
import org.rivalry.explore.trials.Percepts;

/** A quantity of an outcome whose sensitivity is shown. */
public enum Response {
  DEPTH("dB", outcome -> outcome.cycle().depthDb()),
  /** The mean of the two, for a cycle in which they are equal or nearly so. */
  DURATION("s", outcome -> outcome.cycle().durationMs() / 1000),
  DOMINANCE("s", outcome -> outcome.cycle().dominanceMs() / 1000),
  SUPPRESSION("s", outcome -> outcome.cycle().suppressionMs() / 1000),
  SURVIVAL("", outcome -> outcome.percepts().survival()),
  TARGET_SHARE("", outcome -> outcome.percepts().targetShare());

  private final String unit;
  private final ToDoubleFunction<Outcome> value;

  Response(String unit, ToDoubleFunction<Outcome> value) {

    this.unit = unit;
    this.value = value;
  }

  /** Those that a paradigm has. Under even ramps the contrast balances the two durations. */
  static List<Response> under(Setup setup, Outcome base) {
    return switch (setup.yields()) {
      case WAIT -> List.of(SUPPRESSION);
      case PERIODS ->
          !ModelAxes.hasThresholds(setup)
              ? List.of(DOMINANCE, SUPPRESSION)
              : setup.hasStandardSchedule()
                  ? List.of(DEPTH, DURATION)
                  : List.of(DEPTH, DOMINANCE, SUPPRESSION);
      case PRESENTATIONS ->
          Double.isNaN(SURVIVAL.of(base)) ? List.of(TARGET_SHARE) : List.of(SURVIVAL, TARGET_SHARE);
    };
  }

  /** Its name in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title(Setup setup) {
    return switch (this) {
      case TARGET_SHARE -> Percepts.columns(setup).get(1).label();
      case DEPTH, DURATION, SURVIVAL -> Wording.capitalised(id());
      case DOMINANCE -> ModelAxes.dominance(setup);
      case SUPPRESSION -> ModelAxes.suppression(setup);
    };
  }

  public String unit() {
    return unit;
  }

  /** NaN if the outcome has none. */
  public double of(Outcome outcome) {
    return value.applyAsDouble(outcome);
  }
}
