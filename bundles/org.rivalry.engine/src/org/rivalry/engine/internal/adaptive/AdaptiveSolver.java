package org.rivalry.engine.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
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
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.StateChecks;

/** Integrates any smooth model from switch to switch, with steps that adapt to a tolerance. */
public final class AdaptiveSolver implements Solver {
  private static final int MAX_EVALUATIONS = 200_000_000;

  /** A search for the cycle may run this many times as long as a trial, with this much work. */
  private static final int PATIENCE = 10;

  private static final int CYCLE_EVALUATIONS = 3_000_000;

  /** With no more than these, no pattern can be judged. */
  private static final int FEWEST_SWITCHES = 6;

  /** The search ends when two durations in a row repeat to this share. */
  private static final double SETTLED = 1e-7;

  /** Switches at a hundred a second, and ever faster, are no percepts. */
  private static final double FUSED_CYCLE_MS = 20;

  @Override
  public Trial trial(Setup setup, Simulation simulation, int number, Progress progress) {
    Protocol protocol = new Protocol(setup, simulation, number);
    return run(protocol, simulation.durationMs(), protocol::isComplete, MAX_EVALUATIONS, progress);
  }

  @Override
  public Cycle cycle(Setup setup, Simulation simulation, Progress progress) {
    Protocol protocol = new Protocol(setup, simulation, 0);
    Trial trial =
        run(
            protocol,
            PATIENCE * simulation.durationMs(),
            () -> isSettled(protocol.reports()),
            CYCLE_EVALUATIONS,
            progress);
    double[] state = trial.at(trial.endMs()).state();
    boolean atRest =
        trial.switches().isEmpty()
            || trial.switches().get(trial.switches().size() - 1).timeMs() < trial.endMs() / 2;
    boolean level =
        Math.abs(setup.dynamics().lead(state)) < 1e-6 * StateChecks.size(state)
            || StateChecks.restsInDeadBand(trial);
    if (trial.ending() == Trial.Ending.CUT_SHORT && trial.switches().size() <= FEWEST_SWITCHES) {
      if (trial.endMs() < simulation.durationMs() / PATIENCE) {
        return Cycle.none(Status.TOO_STIFF);
      }
      if (atRest && !level && setup.rate() == 0) {
        return Cycle.none(Status.NO_SWITCH);
      }
    }
    boolean fused = atRest && level && trial.ending() != Trial.Ending.DIVERGED;
    return fused ? Cycle.none(Status.FUSION) : Solver.lastCycle(trial, 0);
  }

  private static Trial run(
      Protocol protocol,
      double durationMs,
      BooleanSupplier enough,
      int maxEvaluations,
      Progress progress) {
    List<Segment> segments = new ArrayList<>();
    Snapshot now = new Snapshot(0, protocol.start().stimulus(), protocol.start().state());
    int left = maxEvaluations;
    Trial.Ending ending = Trial.Ending.COMPLETED;
    boolean timeIsUp = false;
    while (ending == Trial.Ending.COMPLETED && !timeIsUp && !enough.getAsBoolean()) {
      progress.stopIfCancelled();
      progress.reached(now.timeMs() / durationMs);
      Segment segment = new Segment(protocol.setup(), protocol.ramp(), now, protocol.seen());
      segments.add(segment);
      Segment.Result result =
          segment.run(Math.min(durationMs, protocol.dueMs()), Math.max(1, left), progress);
      left -= result.evaluations();
      now = result.last();
      if (result.end() == Segment.End.SWITCH) {
        protocol.switchAt(now.timeMs(), now.stimulus());
        ending = endingAfter(protocol.switches());
      } else if (result.end() != Segment.End.TIME) {
        ending =
            result.end() == Segment.End.DIVERGED ? Trial.Ending.DIVERGED : Trial.Ending.CUT_SHORT;
      }
      boolean onTime = result.end() == Segment.End.TIME;
      timeIsUp = onTime && protocol.dueMs() > durationMs;
      if (protocol.dueMs() <= (onTime ? durationMs : now.timeMs())) {
        protocol.reportAt(now.timeMs(), now.stimulus());
      }
    }
    double endMs = timeIsUp ? durationMs : now.timeMs();
    return protocol.end(ending, endMs, timesMs -> states(segments, endMs, timesMs));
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
    return switches.size() > FEWEST_SWITCHES
        && IntStream.range(0, 2)
            .allMatch(
                back ->
                    Math.abs(periodMs(switches, back) / periodMs(switches, back + 2) - 1)
                        < SETTLED);
  }

  private static double cycleMs(List<Switch> switches, int back) {
    return periodMs(switches, back) + periodMs(switches, back + 1);
  }

  /** The length of the period that ended so many switches before the last. */
  private static double periodMs(List<Switch> switches, int back) {
    int end = switches.size() - 1 - back;
    return switches.get(end).timeMs() - switches.get(end - 1).timeMs();
  }

  /** Integrates again from the start of each segment. */
  private static List<Snapshot> states(List<Segment> segments, double endMs, double[] timesMs) {
    double[] within = Arrays.stream(timesMs).map(new Range(0, endMs)::clamp).toArray();
    List<Snapshot> snapshots = new ArrayList<>(timesMs.length);
    for (int i = 0; i < segments.size(); i++) {
      double nextMs =
          i + 1 < segments.size() ? segments.get(i + 1).start().timeMs() : Double.POSITIVE_INFINITY;
      int to = snapshots.size();
      while (to < within.length && within[to] < nextMs) {
        to++;
      }
      if (to > snapshots.size()) {
        snapshots.addAll(segments.get(i).at(Arrays.copyOfRange(within, snapshots.size(), to)));
      }
    }
    return snapshots;
  }
}
