package org.rivalry.engine;

/** A model's equations at given parameters. It holds no state, so threads can share it. */
public interface Dynamics {
  /** Fills {@code slopes} with the rate of change, per ms, of each state variable. */
  void derivatives(double[] state, double stimulus, double[] slopes);

  /** Above zero while the target is seen, below while the mask is. */
  double lead(double[] state);

  /**
   * A change of the lead's sign is a switch only if the lead goes on to pass this size, so that
   * rounding and flicker about zero are none. The switch is dated at the last change of sign.
   */
  default double deadBand() {
    return 0;
  }

  /** Changes the state at the start of a trial, which is otherwise all zero. */
  default void start(double[] state) {}

  /** The strength of the white noise in a variable, per square root of a millisecond. */
  default double noise(int variable) {
    return 0;
  }

  /**
   * False if the slopes jump, as with a step function. Adaptive steps then close in on each jump.
   */
  default boolean isContinuous() {
    return true;
  }

  /** False if the equations read the time, through a variable that serves as a clock. */
  default boolean isAutonomous() {
    return true;
  }

  /**
   * The fixed step that suits these equations, for noise or a slide along a jump, unless the user
   * chooses one.
   */
  default double stepMs() {
    return 0.1;
  }

  /** False if neither population can ever silence the other, so that the two may fuse. */
  default boolean winnerTakesAll() {
    return true;
  }

  /** A population's net input, or NaN if the model has no such quantity. */
  default double drive(Population population, double[] state, double stimulus) {
    return Double.NaN;
  }
}
