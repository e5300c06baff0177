package org.rivalry.engine.internal;

import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Solver;
import org.rivalry.engine.Status;
import org.rivalry.engine.Trial;
import org.rivalry.engine.internal.adaptive.AdaptiveSolver;
import org.rivalry.engine.internal.euler.EulerSolver;
import org.rivalry.engine.solving.PooledPeriods;

/** What serves any model: fixed or adaptive steps, and means over trials where no cycle exists. */
public final class GeneralSolver implements Solver {
  @Override
  public Trial trial(Setup setup, Simulation simulation, int number, Progress progress) {
    return stepping(setup, simulation).trial(setup, simulation, number, progress);
  }

  @Override
  public Cycle cycle(Setup setup, Simulation simulation, Progress progress) {
    if (setup.yields() == Schedule.Yield.PRESENTATIONS) {
      return Cycle.none(Status.PRESENTATIONS);
    }
    if (!setup.isNoisy() && setup.yields() == Schedule.Yield.PERIODS) {
      return setup.isAutonomous()
          ? stepping(setup, simulation).cycle(setup, simulation, progress)
          : forcedCycle(setup, simulation, progress);
    }
    PooledPeriods pooled = new PooledPeriods();
    int count = setup.isNoisy() ? simulation.trials() : 1;
    for (int number = 0; number < count; number++) {
      Progress part = progress.part((double) number / count, (number + 1.0) / count);
      pooled.add(simulation.trial(setup, number, part));
    }
    return pooled.cycle();
  }

  /** Under a clock, the last cycle counts only if it repeats up to the trial's end. */
  private static Cycle forcedCycle(Setup setup, Simulation simulation, Progress progress) {
    Trial trial = simulation.withReports(0).trial(setup, progress);

    Cycle last = Solver.lastCycle(trial, 4 * trial.stepMs().orElse(0));
    if (last.status() == Status.PERIODIC
        && trial.ending() == Trial.Ending.COMPLETED
        && trial.endMs() - trial.switches().get(trial.switches().size() - 1).timeMs()
            <= 2 * last.durationMs()) {
      return last;
    }
    PooledPeriods pooled = new PooledPeriods();
    pooled.add(trial);
    return pooled.cycle();
  }

  private static Solver stepping(Setup setup, Simulation simulation) {
    return simulation.methodFor(setup) == Simulation.Method.EULER
        ? new EulerSolver()
        : new AdaptiveSolver();
  }
}
