package org.rivalry.analytic;

/**
 * A period's length by equation 10, in its two terms.
 *
 * @param stationaryMs the time the ramp needs to reach the stationary threshold; it can be negative
 * @param timeDependentMs what the suppressed population's fading adaptation adds
 */
public record Duration(double stationaryMs, double timeDependentMs) {
  static final Duration NONE = new Duration(Double.NaN, Double.NaN);

  public double ms() {
    return stationaryMs + timeDependentMs;
  }

  public double stationaryShare() {
    return Math.abs(stationaryMs) / (Math.abs(stationaryMs) + timeDependentMs);
  }
}
