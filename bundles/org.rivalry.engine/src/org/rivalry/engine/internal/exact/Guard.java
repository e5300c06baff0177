package org.rivalry.engine.internal.exact;

/** Decides whether a quantity that must stay positive does, and finds where it first does not. */
final class Guard {
  static final double NEVER = Double.POSITIVE_INFINITY;

  /** An excursion narrower than this share of a base step is shallower than rounding error. */
  private static final double NARROWEST = 1e-9;

  /** Newton's next correction, the square of this, is below rounding error. */
  private static final double CONVERGED = 1e-9;

  private final double[] coefficients = new double[Region.TERMS];
  private double curvature;

  /**
   * Whether a function that is not negative at either end of a step cannot be negative between.
   *
   * <p>With a second derivative of at most M, it lies above the chord less {@code sag s (1 - s)},
   * where sag is M h^2 / 2. That stays positive exactly when sag is at most (sqrt(start) +
   * sqrt(end))^2. False if any argument is NaN.
   */
  static boolean holds(double start, double end, double sag) {
    double excess = sag - start - end;
    return end >= 0
        && (excess <= 0 || excess * excess <= 4 * start * end && excess < Double.MAX_VALUE);
  }

  /** The power series to search, in the fraction of the step, for the caller to fill. */
  double[] coefficients() {
    return coefficients;
  }

  /**
   * The first fraction up to {@code limit} at which the series turns negative, or {@link #NEVER}.
   */
  double firstRoot(double limit) {
    double[] c = coefficients;
    double sum = 0;
    for (int n = 1; n < Region.TERMS; n += 2) {
      sum += n * (n - 1) * Math.abs(c[n]) + (n + 1) * n * Math.abs(c[n + 1]);
    }
    curvature = sum;
    return Double.isFinite(curvature) ? search(0, limit, coefficients[0], value(limit)) : NEVER;
  }

  private double search(double from, double to, double start, double end) {
    double width = to - from;
    double sag = curvature * width * width / 2;
    if (holds(start, end, sag)) {
      return NEVER;
    }
    if (end < 0 && start - end > sag) {
      // The slope cannot change by enough to turn, so there is one root.
      return onlyRoot(from, to, from + width * start / (start - end));
    }
    if (width < NARROWEST) {
      return end < 0 ? to : NEVER;
    }
    double middle = from + width / 2;
    double between = value(middle);
    double early = search(from, middle, start, between);
    return early < NEVER ? early : search(middle, to, between, end);
  }

  /** Newton's method, kept inside a shrinking bracket. */
  private double onlyRoot(double from, double to, double guess) {
    double low = from;
    double high = to;
    double s = guess;
    while (high - low > Math.ulp(1.0)) {
      double value = value(s);
      double next = s - value / slope(s);
      if (Math.abs(next - s) < CONVERGED * (to - from)) {
        return Math.max(from, Math.min(to, next));
      }
      if (value < 0) {
        high = s;
      } else {
        low = s;
      }
      s = next > low && next < high ? next : (low + high) / 2;
    }
    return s;
  }

  /** Three terms at a time: in Horner's rule each term would wait for the last. */
  private double value(double s) {
    double[] c = coefficients;
    double square = s * s;
    double cube = square * s;
    double sum = 0;
    for (int n = Region.TERMS - 3; n > 0; n -= 3) {
      sum = sum * cube + (c[n] + c[n + 1] * s + c[n + 2] * square);
    }
    return c[0] + sum * s;
  }

  private double slope(double s) {
    double[] c = coefficients;
    double square = s * s;
    double cube = square * s;
    double sum = 0;
    for (int n = Region.TERMS - 3; n > 0; n -= 3) {
      sum = sum * cube + (n * c[n] + (n + 1) * c[n + 1] * s + (n + 2) * c[n + 2] * square);
    }
    return sum;
  }
}
