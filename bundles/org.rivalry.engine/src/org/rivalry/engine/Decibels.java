package org.rivalry.engine;

/** Converts the model's drive to the experimenter's decibels: one unit of drive is 100 dB. */
public final class Decibels {
  private static final double PER_UNIT = 100;
  private static final double PER_SECOND_PER_GAMMA = PER_UNIT * 1000;

  private Decibels() {}

  /** A difference of drives, such as a depth, in dB. */
  public static double of(double drive) {
    return PER_UNIT * drive;
  }

  /** The target's contrast in dB, where {@code fullContrast} is the drive at 0 dB. */
  public static double contrast(double stimulus, double fullContrast) {
    return of(stimulus - fullContrast);
  }

  /** A contrast rate in dB/s from gamma in 1/ms. */
  public static double perSecond(double gamma) {
    return PER_SECOND_PER_GAMMA * gamma;
  }

  /** Gamma in 1/ms from a contrast rate in dB/s. */
  public static double gamma(double perSecond) {
    return perSecond / PER_SECOND_PER_GAMMA;
  }
}
