package org.rivalry.data.statistics;

import java.util.Arrays;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * A lognormal distribution. Sigma is the maximum-likelihood one, with the divisor n. The intervals
 * are exact: Student's for mu, chi-squared for sigma.
 */
public record LognormalFit(Estimate mu, Estimate sigma, double nll) implements DurationFit {
  /** Below this sigma the durations are equal but for rounding. */
  private static final double SMALLEST_SIGMA = 1.5e-6;

  /** Fits positive durations. */
  public static LognormalFit of(double[] durations) {
    Summary logs = Summary.of(Arrays.stream(durations).map(Math::log).toArray());
    int n = logs.n();
    double squares = logs.sd() * logs.sd() * (n - 1);
    double sigma = Math.sqrt(squares / n);
    if (!(sigma > SMALLEST_SIGMA)) {
      return new LognormalFit(Estimate.NONE, Estimate.NONE, Double.NaN);
    }
    var chiSquared = new ChiSquaredDistribution(null, n - 1, Estimate.QUANTILE_ACCURACY * n);
    double tail = (1 - Estimate.LEVEL) / 2;
    return new LognormalFit(
        logs.interval(Estimate.LEVEL),
        new Estimate(
            sigma,
            Math.sqrt(squares / chiSquared.inverseCumulativeProbability(1 - tail)),
            Math.sqrt(squares / chiSquared.inverseCumulativeProbability(tail))),
        n * (logs.mean() + Math.log(sigma) + (1 + Math.log(2 * Math.PI)) / 2));
  }

  @Override
  public double density(double duration) {
    double z = (Math.log(duration) - mu.value()) / sigma.value();
    return Math.exp(-z * z / 2) / (duration * sigma.value() * Math.sqrt(2 * Math.PI));
  }
}
