package org.rivalry.fitting.likelihood;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Sums on symmetric matrices, which rounding leaves not quite symmetric. */
final class Symmetric {

  private Symmetric() {}

  static EigenDecomposition eigen(RealMatrix matrix) {
    return new EigenDecomposition(evened(matrix));
  }

  static CholeskyDecomposition cholesky(RealMatrix matrix) {
    return new CholeskyDecomposition(evened(matrix), 1, 0);
  }

  static RealMatrix inverse(RealMatrix matrix) {
    return cholesky(matrix).getSolver().getInverse();
  }

  /** One matrix less another, but in no direction below a share of itself. */
  static RealMatrix less(RealMatrix matrix, RealMatrix taken, double leastShare) {
    RealMatrix root = cholesky(plusDiagonal(matrix, 1e-6 + 1e-12 * matrix.getTrace())).getL();
    RealMatrix whitening = new LUDecomposition(root).getSolver().getInverse();
    EigenDecomposition eigen = eigen(whitening.multiply(taken).multiply(whitening.transpose()));
    double[] kept =
        Arrays.stream(eigen.getRealEigenvalues())
            .map(each -> Math.max(leastShare, 1 - each))
            .toArray();
    RealMatrix axes = root.multiply(eigen.getV());
    return axes.multiply(MatrixUtils.createRealDiagonalMatrix(kept)).multiply(axes.transpose());
  }

  static RealMatrix plusDiagonal(RealMatrix matrix, double value) {
    return matrix.add(
        MatrixUtils.createRealIdentityMatrix(matrix.getRowDimension()).scalarMultiply(value));
  }

  private static RealMatrix evened(RealMatrix matrix) {
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }
}
