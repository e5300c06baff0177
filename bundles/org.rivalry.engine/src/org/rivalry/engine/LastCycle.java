package org.rivalry.engine;

import java.util.List;
import java.util.stream.IntStream;

/** Judges from a trial's last switches what it has settled into. */
final class LastCycle {
  /** Durations that differ by less than this share, beyond the solver's own error, are the same. */
  private static final double SAME = 1e-4;

  private static final int LONGEST_PATTERN = 16;

  private LastCycle() {}

  static Cycle of(Trial trial, double errorMs) {
    if (trial.ending() == Trial.Ending.FUSED) {
      return Cycle.none(Status.FUSION);
    }
    if (trial.ending() == Trial.Ending.DIVERGED) {
      return Cycle.none(Status.DIVERGED);
    }
    List<Switch> switches = trial.switches();
    int n = switches.size();
    if (n == 0 || switches.get(n - 1).timeMs() < trial.endMs() / 4) {
      // While the contrast changes, a switch may yet come after the trial's end.
      List<Snapshot> late = trial.at(new double[] {trial.endMs() * 0.9, trial.endMs()});
      boolean still =
          late.get(0).stimulus() == late.get(1).stimulus()
              && trial.perceptSwitches().stream()
                  .allMatch(each -> each.timeMs() < trial.endMs() / 4)
              && trial.ending() == Trial.Ending.COMPLETED;
      return Cycle.none(still ? Status.NO_SWITCH : Status.UNSETTLED);
    }
    if (repeats(switches, 2, errorMs) && (returns(switches) || balances(switches, errorMs))) {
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
                Math.abs(durationMs(switches, back) - durationMs(switches, back + pattern))
                    <= errorMs + SAME * durationMs(switches, back));
  }

  /** Whether the contrast is just where it was a cycle before, as with no ramp or at a limit. */
  private static boolean returns(List<Switch> switches) {
    int last = switches.size() - 1;
    return IntStream.of(last, last - 1)
        .anyMatch(i -> switches.get(i).stimulus() == switches.get(i - 2).stimulus());
  }

  /**
   * Unless a cycle's fall and rise cancel, the contrast drifts, however well the durations repeat.
   */
  private static boolean balances(List<Switch> switches, double errorMs) {
    int last = switches.size() - 1;
    double stimulus = switches.get(last).stimulus();
    double drift = Math.abs(stimulus - switches.get(last - 2).stimulus());
    double depth = Math.abs(stimulus - switches.get(last - 1).stimulus());
    return drift <= depth * (errorMs / durationMs(switches, 0) + 10 * SAME);
  }

  /** Whether the pattern is too faint to tell from a simple cycle that is still settling. */
  private static boolean fades(List<Switch> switches, int pattern) {
    return IntStream.range(0, pattern)
        .allMatch(
            back ->
                Math.abs(durationMs(switches, back) - durationMs(switches, back + 2))
                    <= 100 * SAME * durationMs(switches, back));
  }

  /** The length of the period that ended so many switches before the last. */
  private static double durationMs(List<Switch> switches, int back) {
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
