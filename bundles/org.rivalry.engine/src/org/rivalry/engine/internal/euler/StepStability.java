package org.rivalry.engine.internal.euler;

import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.solving.Jacobian;
import org.rivalry.engine.solving.StateChecks;

/**
 * Tests Euler's step against the equations, linearised at states along a trial. A mode with the
 * eigenvalue lambda changes by the factor 1 + h lambda in a step h, where it should change by exp(h
 * lambda).
 */
final class StepStability {
  /**
   * Beyond this |h lambda| a decaying mode's rate is wrong by a factor of 2; beyond 2 the mode
   * grows.
   */
  private static final double LARGEST = 0.8;

  /** The |h lambda| of a step that takes the place of one which failed. */
  private static final double SAFE = 0.1;

  /**
   * Steps give an oscillation the false growth h omega^2 / 2. This much, per ms, is 10% in a
   * second.
   */
  private static final double NEGLIGIBLE_GROWTH = 1e-4;

  private static final double SHIFT = 1e-7;
  private static final int ITERATIONS = 4;

  private final double stepMs;
  private final boolean active;

  /** The power method goes on from one state to the next with this vector. */
  private final double[] direction;

  /** The eigenvalues are computed only when the power method finds a rate above this. */
  private double doubtfulRate;

  private double suitableMs;

  /**
   * @param active false for a step that the user chose, which is not tested
   */
  StepStability(double stepMs, int size, boolean active) {
    this.active = active;
    suitableMs = stepMs;
    this.stepMs = stepMs;
    direction = new double[size];
    doubtfulRate = Math.min(LARGEST / stepMs, Math.sqrt(2 * NEGLIGIBLE_GROWTH / stepMs));
  }

  /** The step itself if it has passed every test, and otherwise a shorter one that would. */
  double suitableStepMs() {
    // Halvings keep the times of the trial on the grid that it had.
    return suitableMs == stepMs
        ? stepMs
        : Math.scalb(stepMs, Math.getExponent(suitableMs / stepMs));
  }

  void test(Dynamics dynamics, double[] state, double stimulus) {
    if (!active || suitableMs < stepMs) {
      return;
    }
    double[] slopes = new double[state.length];
    dynamics.derivatives(state, stimulus, slopes);
    double rate = fastestRate(dynamics, state, stimulus, slopes);
    if (!(rate > doubtfulRate)) {
      return;
    }
    doubtfulRate = Math.min(1.5 * rate, Math.max(rate, LARGEST / stepMs));
    try {
      double[][] jacobian =
          Jacobian.at(state, slopes, (x, f) -> dynamics.derivatives(x, stimulus, f));
      EigenDecomposition modes = new EigenDecomposition(new Array2DRowRealMatrix(jacobian, false));
      for (int i = 0; i < state.length; i++) {
        suitableMs =
            Math.min(suitableMs, stepMsFor(modes.getRealEigenvalue(i), modes.getImagEigenvalue(i)));
      }
    } catch (MaxCountExceededException | MathArithmeticException noEigenvalues) {
      suitableMs = stepMsFor(-rate, 0);
    }
  }

  private double stepMsFor(double real, double imaginary) {
    double size = Math.hypot(real, imaginary);
    double allowedGrowth = Math.max(Math.abs(real) / 2, NEGLIGIBLE_GROWTH);
    if (real <= 0 && stepMs * size > LARGEST) {
      return SAFE / size;
    }
    return real <= 0 && stepMs * imaginary * imaginary / 2 > allowedGrowth
        ? 2 * SAFE * allowedGrowth / (imaginary * imaginary)
        : stepMs;
  }

  /**
   * The power method, on differences of the slopes. The last two iterations count, as a pair of
   * modes may turn.
   */
  private double fastestRate(Dynamics dynamics, double[] state, double stimulus, double[] slopes) {
    double shift = SHIFT * (1 + StateChecks.size(state));
    double[] shifted = new double[state.length];
    double[] growths = new double[ITERATIONS];
    for (int i = 0; i < state.length; i++) {
      // A mode that has only now become fast must have a share in the vector.
      direction[i] = (Double.isFinite(direction[i]) ? direction[i] : 0) + 1 / (i + Math.PI);
    }
    for (int n = 0; n < ITERATIONS; n++) {
      for (int i = 0; i < state.length; i++) {
        shifted[i] = state[i] + shift * direction[i];
      }
      dynamics.derivatives(shifted, stimulus, direction);
      for (int i = 0; i < state.length; i++) {
        direction[i] -= slopes[i];
      }
      double size = StateChecks.size(direction) + Double.MIN_NORMAL;
      for (int i = 0; i < state.length; i++) {
        direction[i] /= size;
      }
      growths[n] = size / shift;
    }
    return Math.sqrt(growths[ITERATIONS - 1] * growths[ITERATIONS - 2]);
  }
}
