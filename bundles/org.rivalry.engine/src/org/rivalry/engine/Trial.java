package org.rivalry.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One simulated run. Immutable, so threads can share it. */
public interface Trial {
  /** A trial stops at this many switches. */
  int MAX_SWITCHES = 200_000;

  /** Why a trial stopped. */
  enum Ending {
    /** It ran for as long as was asked, or to the end of its schedule. */
    COMPLETED,
    /** The two populations became equally active for good, so that neither is seen. */
    FUSED,
    /** Activity grew without bound. */
    DIVERGED,
    /** It reached {@link Trial#MAX_SWITCHES} or the solver's limit of work. */
    CUT_SHORT
  }

  /**
   * One pass through a phase. The target's input within it is the {@link Snapshot#stimulus}.
   *
   * @param setup the values in force, such as {@link Setup#maskDrive}
   */
  record Span(Phase phase, Setup setup, double startMs, double endMs) {}

  Setup setup();

  /**
   * The phases that it went through, from 0 to {@link #endMs}; empty if its solver does not say.
   */
  default List<Span> spans() {
    return List.of();
  }

  /** The values in force at a time. At an edge they are the later phase's. */
  default Setup setupAt(double timeMs) {
    List<Span> spans = spans();
    int low = 0;
    int high = spans.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (spans.get(middle).startMs() <= timeMs) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return spans.isEmpty() ? setup() : spans.get(low).setup();
  }

  /** Those that ended within the trial. */
  default List<Presentation> presentations() {
    return List.of();
  }

  /**
   * The share of presentations that repeat the percept before. One with no percept repeats nothing.
   * NaN if there are fewer than two, or none has a percept.
   */
  default double survival() {
    List<Optional<Population>> percepts =
        presentations().stream().map(Presentation::percept).toList();
    if (percepts.stream().allMatch(Optional::isEmpty)) {
      return Double.NaN;
    }
    return IntStream.range(1, percepts.size())
        .map(
            i -> percepts.get(i).isPresent() && percepts.get(i).equals(percepts.get(i - 1)) ? 1 : 0)
        .average()
        .orElse(Double.NaN);
  }

  /** The switches as the observer reports them: each a reaction time after the percept changed. */
  List<Switch> switches();

  /** The changes of the percept itself, with those that were undone before they were reported. */
  default List<Switch> perceptSwitches() {
    return switches();
  }

  Ending ending();

  /** When it stopped: the duration asked for, if it completed. */
  double endMs();

  /**
   * Euler's step, if it took such steps. It is shorter than {@link Simulation#stepMsFor} if that
   * was not the user's choice and proved unstable.
   */
  default OptionalDouble stepMs() {
    return OptionalDouble.empty();
  }

  /** The state at each of some rising times from 0 to {@link #endMs}. */
  List<Snapshot> at(double[] timesMs);

  default Snapshot at(double timeMs) {
    return at(new double[] {timeMs}).get(0);
  }
}
