package org.rivalry.common;

import java.math.BigDecimal;
import java.math.MathContext;

/** The two text forms of a number. Both have a decimal point in every locale. */
public final class Numbers {
  private static final int SMALLEST_PLAIN_EXPONENT = -4;
  private static final int LARGEST_PLAIN_EXPONENT = 14;

  private Numbers() {}

  /** Text that reads back as the same double, such as 200000 or 4.2e-5; empty if not finite. */
  public static String forFile(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    String text = Double.toString(value + 0.0);
    if (text.indexOf('E') >= 0) {
      return plainOrScientific(new BigDecimal(text));
    }
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** Rounded to four significant digits, or to a whole number if that has more. */
  public static String forPeople(double value) {
    return forPeople(value, 4);
  }

  /** Rounded to so many significant digits, or to a whole number; a dash if not finite. */
  public static String forPeople(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int wholeDigits = exact.precision() - exact.scale();
    int kept = wholeDigits > LARGEST_PLAIN_EXPONENT ? digits : Math.max(digits, wholeDigits);
    return plainOrScientific(exact.round(new MathContext(kept)));
  }

  /** The nearest number of 15 significant digits: turns 0.1 + 0.2 into 0.3. */
  public static double tidy(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue()
        : value;
  }

  private static String plainOrScientific(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    if (exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT) {
      return stripped.toPlainString();
    }
    return stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
