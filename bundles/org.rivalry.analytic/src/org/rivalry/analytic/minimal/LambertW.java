package org.rivalry.analytic.minimal;

/**
 * The principal branch of Lambert's W, the inverse of w exp(w), for arguments that are not
 * negative.
 */
public final class LambertW {
  /** Below this, z - z^2 is exact to rounding. */
  private static final double TINY = 1e-9;

  /** Above this logarithm, x - ln x is exact to rounding. */
  private static final double HUGE_LOG = 1e10;

  private LambertW() {}

  /** W0(z); NaN for a negative z. */
  public static double w0(double z) {
    if (z < TINY) {
      return z < 0 ? Double.NaN : z - z * z;
    }
    if (z > Math.E) {
      return w0OfExp(StrictMath.log(z));
    }
    double w = z * (1 + 0.57 * z) / (1 + z * (1.57 + 0.2 * z));
    w = refine(w, StrictMath.log(z / w) - w);
    return refine(w, StrictMath.log(z / w) - w);
  }

  /** W0(exp(x)), the Wright omega function, which does not overflow where exp(x) would. */
  public static double w0OfExp(double x) {
    if (x <= 1) {
      return w0(Math.min(Math.E, StrictMath.exp(x)));
    }
    double log = StrictMath.log(x);
    if (x > HUGE_LOG) {
      return x == Double.POSITIVE_INFINITY ? x : x - log;
    }
    double w = x - log + log / (x + 0.5);
    w = refine(w, x - w - StrictMath.log(w));
    return refine(w, x - w - StrictMath.log(w));
  }

  /**
   * The fourth-order step of Fritsch, Shafer and Crowley (1973), given the residual ln(z / w) - w.
   */
  private static double refine(double w, double residual) {
    double q = 2 * (1 + w) * (1 + w + 2 * residual / 3);
    return w + w * (residual / (1 + w)) * (q - residual) / (q - 2 * residual);
  }
}
