package org.rivalry.engine;

import java.util.List;
import java.util.Optional;

/**
 * A model of two rival populations. The target's changing strength, the stimulus, is given to it.
 *
 * <p>A plug-in lists its model under the extension point {@code org.rivalry.extensions.models};
 * {@link AbstractModel} is the short way to write one. One object serves all threads, so it should
 * hold no state. A model with a closed-form theory also implements {@code
 * org.rivalry.analytic.ClosedForm}.
 */
public interface Model {
  /** Its name in files and commands. */
  String id();

  /** Its name for people. */
  String title();

  /** In the order in which the editor lists them. */
  List<Parameter> parameters();

  /** In the order of the state that {@link Dynamics} is given. */
  List<Variable> variables();

  Roles roles();

  /** Its equations at a setup's values. Read those here, once, and not in each step. */
  Dynamics dynamics(Setup setup);

  /**
   * The place among the variables of a population's firing rate: its first, unless said otherwise.
   */
  default int rateOf(Population population) {
    return variables().stream().map(Variable::population).toList().indexOf(population);
  }

  /** The text that it was read from; empty for a model in Java. It tells apart two of one id. */
  default String text() {
    return "";
  }

  /** A solver with no time step, if the model has one. */
  default Optional<Solver> exactSolver() {
    return Optional.empty();
  }

  /**
   * A solver for noise that is faster than fixed steps, if the model has one that suits a setup. It
   * is asked for once and serves all of the setup's trials, so it can prepare what they share.
   */
  default Optional<Solver> leapSolver(Setup setup) {
    return Optional.empty();
  }
}
