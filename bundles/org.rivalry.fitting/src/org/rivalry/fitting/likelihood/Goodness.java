package org.rivalry.fitting.likelihood;

import org.apache.commons.math3.special.Gamma;

/**
 * The test of fit: whether the summaries lie as near the model's as its own noise would leave them.
 */
public record Goodness(double chiSquare, int df) {

  /** Below this p the model does not describe the data. */
  public static final double ALPHA = 0.01;

  /** NaN if nothing is left to test. */
  public double p() {
    return df > 0 ? Gamma.regularizedGammaQ(df / 2.0, chiSquare / 2) : Double.NaN;
  }

  public boolean rejects() {
    return p() < ALPHA;
  }

  /**
   * The same, drawn towards its mean so as to allow for a covariance that was itself estimated,
   * with so many degrees of freedom.
   */
  Goodness allowingFor(int freedom) {
    return df > 0
        ? new Goodness(df + (chiSquare - df) / Math.sqrt(1 + (double) df / freedom), df)
        : this;
  }

  Goodness plus(Goodness other) {
    return new Goodness(chiSquare + other.chiSquare, df + other.df);
  }
}
