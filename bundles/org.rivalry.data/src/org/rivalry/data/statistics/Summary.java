package org.rivalry.data.statistics;

import java.util.Arrays;

/** The size, mean and spread of a sample. The standard deviation has the divisor n - 1. */
public record Summary(int n, double mean, double sd) {
  /** Durations are differences of times, and so have lost some digits. */
  private static final double ROUNDING = 1e-10;

  /** Of the values that are not NaN. */
  public static Summary of(double[] values) {
    int n = 0;
    double sum = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        n++;
        sum += value;
      }
    }
    double mean = sum / n;
    double squares = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        squares += (value - mean) * (value - mean);
      }
    }
    return new Summary(n, mean, n < 2 ? Double.NaN : Math.sqrt(squares / (n - 1)));
  }

  /** The median of values in ascending order. */
  public static double median(double[] sorted) {
    int n = sorted.length;
    return n == 0 ? Double.NaN : (sorted[(n - 1) / 2] + sorted[n / 2]) / 2;
  }

  /** The geometric mean of positive values. */
  public static double geometricMean(double[] values) {
    return Math.exp(of(Arrays.stream(values).map(Math::log).toArray()).mean());
  }

  /** Whether a spread among values of some size is no more than their rounding. */
  static boolean isRounding(double spread, double size) {
    return spread <= ROUNDING * size;
  }

  /** Whether it has several values, all equal but for rounding. */
  public boolean isConstant() {
    return isRounding(sd, Math.abs(mean));
  }

  /** The coefficient of variation. */
  public double cv() {
    return sd / mean;
  }

  public double standardError() {
    return sd / Math.sqrt(n);
  }

  /** The mean with Student's interval. */
  public Estimate interval(double level) {
    return Estimate.student(mean, standardError(), n - 1, level);
  }
}
