package org.rivalry.engine;

import org.rivalry.common.Progress;

/** A method of solving a model's equations. Threads can share one. */
public interface Solver {
  /** Runs a trial from the start. */
  Trial trial(Setup setup, double durationMs, Progress progress);

  /**
   * What the model settles into.
   *
   * @param durationMs the length of the trial, for a solver that must run one to find out
   */
  Cycle cycle(Setup setup, double durationMs, Progress progress);
}
