package org.rivalry.data.statistics;

import org.apache.commons.math3.special.Gamma;

/**
 * A gamma distribution. The intervals are Wald's on the logarithms of the parameters, so they stay
 * positive.
 */
public record GammaFit(Estimate shape, Estimate scale, double nll) implements DurationFit {
  /** Below this spread the durations are equal but for rounding, and the shape is infinite. */
  private static final double SMALLEST_SPREAD = 1e-12;

  private static final double SERIES_FROM = 20;
  private static final int NEWTON_STEPS = 8;

  /** Fits positive durations. */
  public static GammaFit of(double[] durations) {
    int n = durations.length;
    double mean = Summary.of(durations).mean();
    double spread = 0;
    for (double duration : durations) {
      spread -= Math.log(duration / mean) / n;
    }
    if (!(spread > SMALLEST_SPREAD)) {
      return new GammaFit(Estimate.NONE, Estimate.NONE, Double.NaN);
    }
    // The shape k solves log k - digamma k = spread; this start is within 1.5% of it.
    double k = (3 - spread + Math.sqrt((spread - 3) * (spread - 3) + 24 * spread)) / (12 * spread);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      k += (logMinusDigamma(k) - spread) / trigammaExcess(k);
    }
    double theta = mean / k;
    double meanLog = Math.log(mean) - spread;
    double nll = n * (Gamma.logGamma(k) + k * Math.log(theta) + k - (k - 1) * meanLog);
    double information = n * k * trigammaExcess(k);
    return new GammaFit(
        Estimate.waldOnLog(k, 1 / (k * information)),
        Estimate.waldOnLog(theta, (trigammaExcess(k) + 1 / k) / information),
        nll);
  }

  @Override
  public double density(double duration) {
    double k = shape.value();
    double x = duration / scale.value();
    return Math.exp((k - 1) * Math.log(x) - x - Gamma.logGamma(k)) / scale.value();
  }

  /** Commons Math's digamma is good to 1e-8, which leaves a shape of 12 wrong in its 7th digit. */
  private static double logMinusDigamma(double k) {
    if (k < SERIES_FROM) {
      return logMinusDigamma(k + 1) + 1 / k - Math.log1p(1 / k);
    }
    double r = 1 / (k * k);
    return 1 / (2 * k) + r * (1.0 / 12 - r * (1.0 / 120 - r * (1.0 / 252 - r / 240)));
  }

  /** Trigamma k - 1 / k, without the cancellation at large k. */
  private static double trigammaExcess(double k) {
    if (k < SERIES_FROM) {
      return trigammaExcess(k + 1) + 1 / (k * k * (k + 1));
    }
    double r = 1 / (k * k);
    return r / 2 + r / k * (1.0 / 6 - r * (1.0 / 30 - r * (1.0 / 42 - r / 30)));
  }
}
