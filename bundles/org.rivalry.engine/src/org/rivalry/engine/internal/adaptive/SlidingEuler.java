package org.rivalry.engine.internal.adaptive;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Forward Euler, x + h f(x), for a sliding mode: where the slopes on both sides of a jump point
 * towards it. No method of higher order can follow that. Euler's steps chatter about the surface,
 * and converge to Filippov's solution with an error of the size of the chatter, h |f(x + h f) -
 * f(x)|.
 */
final class SlidingEuler implements Scheme {
  /**
   * In units of the usual tolerance. It keeps the chatter at half of a typed model's default dead
   * band.
   */
  private static final double CHATTER = 5e5;

  /** The slide is over after this many steps in which no slope has changed by a tenth. */
  private static final int SMOOTH_STEPS = 256;

  private final Step step;
  private int smoothSteps;

  SlidingEuler(Step step) {
    this.step = step;
  }

  boolean hasEnded() {
    return smoothSteps >= SMOOTH_STEPS;
  }

  @Override
  public double attempt(double h) {
    for (int i = 0; i < step.size; i++) {
      step.to[i] = step.from[i] + h * step.fromSlopes[i];
    }
    step.evaluate(step.fromMs + h, step.to, step.toSlopes);
    double error = 0;
    smoothSteps++;
    for (int i = 0; i < step.size; i++) {
      double change = Math.abs(step.toSlopes[i] - step.fromSlopes[i]);
      error = Math.max(error, h * change / (CHATTER * step.allowed(i)));
      smoothSteps =
          h * change > step.allowed(i) && change > Math.abs(step.fromSlopes[i]) / 10
              ? 0
              : smoothSteps;
    }
    return error;
  }

  /** Steps between two crossings have no error, and must not grow for that. */
  @Override
  public double growth(double error) {
    return error < 1 ? 1 : 0.8 / error;
  }

  @Override
  public void interpolant(double h, double[] a, double[] b, double[] c) {
    Stream.of(a, b, c).forEach(each -> Arrays.fill(each, 0));
  }

  @Override
  public double fastestRate() {
    return 0;
  }
}
