package org.rivalry.engine.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Solver;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.Course;
import org.rivalry.engine.solving.Periods;

/** Integrates any smooth model from switch to switch, with steps that adapt to a tolerance. */
public final class AdaptiveSolver implements Solver {
  private static final int MAX_EVALUATIONS = 200_000_000;

  /** A search for the cycle may run this many times as long as a trial, with this much work. */
  private static final int PATIENCE = 10;

  private static final int CYCLE_EVALUATIONS = 3_000_000;

  /** The search ends when two durations in a row repeat to this share. */
  private static final double SETTLED = 1e-7;

  /** Switches at a hundred a second, and ever faster, are no percepts. */
  private static final double FUSED_CYCLE_MS = 20;

  @Override
  public Trial trial(Setup setup, Simulation simulation, int number, Progress progress) {
    Course course = Course.of(setup, simulation);
    return run(
        setup,
        course,
        simulation.durationMs(),
        switches -> switches.size() >= course.switches(),
        MAX_EVALUATIONS,
        progress);
  }

  @Override
  public Cycle cycle(Setup setup, Simulation simulation, Progress progress) {
    Trial trial =
        run(
            setup,
            Course.of(setup, simulation),
            PATIENCE * simulation.durationMs(),
            AdaptiveSolver::isSettled,
            CYCLE_EVALUATIONS,
            progress);
    double[] state = trial.at(trial.endMs()).state();
    boolean atRest =
        trial.switches().isEmpty()
            || trial.switches().get(trial.switches().size() - 1).timeMs() < trial.endMs() / 2;
    boolean level =
        Math.abs(setup.dynamics().lead(state))
            < 1e-6 * Arrays.stream(state).map(Math::abs).max().orElse(0);
    return atRest && level ? Cycle.none(Status.FUSION) : Periods.lastCycle(trial, 0);
  }

  private static Trial run(
      Setup setup,
      Course course,
      double durationMs,
      Predicate<List<Switch>> enough,
      int maxEvaluations,
      Progress progress) {
    List<Period> periods = new ArrayList<>();
    List<Switch> switches = new ArrayList<>();
    Snapshot now = new Snapshot(0, course.stimulus(), course.state());
    int left = maxEvaluations;
    Trial.Ending ending = Trial.Ending.COMPLETED;
    for (int seen = course.seen();
        ending == Trial.Ending.COMPLETED && !enough.test(switches);
        seen = -seen) {
      progress.stopIfCancelled();
      progress.reached(now.timeMs() / durationMs);
      Period period = new Period(setup, course, now, seen);
      periods.add(period);
      Period.Outcome outcome = period.run(durationMs, Math.max(1, left), progress);
      left -= outcome.evaluations();
      now = outcome.last();
      if (outcome.end() == Period.End.TIME) {
        return new AdaptiveTrial(setup, List.copyOf(switches), ending, durationMs, periods);
      }
      if (outcome.end() == Period.End.SWITCH) {
        switches.add(
            new Switch(
                now.timeMs(),
                seen > 0 ? Switch.Kind.SUPPRESSION : Switch.Kind.BREAKTHROUGH,
                now.stimulus()));
        ending = endingAfter(switches);
      } else {
        ending =
            outcome.end() == Period.End.DIVERGED ? Trial.Ending.DIVERGED : Trial.Ending.CUT_SHORT;
      }
    }
    return new AdaptiveTrial(setup, List.copyOf(switches), ending, now.timeMs(), periods);
  }

  private static Trial.Ending endingAfter(List<Switch> switches) {
    if (switches.size() > 12
        && cycleMs(switches, 0) < FUSED_CYCLE_MS
        && IntStream.range(0, 8)
            .allMatch(back -> cycleMs(switches, back) < (1 - 1e-4) * cycleMs(switches, back + 2))) {
      return Trial.Ending.FUSED;
    }
    return switches.size() < Trial.MAX_SWITCHES ? Trial.Ending.COMPLETED : Trial.Ending.CUT_SHORT;
  }

  private static boolean isSettled(List<Switch> switches) {
    return switches.size() > 6
        && IntStream.range(0, 2)
            .allMatch(
                back ->
                    Math.abs(
                            Periods.durationMs(switches, back)
                                    / Periods.durationMs(switches, back + 2)
                                - 1)
                        < SETTLED);
  }

  private static double cycleMs(List<Switch> switches, int back) {
    return Periods.durationMs(switches, back) + Periods.durationMs(switches, back + 1);
  }

  /** Keeps the start of each period, and integrates again for any other state. */
  private record AdaptiveTrial(
      Setup setup, List<Switch> switches, Ending ending, double endMs, List<Period> periods)
      implements Trial {
    @Override
    public List<Snapshot> at(double[] timesMs) {
      double[] within = Arrays.stream(timesMs).map(new Range(0, endMs)::clamp).toArray();
      List<Snapshot> snapshots = new ArrayList<>(timesMs.length);
      for (int i = 0; i < periods.size(); i++) {
        double nextMs =
            i + 1 < periods.size() ? periods.get(i + 1).start().timeMs() : Double.POSITIVE_INFINITY;
        int to = snapshots.size();
        while (to < within.length && within[to] < nextMs) {
          to++;
        }
        if (to > snapshots.size()) {
          snapshots.addAll(periods.get(i).at(Arrays.copyOfRange(within, snapshots.size(), to)));
        }
      }
      return snapshots;
    }
  }
}
