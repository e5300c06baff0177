package org.rivalry.fitting;

import java.util.Arrays;
import java.util.Comparator;

/** Values of the free parameters with their loss, which is NaN where the model has no cycle. */
public record Solution(double[] values, double loss) {
  /** NaN sorts after every number. */
  static final Comparator<Solution> BEST_FIRST = Comparator.comparingDouble(Solution::loss);

  static Solution none(int size) {
    double[] values = new double[size];
    Arrays.fill(values, Double.NaN);
    return new Solution(values, Double.NaN);
  }

  public boolean exists() {
    return !Double.isNaN(loss);
  }
}
