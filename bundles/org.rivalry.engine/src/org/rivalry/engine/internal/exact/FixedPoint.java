package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.ReturnMap.COORDINATES;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * A breakthrough that a return map leaves where it is.
 *
 * @param periodsMs dominance, suppression, and so on in turn
 * @param jacobian the map's derivative there
 * @param multiplier the largest modulus of that derivative's eigenvalues
 */
record FixedPoint(double[] point, double[] periodsMs, double[][] jacobian, double multiplier) {
  private static final int MAX_ITERATIONS = 20;

  /** The last correction is applied to first order, which leaves an error of about its square. */
  private static final double LAST_CORRECTION = 1e-6;

  private static final int SQUARINGS = 28;

  /**
   * Newton's method on the return map P, that is, shooting: x += (I - P'(x))^-1 (P(x) - x).
   *
   * @param first a map that has been run
   * @param scratch a map over as many cycles, for the further iterations
   */
  static Optional<FixedPoint> near(
      ReturnMap first, ReturnMap scratch, double scale, double horizonMs) {
    ReturnMap map = first;

    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      ReturnMap.Derivative derivative = map.derivative();
      double[] start = map.start();
      double[] correction = correction(derivative.jacobian(), start, map.end());
      double[] point = new double[COORDINATES];
      Arrays.setAll(point, i -> start[i] + correction[i]);
      double size = ReturnMap.distance(start, point);
      if (!(size <= scale)) {
        break;
      }
      double[] periodsMs = map.periodsMs();
      boolean converged = size <= LAST_CORRECTION * scale;
      for (int i = 0; i < periodsMs.length; i++) {
        double changeMs = dot(derivative.periods()[i], correction);
        converged &= Math.abs(changeMs) < LAST_CORRECTION * periodsMs[i];
        periodsMs[i] += changeMs;
      }
      if (converged) {
        double[][] jacobian = derivative.jacobian();
        return Optional.of(new FixedPoint(point, periodsMs, jacobian, spectralRadius(jacobian)));
      }

      map = scratch;
      if (map.runFrom(point, horizonMs) != Orbit.Stop.REPORT) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Where the linearised map takes a point. */
  double[] predict(double[] from) {
    double[] offset = new double[COORDINATES];
    Arrays.setAll(offset, i -> from[i] - point[i]);
    double[] predicted = new double[COORDINATES];
    Arrays.setAll(predicted, i -> point[i] + dot(jacobian[i], offset));
    return predicted;
  }

  /**
   * Gelfand's formula, the limit of |J^n|^(1/n). Squaring gets there in a tenth of the time that a
   * general eigenvalue routine takes.
   */
  private static double spectralRadius(double[][] jacobian) {
    double[] power = new double[COORDINATES * COORDINATES];
    Arrays.setAll(power, i -> jacobian[i / COORDINATES][i % COORDINATES]);
    double[] square = new double[power.length];
    double[] norms = new double[SQUARINGS];
    for (int k = 0; k < SQUARINGS; k++) {
      for (double entry : power) {
        norms[k] += Math.abs(entry);
      }
      if (norms[k] < 1e-150) {
        return 0;
      }
      if (k > 1 && Math.abs(norms[k] - norms[k - 1]) < 1e-14 * norms[k]) {
        // One eigenvalue is all that is left, and further squares would be the same.
        Arrays.fill(norms, k, SQUARINGS, norms[k]);
        break;
      }
      double shrink = 1 / (norms[k] * norms[k]);
      for (int i = 0; i < square.length; i++) {
        int row = i & ~3;
        int column = i & 3;
        square[i] =
            shrink
                * ((power[row] * power[column] + power[row + 1] * power[column + 4])
                    + (power[row + 2] * power[column + 8] + power[row + 3] * power[column + 12]));
      }
      double[] spare = power;
      power = square;
      square = spare;
    }
    double radius = 1;
    for (int k = SQUARINGS - 1; k >= 0; k--) {
      radius = norms[k] * Math.sqrt(radius);
    }
    return radius;
  }

  /** Solves (I - J) correction = end - start; NaN if that has no solution. */
  private static double[] correction(double[][] jacobian, double[] start, double[] end) {
    double[][] matrix = new double[COORDINATES][COORDINATES];
    double[] residual = new double[COORDINATES];
    for (int row = 0; row < COORDINATES; row++) {
      residual[row] = end[row] - start[row];
      for (int column = 0; column < COORDINATES; column++) {
        matrix[row][column] = (row == column ? 1 : 0) - jacobian[row][column];
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-14).getSolver();
    if (!solver.isNonSingular()) {
      Arrays.fill(residual, Double.NaN);
      return residual;
    }
    return solver.solve(new ArrayRealVector(residual, false)).toArray();
  }

  private static double dot(double[] left, double[] right) {
    return left[0] * right[0] + left[1] * right[1] + left[2] * right[2] + left[3] * right[3];
  }
}
