package org.rivalry.charts.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;

/** Numbers as tables and sentences show them. One that is not finite is a dash. */
public final class Rounded {
  private static final String NONE = "–";
  private static final int DIGITS = 3;
  private static final double SMALLEST_PLAIN = 1e-4;
  private static final double LARGEST_PLAIN = 1e9;
  private static final double SMALLEST_P = 0.001;
  private static final double ALPHA = 0.05;

  private Rounded() {}

  /** Three significant digits, or a whole number: 3.40, 0.0125, 1234 and 4.20×10⁻⁵. */
  public static String number(double value) {
    return number(value, DIGITS);
  }

  static String number(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return Numbers.forPeople(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (rounded.abs().doubleValue() >= SMALLEST_PLAIN && Math.abs(value) < LARGEST_PLAIN) {
      return fixed(value, Math.max(0, digits - 1 - exponent));
    }
    StringBuilder text =
        new StringBuilder(fixed(rounded.movePointLeft(exponent).doubleValue(), digits - 1) + "×10");
    for (char digit : Integer.toString(exponent).toCharArray()) {
      text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0'));
    }
    return text.toString();
  }

  /** The same with its unit, if it has one. */
  public static String quantity(double value, String unit) {
    return number(value) + (unit.isEmpty() || !Double.isFinite(value) ? "" : " " + unit);
  }

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : NONE;
  }

  /** A number that cannot exceed 1, and so has no leading zero. */
  public static String bounded(double value, int decimals) {
    return fixed(value, decimals).replaceFirst("^(-?)0\\.", "$1.");
  }

  /** Whole degrees of freedom have no decimals. */
  public static String count(double value) {
    return fixed(value, 2).replaceFirst("\\.00$", "");
  }

  /** As in ".032" or "&lt; .001". One just below .05 gets the decimals that show it. */
  public static String p(double p) {
    if (p < SMALLEST_P) {
      return "< .001";
    }
    if (p > 1 - SMALLEST_P) {
      return "> .999";
    }
    return p < ALPHA && bounded(p, DIGITS).equals(".050")
        ? bounded(Math.floor(p * 1e4) / 1e4, DIGITS + 1)
        : bounded(p, DIGITS);
  }

  /** A proportion in percent, to one decimal. None and all are exactly 0% and 100%. */
  public static String share(double share) {
    return Double.isFinite(share)
        ? fixed(100 * share, share == 0 || share == 1 ? 0 : 1) + "%"
        : NONE;
  }

  /** As in "[1.20, 3.45]". Limits that would read alike get more digits. */
  public static String interval(double lower, double upper) {
    int digits = digitsBetween(lower, upper);
    return "[" + number(lower, digits) + ", " + number(upper, digits) + "]";
  }

  /** The fewest digits that tell two numbers apart; three again if six do not. */
  static int digitsBetween(double lower, double upper) {
    return IntStream.rangeClosed(DIGITS, 2 * DIGITS)
        .filter(digits -> !number(lower, digits).equals(number(upper, digits)))
        .findFirst()
        .orElse(DIGITS);
  }
}
