package org.rivalry.engine.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Solver;
import org.rivalry.engine.Trial;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.Protocol;

/** Solves the minimal model with no time step, from one sign change to the next. */
public final class ExactSolver implements Solver {
  private static final int MAX_SEGMENTS = 4 * Trial.MAX_SWITCHES;
  private static final long MAX_STEPS = 100_000_000;

  @Override
  public boolean followsReactionTimes() {
    return true;
  }

  @Override
  public boolean follows(Schedule schedule) {
    return schedule.isPiecewiseLinear();
  }

  @Override
  public Trial trial(Setup setup, Simulation simulation, int number, Progress progress) {
    double durationMs = simulation.durationMs();
    Protocol protocol = new Protocol(setup, simulation, number);
    Orbit orbit = new Orbit(Flows.of(MinimalEquations.of(setup)), protocol, 256, MAX_SEGMENTS);
    Orbit.Stop stop = orbit.toReport(durationMs);
    double endMs = durationMs;
    for (int events = 1;
        (stop == Orbit.Stop.REPORT || stop == Orbit.Stop.EDGE) && !protocol.isComplete();
        events++) {
      if (protocol.switches().size() > Trial.MAX_SWITCHES || orbit.steps() >= MAX_STEPS) {
        endMs = Math.nextDown(orbit.timeMs());
        stop = Orbit.Stop.EXHAUSTED;
        break;
      }
      if (events % 256 == 0) {
        progress.stopIfCancelled();
        progress.reached(orbit.timeMs() / durationMs);
      }
      stop = orbit.toReport(durationMs);
    }
    Trial.Ending ending =
        switch (stop) {
          case HORIZON, REPORT, EDGE -> Trial.Ending.COMPLETED;
          case FUSED -> Trial.Ending.FUSED;
          case DIVERGED -> Trial.Ending.DIVERGED;
          case EXHAUSTED -> Trial.Ending.CUT_SHORT;
        };
    double lastMs = Math.min(endMs, orbit.timeMs());
    OrbitSegments segments = orbit.segments();
    return protocol.end(ending, lastMs, timesMs -> states(setup, segments, lastMs, timesMs));
  }

  @Override
  public Cycle cycle(Setup setup, Simulation simulation, Progress progress) {
    return new CycleSearch(new Protocol(setup, simulation, 0).copy()).find(progress);
  }

  private static List<Snapshot> states(
      Setup setup, OrbitSegments segments, double endMs, double[] timesMs) {
    List<Flows> flows =
        setup.schedule().phases().stream()
            .map(phase -> Flows.of(MinimalEquations.of(setup.during(phase))))
            .toList();
    List<Snapshot> snapshots = new ArrayList<>(timesMs.length);
    for (double timeMs : timesMs) {
      double within = Math.max(0, Math.min(endMs, timeMs));
      int i = segments.containing(within);
      double[] z = segments.startState(i);
      flows
          .get(segments.phase(i))
          .in(segments.region(i))
          .advance(z, 1, segments.ramp(i), within - segments.startMs(i));
      snapshots.add(new Snapshot(timeMs, z[Region.S], Arrays.copyOf(z, Region.S)));
    }
    return snapshots;
  }
}
