package org.rivalry.engine.solving;

import java.util.function.BiConsumer;

/** The matrix of partial derivatives of some slopes, by finite differences. */
public final class Jacobian {
  /**
   * About the square root of the rounding error, which balances that against the truncation error.
   */
  private static final double SHIFT = 1e-8;

  private Jacobian() {}

  /**
   * By row and column. Each entry is the smaller of the forward and the backward difference, so
   * that a jump on one side is passed over.
   *
   * @param field fills the slopes, its second argument, at a state
   */
  public static double[][] at(
      double[] state, double[] slopes, BiConsumer<double[], double[]> field) {
    int size = state.length;
    double[][] jacobian = new double[size][size];
    double[] shifted = state.clone();
    double[] above = new double[size];
    double[] below = new double[size];
    for (int column = 0; column < size; column++) {
      double shift = SHIFT * (1e-3 + Math.abs(state[column]));
      shifted[column] = state[column] + shift;
      field.accept(shifted, above);
      shifted[column] = state[column] - shift;
      field.accept(shifted, below);
      shifted[column] = state[column];
      for (int row = 0; row < size; row++) {
        double forward = above[row] - slopes[row];
        double backward = slopes[row] - below[row];
        jacobian[row][column] =
            (Math.abs(backward) < Math.abs(forward) || Double.isNaN(forward) ? backward : forward)
                / shift;
      }
    }
    return jacobian;
  }
}
