package org.rivalry.fitting;

/**
 * One number that a fit should match.
 *
 * @param secondsPerUnit turns an error in it into one of duration, so that all can be summed
 */
public record Goal(Stimulus stimulus, Statistic statistic, double value, double secondsPerUnit) {
  /** Depth is rate times duration, and a CV is a standard deviation over the duration. */
  static Goal of(Stimulus stimulus, Statistic statistic, double value, double durationS) {
    double secondsPerUnit =
        switch (statistic) {
          case DEPTH -> 1 / stimulus.rateDbPerS();
          case CV -> durationS;
          default -> 1;
        };
    return new Goal(stimulus, statistic, value, secondsPerUnit);
  }

  /** How far a model's value is above this one. */
  public double errorS(double model) {
    return (model - value) * secondsPerUnit;
  }
}
