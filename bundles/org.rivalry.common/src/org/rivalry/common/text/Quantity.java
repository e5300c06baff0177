package org.rivalry.common.text;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;

/**
 * A number with the unit that was typed after it, if any. Its methods throw {@link
 * BadInputException}, with no place.
 */
public record Quantity(BigDecimal number, String unit) {
  private static final int MAX_LENGTH = 100;
  private static final Pattern QUANTITY =
      Pattern.compile(
          "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,4})?)\\h*(\\p{L}[\\p{L}/]*|%)?");
  private static final Map<String, Integer> MS_PER_UNIT =
      Map.of("ms", 1, "s", 1000, "min", 60_000, "h", 3_600_000);

  /**
   * @param example shown if the text is no number
   */
  public static Quantity of(String text, String example) {
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException(
          "", "This is too long for a number.", "Write it as in " + example + ".");
    }
    Matcher parts = QUANTITY.matcher(text.strip().replace('−', '-'));
    if (!parts.matches()) {
      throw new BadInputException(
          "",
          "'" + text + "' is not a number.",
          text.contains(",")
              ? "Write a decimal point, and no comma."
              : "Write it as in " + example + ".");
    }
    @Nullable String unit = parts.group(2);
    return new Quantity(new BigDecimal(parts.group(1)), unit == null ? "" : unit);
  }

  public double milliseconds() {
    int factor = MS_PER_UNIT.getOrDefault(unit.toLowerCase(Locale.ROOT), 0);
    if (factor == 0) {
      throw new BadInputException(
          "", "'" + unit + "' is not a unit of time.", "Use ms, s, min or h.");
    }
    double ms = number.multiply(BigDecimal.valueOf(factor)).doubleValue();
    if (Double.isInfinite(ms)) {
      throw new BadInputException(
          "", "This time is too large to compute with.", "Check its exponent.");
    }
    return ms;
  }
}
