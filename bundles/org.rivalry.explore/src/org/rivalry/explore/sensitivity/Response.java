package org.rivalry.explore.sensitivity;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.explore.axes.ModelAxes;

/** A quantity of a cycle whose sensitivity is shown. */
public enum Response {
  DEPTH("dB", Cycle::depthDb),
  /** The mean of the two, for a cycle in which they are equal or nearly so. */
  DURATION("s", cycle -> cycle.durationMs() / 1000),
  DOMINANCE("s", cycle -> cycle.dominanceMs() / 1000),
  SUPPRESSION("s", cycle -> cycle.suppressionMs() / 1000);

  private final String unit;
  private final ToDoubleFunction<Cycle> value;

  Response(String unit, ToDoubleFunction<Cycle> value) {

    this.unit = unit;
    this.value = value;
  }

  /** Those that a paradigm has. Under a ramp the contrast balances the two durations. */
  static List<Response> under(Setup setup) {
    if (setup.paradigm().endsAtBreakthrough()) {
      return List.of(SUPPRESSION);
    }
    return setup.rate() > 0 ? List.of(DEPTH, DURATION) : List.of(DOMINANCE, SUPPRESSION);
  }

  /** Its name in files. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title(Setup setup) {
    return switch (this) {
      case DEPTH, DURATION -> Wording.capitalised(id());
      case DOMINANCE -> ModelAxes.dominance(setup);
      case SUPPRESSION -> ModelAxes.suppression(setup);
    };
  }

  public String unit() {
    return unit;
  }

  /** NaN if there is no cycle. */
  public double of(Cycle cycle) {
    return value.applyAsDouble(cycle);
  }
}
