package org.rivalry.engine;

/** A model's equations at given parameters. It holds no state, so threads can share it. */
public interface Dynamics {
  /** Fills {@code slopes} with the rate of change, per ms, of each state variable. */
  void derivatives(double[] state, double stimulus, double[] slopes);

  /** Above zero while the target is seen, below while the mask is. */
  double lead(double[] state);

  /** Changes the state at the start of a trial, which is otherwise all zero. */
  default void start(double[] state) {}

  /** False if neither population can ever silence the other, so that the two may fuse. */
  default boolean winnerTakesAll() {
    return true;
  }

  /** A population's net input, or NaN if the model has no such quantity. */
  default double drive(Population population, double[] state, double stimulus) {
    return Double.NaN;
  }
}
