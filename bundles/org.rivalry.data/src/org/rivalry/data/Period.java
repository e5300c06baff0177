package org.rivalry.data;

/**
 * A stretch of a trial in which one state was reported. Times count from the trial's start.
 *
 * @param endContrast the target's linear contrast at the report that ends it, or NaN
 * @param cut whether the trial's start or end cut it short, so that its true length is not known
 */
public record Period(String state, double onsetS, double endS, double endContrast, boolean cut) {
  public Period {
    if (!Double.isFinite(endS - onsetS) || endS < onsetS) {
      throw new IllegalArgumentException("A period cannot run from " + onsetS + " to " + endS);
    }
  }

  public double durationS() {
    return endS - onsetS;
  }

  /** The threshold: of breakthrough after a suppression, of suppression after a dominance. */
  public double endContrastDb() {
    return decibels(endContrast);
  }

  /** A linear contrast in dB re full contrast; NaN unless it is positive. */
  public static double decibels(double contrast) {
    return contrast > 0 ? 20 * Math.log10(contrast) : Double.NaN;
  }

  /** The linear contrast at so many dB re full contrast. */
  public static double linear(double decibels) {
    return Math.pow(10, decibels / 20);
  }
}
