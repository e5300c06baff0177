package org.rivalry.explore.sensitivity;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;

/** A quantity of a cycle whose sensitivity is shown. */
public enum Response {
  DEPTH("Depth", "dB", Cycle::depthDb),
  /** The mean of the two, for a cycle in which they are equal or nearly so. */
  DURATION("Duration", "s", cycle -> cycle.durationMs() / 1000),
  DOMINANCE("Dominance", "s", cycle -> cycle.dominanceMs() / 1000),
  SUPPRESSION("Suppression", "s", cycle -> cycle.suppressionMs() / 1000);

  private final String title;
  private final String unit;
  private final ToDoubleFunction<Cycle> value;

  Response(String title, String unit, ToDoubleFunction<Cycle> value) {
    this.title = title;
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

  public String title() {
    return title;
  }

  public String unit() {
    return unit;
  }

  /** NaN if there is no cycle. */
  public double of(Cycle cycle) {
    return value.applyAsDouble(cycle);
  }
}
