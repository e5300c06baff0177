package org.rivalry.engine;

import java.util.List;
import java.util.stream.IntStream;

/** Reads durations and thresholds off a trial's switches. */
public final class Periods {
  /** Periods that differ by less than this share, beyond the solver's own error, are the same. */
  private static final double SAME = 1e-4;

  private static final int LONGEST_PATTERN = 16;

  private Periods() {}

  /**
   * The cycle as far as one trial shows it: its last two periods, which are {@code periodic} if
   * they repeat the two before.
   *
   * @param errorMs the solver's uncertainty in a duration
   */
  public static Cycle lastCycle(Trial trial, double errorMs) {
    if (trial.ending() == Trial.Ending.FUSED) {
      return Cycle.none(Status.FUSION);
    }
    if (trial.ending() == Trial.Ending.DIVERGED) {
      return Cycle.none(Status.DIVERGED);
    }
    List<Switch> switches = trial.switches();
    int n = switches.size();
    if (n == 0 || switches.get(n - 1).timeMs() < trial.endMs() / 4) {
      // With a changing contrast, a switch may yet come after the trial's end.
      boolean still = trial.setup().rate() == 0 && trial.ending() == Trial.Ending.COMPLETED;
      return Cycle.none(still ? Status.NO_SWITCH : Status.UNSETTLED);
    }
    if (repeats(switches, 2, errorMs)
        && (trial.setup().rate() == 0 || balances(switches, errorMs))) {
      return between(switches.get(n - 3), switches.get(n - 2), switches.get(n - 1));
    }
    for (int pattern = 4; pattern <= LONGEST_PATTERN; pattern += 2) {
      if (repeats(switches, pattern, errorMs) && !fades(switches, pattern)) {
        return Cycle.none(Status.MULTI_PERIOD);
      }
    }
    return Cycle.none(Status.UNSETTLED);
  }

  private static boolean repeats(List<Switch> switches, int pattern, double errorMs) {
    if (switches.size() <= 2 * pattern) {
      return false;
    }
    return IntStream.range(0, pattern)
        .allMatch(
            back ->
                Math.abs(duration(switches, back) - duration(switches, back + pattern))
                    <= errorMs + SAME * duration(switches, back));
  }

  /** Under a ramp, unequal durations leave the contrast drifting, however well they repeat. */
  private static boolean balances(List<Switch> switches, double errorMs) {
    return Math.abs(duration(switches, 0) - duration(switches, 1))
        <= errorMs + 10 * SAME * duration(switches, 0);
  }

  /** Whether the pattern is too faint to tell from a simple cycle that is still settling. */
  private static boolean fades(List<Switch> switches, int pattern) {
    return IntStream.range(0, pattern)
        .allMatch(
            back ->
                Math.abs(duration(switches, back) - duration(switches, back + 2))
                    <= 100 * SAME * duration(switches, back));
  }

  /** The length of the period that ended so many switches before the last. */
  private static double duration(List<Switch> switches, int back) {
    int end = switches.size() - 1 - back;
    return switches.get(end).timeMs() - switches.get(end - 1).timeMs();
  }

  private static Cycle between(Switch first, Switch middle, Switch last) {
    double early = middle.timeMs() - first.timeMs();
    double late = last.timeMs() - middle.timeMs();
    return last.kind() == Switch.Kind.BREAKTHROUGH
        ? new Cycle(Status.PERIODIC, early, late, last.stimulus(), middle.stimulus(), Double.NaN)
        : new Cycle(Status.PERIODIC, late, early, middle.stimulus(), last.stimulus(), Double.NaN);
  }
}
