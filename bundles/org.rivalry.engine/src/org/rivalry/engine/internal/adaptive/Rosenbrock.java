package org.rivalry.engine.internal.adaptive;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.rivalry.engine.solving.Jacobian;
import org.rivalry.engine.solving.StateChecks;

/**
 * The L-stable Rosenbrock method of order 4 for stiff equations: RODAS in Hairer and Wanner,
 * Solving Ordinary Differential Equations II, IV.7 and VI.4. With the Jacobian J, each of six
 * stages solves
 *
 * <pre>
 * (I / (gamma h) - J) k_i = f(t + c_i h, x + sum_j a_ij k_j) + sum_j b_ij k_j / h + d_i h df/dt
 * </pre>
 *
 * <p>The last stage's argument is the solution of order 3, and k_6 is its error.
 */
final class Rosenbrock implements Scheme {
  private static final double GAMMA = 0.25;
  private static final double[] C = {0, 0.386, 0.21, 0.63, 1, 1};
  private static final double[] D = {0.25, -0.1043, 0.1035, -0.0362, 0, 0};
  private static final double[][] A = {
    {},
    {1.544},
    {0.9466785280815826, 0.2557011698983284},
    {3.314825187068521, 2.896124015972201, 0.9986419139977817},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1}
  };
  private static final double[][] B = {
    {},
    {-5.6688},
    {-2.430093356833875, -0.2063599157091915},
    {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
    {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
    {
      8.083246795921522,
      -7.981132988064893,
      -31.52159432874371,
      16.31930543123136,
      -6.058818238834054
    }
  };
  private static final double[][] INTERPOLANT = {
    {
      10.12623508344586,
      -7.487995877610167,
      -34.80091861555747,
      -7.992771707568823,
      1.025137723295662
    },
    {
      -0.6762803392801253,
      6.087714651680015,
      16.43084320892478,
      24.76722511418386,
      -6.594389125716872
    }
  };

  /** The share of a step over which df/dt is taken. */
  private static final double TIME_SHIFT = 1e-3;

  /** The tolerances that the interpolant may be off: about what that of the explicit method is. */
  private static final double BETWEEN_STEPS = 10;

  private final Step step;
  private final double[][] k = new double[C.length][];
  private double[][] jacobian = {};
  private double jacobianMs = Double.NaN;

  Rosenbrock(Step step) {
    this.step = step;
  }

  @Override
  public double attempt(double h) {
    int size = step.size;
    if (jacobianMs != step.fromMs) {
      jacobianMs = step.fromMs;
      jacobian =
          Jacobian.at(
              step.from,
              step.fromSlopes,
              (state, slopes) -> step.evaluate(jacobianMs, state, slopes));
    }
    RealMatrix matrix = new Array2DRowRealMatrix(jacobian).scalarMultiply(-1);
    for (int i = 0; i < size; i++) {
      matrix.addToEntry(i, i, 1 / (GAMMA * h));
    }
    DecompositionSolver solver = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      return Double.NaN;
    }
    double[] later = new double[size];
    step.evaluate(step.fromMs + TIME_SHIFT * h, step.from, later);
    double[] right = step.fromSlopes.clone();
    for (int stage = 0; stage < C.length; stage++) {
      for (int i = 0; i < size; i++) {
        step.to[i] = step.from[i] + weighted(A[stage], i);
      }
      if (stage > 0) {
        step.evaluate(step.fromMs + C[stage] * h, step.to, right);
      }
      for (int i = 0; i < size; i++) {
        right[i] +=
            weighted(B[stage], i) / h + D[stage] * (later[i] - step.fromSlopes[i]) / TIME_SHIFT;
      }
      k[stage] = solver.solve(new ArrayRealVector(right, false)).toArray();
    }
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double error = k[C.length - 1][i];
      step.to[i] += error;
      sum += Math.pow(error / step.allowed(i), 2);
    }
    step.evaluate(step.fromMs + h, step.to, step.toSlopes);
    return Double.isFinite(StateChecks.size(step.toSlopes))
        ? Math.max(Math.sqrt(sum / size), interpolantError(h, solver))
        : Double.NaN;
  }

  /**
   * A very fast variable is right at a step's end however long the step is, but not between, where
   * switches are found. The interpolant's defect at the middle, filtered by the stages' matrix,
   * estimates the error there.
   */
  private double interpolantError(double h, DecompositionSolver solver) {
    double[] middle = new double[step.size];
    double[] defect = new double[step.size];
    Arrays.setAll(
        middle,
        i ->
            (step.from[i] + step.to[i]) / 2
                + weighted(INTERPOLANT[0], i) / 4
                + weighted(INTERPOLANT[1], i) / 8);
    step.evaluate(step.fromMs + h / 2, middle, defect);
    Arrays.setAll(
        defect, i -> defect[i] - (step.to[i] - step.from[i] + weighted(INTERPOLANT[1], i) / 4) / h);
    double[] errors = solver.solve(new ArrayRealVector(defect, false)).toArray();
    Arrays.setAll(errors, i -> errors[i] / (BETWEEN_STEPS * step.allowed(i)));
    return StateChecks.size(errors);
  }

  @Override
  public double growth(double error) {
    return 0.9 * StrictMath.pow(error, -0.25);
  }

  @Override
  public void interpolant(double h, double[] a, double[] b, double[] c) {
    Arrays.setAll(a, i -> weighted(INTERPOLANT[0], i));
    Arrays.setAll(b, i -> weighted(INTERPOLANT[1], i));
    Arrays.fill(c, 0);
  }

  /**
   * The square root of the largest |J_ij J_ji|, which no choice of the variables' units changes.
   */
  @Override
  public double fastestRate() {
    double square = 0;
    for (int i = 0; i < step.size; i++) {
      for (int j = 0; j <= i; j++) {
        square = Math.max(square, Math.abs(jacobian[i][j] * jacobian[j][i]));
      }
    }
    return Math.sqrt(square);
  }

  private double weighted(double[] weights, int variable) {
    double sum = 0;
    for (int stage = 0; stage < weights.length; stage++) {
      sum += weights[stage] * k[stage][variable];
    }
    return sum;
  }
}
