package org.rivalry.common.text;

import java.util.regex.Pattern;

/** Orders labels as people do: numbers by value, and p2 before p10. */
public final class NaturalOrder {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-?\\d+)?");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 20;

  private NaturalOrder() {}

  public static int compare(String a, String b) {
    int order = Double.compare(number(a), number(b));
    if (order == 0) {
      order = padded(a).compareToIgnoreCase(padded(b));
    }
    return order == 0 ? a.compareTo(b) : order;
  }

  /** NaN, which sorts last, for text. */
  private static double number(String label) {
    return NUMBER.matcher(label).matches() ? Double.parseDouble(label) : Double.NaN;
  }

  private static String padded(String label) {
    return DIGITS
        .matcher(label)
        .replaceAll(
            run -> "0".repeat(Math.max(0, PADDED_DIGITS - run.group().length())) + run.group());
  }
}
