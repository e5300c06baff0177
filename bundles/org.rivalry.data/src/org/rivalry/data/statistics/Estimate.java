package org.rivalry.data.statistics;

import org.apache.commons.math3.distribution.TDistribution;

/** A value with its confidence interval. */
public record Estimate(double value, double low, double high) {
  /** The level of every interval that does not name another. */
  public static final double LEVEL = 0.95;

  static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

  /** The accuracy that quantiles are asked for. */
  static final double QUANTILE_ACCURACY = 1e-12;

  /** So many standard errors either way make a normal interval at {@link #LEVEL}. */
  static final double NORMAL_QUANTILE = 1.959963984540054;

  /** Wald's interval on the logarithm of a positive value, so that it stays positive. */
  static Estimate waldOnLog(double value, double varianceOfLog) {
    double factor = Math.exp(NORMAL_QUANTILE * Math.sqrt(varianceOfLog));
    return new Estimate(value, value / factor, value * factor);
  }

  /** Student's interval around a value that has a standard error. */
  static Estimate student(double value, double standardError, double freedom, double level) {
    if (!(freedom > 0)) {
      return new Estimate(value, Double.NaN, Double.NaN);
    }
    double half = standardError * student(freedom).inverseCumulativeProbability((1 + level) / 2);
    return new Estimate(value, value - half, value + half);
  }

  static TDistribution student(double freedom) {
    return new TDistribution(null, freedom, QUANTILE_ACCURACY);
  }
}
