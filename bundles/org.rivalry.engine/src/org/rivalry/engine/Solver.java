package org.rivalry.engine;

import org.rivalry.common.Progress;
import org.rivalry.engine.solving.Periods;

/** A method of solving a model's equations. Threads can share one. */
public interface Solver {
  /**
   * Runs a trial: from the start that the model and paradigm give, it lowers the stimulus at the
   * setup's rate while the target is seen and raises it while not, until the simulation ends.
   *
   * @param number which of the simulation's trials it is, counted from 0
   */
  Trial trial(Setup setup, Simulation simulation, int number, Progress progress);

  /**
   * What a model without noise settles into. Unless the solver knows better: a trial's last cycle.
   */
  default Cycle cycle(Setup setup, Simulation simulation, Progress progress) {
    return Periods.lastCycle(trial(setup, simulation.withReports(0), 0, progress), 0);
  }
}
