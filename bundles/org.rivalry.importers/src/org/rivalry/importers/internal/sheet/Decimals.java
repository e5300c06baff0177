package org.rivalry.importers.internal.sheet;

import java.util.stream.DoubleStream;

/**
 * Reads plain decimals to the same double as Java's parser, which takes several times as long over
 * the 17 digits that programs write.
 */
final class Decimals {
  /** So many digits fit a long. */
  private static final int MOST_DIGITS = 18;

  /** The powers of ten that are exact as doubles. */
  private static final double[] TENS = DoubleStream.iterate(1, ten -> ten * 10).limit(23).toArray();

  /** Far more than the relative error of the correction below. */
  private static final double MARGIN = 1e-9;

  private Decimals() {}

  /** NaN unless it is unsigned digits with at most a point, and its rounding is beyond doubt. */
  static double parseFast(String text) {
    long digits = 0;
    int count = 0;
    int point = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0) {
        point = i;
      } else if (c >= '0' && c <= '9' && count < MOST_DIGITS) {
        digits = 10 * digits + (c - '0');
        count += digits == 0 ? 0 : 1;
      } else {
        return Double.NaN;
      }
    }
    int decimals = point < 0 ? 0 : text.length() - 1 - point;
    boolean empty = text.length() == (point < 0 ? 0 : 1);
    return empty || decimals >= TENS.length ? Double.NaN : quotient(digits, TENS[decimals]);
  }

  /** Divides the nearest double, then corrects by the exact remainder. */
  private static double quotient(long digits, double ten) {
    double high = digits;
    double estimate = high / ten;
    double low = digits - (long) high;
    if (low == 0) {
      return estimate;
    }
    double correction = (Math.fma(-estimate, ten, high) + low) / ten;
    double value = estimate + correction * (1 - MARGIN);
    return value == estimate + correction * (1 + MARGIN) ? value : Double.NaN;
  }
}
