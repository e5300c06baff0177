package org.rivalry.engine;

import java.util.List;
import java.util.Optional;

/**
 * A model of two rival populations. The target's changing strength, the stimulus, is given to it.
 */
public interface Model {
  /** Its name in files and commands. */
  String id();

  String title();

  List<Parameter> parameters();

  List<Variable> variables();

  Roles roles();

  Dynamics dynamics(Setup setup);

  /**
   * The place among the variables of a population's firing rate: its first, unless said otherwise.
   */
  default int rateOf(Population population) {
    return variables().stream().map(Variable::population).toList().indexOf(population);
  }

  /** A solver with no time step, if the model has one. */
  default Optional<Solver> exactSolver() {
    return Optional.empty();
  }
}
