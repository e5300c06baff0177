package org.rivalry.data.statistics;

/**
 * The two-sample test. Durations counted in frames have many ties, so the distributions are
 * compared only after each distinct value. The p is the asymptotic one that MATLAB gives.
 */
public record KolmogorovSmirnov(double statistic, double p) {
  private static final int TERMS = 10;

  /**
   * Compares two samples in ascending order.
   *
   * @param tie values that differ by no more are the same
   */
  public static KolmogorovSmirnov of(double[] first, double[] second, double tie) {
    if (first.length == 0 || second.length == 0) {
      return new KolmogorovSmirnov(Double.NaN, Double.NaN);
    }
    double statistic = 0;
    int i = 0;
    int j = 0;
    while (i < first.length && j < second.length) {
      double value = Math.min(first[i], second[j]) + tie;
      while (i < first.length && first[i] <= value) {
        i++;
      }
      while (j < second.length && second[j] <= value) {
        j++;
      }
      double gap = (double) i / first.length - (double) j / second.length;
      statistic = Math.max(statistic, Math.abs(gap));
    }
    double root = Math.sqrt((double) first.length * second.length / (first.length + second.length));
    return new KolmogorovSmirnov(statistic, tail((root + 0.12 + 0.11 / root) * statistic));
  }

  /** Kolmogorov's distribution has two series; each converges fast on its side of 1. */
  private static double tail(double x) {
    if (x == 0) {
      return 1;
    }
    double sum = 0;
    for (int k = 1; k <= TERMS; k++) {
      sum +=
          x < 1
              ? Math.exp(-Math.pow((2 * k - 1) * Math.PI / x, 2) / 8)
              : (k % 2 == 1 ? 1 : -1) * Math.exp(-2 * k * k * x * x);
    }
    return x < 1 ? 1 - Math.sqrt(2 * Math.PI) / x * sum : 2 * sum;
  }
}
