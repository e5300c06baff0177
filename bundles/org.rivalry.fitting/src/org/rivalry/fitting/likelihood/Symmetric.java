package org.rivalry.fitting.likelihood;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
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

  /** The nearest matrix that has no negative eigenvalue. */
  static RealMatrix notNegative(RealMatrix matrix) {
    EigenDecomposition eigen = eigen(matrix);
    double[] kept =
        Arrays.stream(eigen.getRealEigenvalues()).map(each -> Math.max(0, each)).toArray();
    return eigen
        .getV()
        .multiply(MatrixUtils.createRealDiagonalMatrix(kept))
        .multiply(eigen.getVT());
  }

  static RealMatrix plusDiagonal(RealMatrix matrix, double value) {
    return matrix.add(
        MatrixUtils.createRealIdentityMatrix(matrix.getRowDimension()).scalarMultiply(value));
  }

  private static RealMatrix evened(RealMatrix matrix) {
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }
}
