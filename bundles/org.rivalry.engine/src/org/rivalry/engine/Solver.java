package org.rivalry.engine;

import org.rivalry.common.Progress;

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
    return lastCycle(trial(setup, simulation.withReports(0), 0, progress), 0);
  }

  /**
   * Whether it delays each report, and the turn of the ramp, by the setup's reaction time. If not,
   * a general solver stands in for it where there is one.
   */
  default boolean followsReactionTimes() {
    return false;
  }

  /**
   * Whether it follows a schedule other than the standard one that {@link #trial} describes. If
   * not, a general solver stands in for it there.
   */
  default boolean follows(Schedule schedule) {
    return false;
  }

  /**
   * The cycle as far as one trial shows it: its last two periods, which are {@code periodic} if
   * they repeat the two before.
   *
   * @param errorMs the solver's uncertainty in a duration
   */
  static Cycle lastCycle(Trial trial, double errorMs) {
    return LastCycle.of(trial, errorMs);
  }
}
