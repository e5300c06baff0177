package org.rivalry.explore.trials;

import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Status;

/** What a setup yields: its cycle, or the percepts at its presentations. */
public record Outcome(Cycle cycle, Percepts percepts) {
  public static Outcome none(Status status) {
    return new Outcome(Cycle.none(status), Percepts.NONE);
  }

  /** Noisy trials are shared among the threads. */
  public static Outcome of(Setup setup, Simulation simulation, int threads, Progress progress) {
    return setup.yields() == Schedule.Yield.PRESENTATIONS
        ? Pool.of(setup, setup.isNoisy() ? simulation : simulation.withTrials(1), threads, progress)
            .outcome()
        : new Outcome(Pool.cycle(setup, simulation, threads, progress), Percepts.NONE);
  }
}
