package org.rivalry.engine.internal.exact;

import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Solver;
import org.rivalry.engine.Trial;
import org.rivalry.engine.models.MinimalEquations;
import org.rivalry.engine.solving.Course;

/** Solves the minimal model with no time step, from one sign change to the next. */
public final class ExactSolver implements Solver {
  @Override
  public Trial trial(Setup setup, Simulation simulation, int number, Progress progress) {
    return ExactTrial.run(setup, Course.of(setup, simulation), simulation.durationMs(), progress);
  }

  @Override
  public Cycle cycle(Setup setup, Simulation simulation, Progress progress) {
    return new CycleSearch(MinimalEquations.of(setup), Course.of(setup, simulation)).find(progress);
  }
}
