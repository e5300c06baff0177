package org.rivalry.engine;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * One phase of a {@link Schedule}. Start from {@link #of} and use the {@code with} methods.
 *
 * @param durationMs infinite if only a report ends it; a phase of no length is skipped
 * @param until the report that ends it early; if that was the last report already, it is skipped
 * @param set other values for some of the model's parameters, by their ids
 * @param next a phase's name or {@link #END}; empty for the one below, or after the last the first
 */
public record Phase(
    String name,
    double durationMs,
    Optional<Switch.Kind> until,
    Target target,
    Map<String, Double> set,
    Observation observation,
    String next) {
  /** As {@link #next}, it ends the trial. */
  public static final String END = "end";

  /** What the observer does in a phase. */
  public enum Observation {
    /** Reports each switch. */
    CONTINUOUS,
    /** Gives one answer: the phase is a {@link Presentation}. */
    ONCE,
    NONE;

    /** Its name in files. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Phase {
    set = Map.copyOf(set);
  }

  /** One that lasts for good, and in which switches are reported. */
  public static Phase of(String name, Target target) {
    return new Phase(
        name,
        Double.POSITIVE_INFINITY,
        Optional.empty(),
        target,
        Map.of(),
        Observation.CONTINUOUS,
        "");
  }

  public Phase withDurationMs(double other) {
    return new Phase(name, other, until, target, set, observation, next);
  }

  public Phase withUntil(Switch.Kind other) {
    return new Phase(name, durationMs, Optional.of(other), target, set, observation, next);
  }

  public Phase withSet(Map<String, Double> other) {
    return new Phase(name, durationMs, until, target, other, observation, next);
  }

  public Phase withObservation(Observation other) {
    return new Phase(name, durationMs, until, target, set, other, next);
  }

  public Phase withNext(String other) {
    return new Phase(name, durationMs, until, target, set, observation, other);
  }

  /** Whether a report of the target (1) or of the mask (-1) ends it. */
  public boolean endsAt(int reported) {
    return until.isPresent()
        && (until.get() == Switch.Kind.BREAKTHROUGH ? reported > 0 : reported < 0);
  }
}
