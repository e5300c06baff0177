package org.rivalry.fitting;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;

/**
 * A value that a fit should match, as it was typed.
 *
 * @param rateDbPerS zero where the contrast stays as it is, as in plain rivalry
 * @param standardError NaN if it is not known
 */
public record Target(Statistic statistic, double rateDbPerS, double value, double standardError) {
  private static final int MOST = 60;
  private static final double SMALLEST = 0.001;
  private static final double LARGEST = 100_000;
  private static final String FORM =
      "Write RATE=VALUE with the rate in dB/s, as in 2.1=4.61,4.2=3.45+-0.31, or one value alone for plain rivalry.";

  /**
   * Reads {@code RATE=VALUE+-ERROR,...}, in which the error may be left out, or one value alone.
   *
   * @throws BadInputException if the text is at fault
   */
  public static List<Target> parse(Statistic statistic, String text) {
    String[] items = text.split(",", -1);
    if (items.length > MOST) {
      throw new BadInputException(
          "",
          "There are " + items.length + " rates, and a fit may have " + MOST + ".",
          "Give fewer.");
    }
    Map<Double, Target> byRate = new TreeMap<>();
    for (String item : items) {
      String[] sides = item.split("=", -1);
      if (sides.length > 2 || sides.length == 1 && items.length > 1) {
        throw new BadInputException(
            "", "'" + item.strip() + "' is not a rate with its value.", FORM);
      }
      double rate = sides.length == 1 ? 0 : rate(sides[0]);
      String[] parts = sides[sides.length - 1].split("\\+-|±", 2);
      Target target =
          new Target(
              statistic,
              rate,
              number("A target", parts[0], statistic.unit(), SMALLEST),
              parts.length == 1
                  ? Double.NaN
                  : number("A standard error", parts[1], statistic.unit(), 0));
      if (byRate.containsKey(rate)) {
        throw new BadInputException(
            "",
            "The rate " + Numbers.forFile(rate) + " dB/s comes twice.",
            "Give one value for it.");
      }
      byRate.put(rate, target);
    }
    return List.copyOf(byRate.values());
  }

  /** The value with its error, as {@link #parse} reads it. */
  public String valueText() {
    return Numbers.forFile(value)
        + (Double.isNaN(standardError) ? "" : "+-" + Numbers.forFile(standardError));
  }

  private static double rate(String typed) {
    return number("A rate", typed, "dB/s", 0) == 0 ? 0 : number("A rate", typed, "dB/s", SMALLEST);
  }

  private static double number(String what, String typed, String unit, double least) {
    String text = typed.strip();
    String digits =
        text.endsWith(unit) ? text.substring(0, text.length() - unit.length()).strip() : text;
    if (!digits.matches("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,4})?")) {
      throw new BadInputException(
          "",
          "'" + text + "' is not a number" + (unit.isEmpty() ? "." : " of " + unit + "."),
          FORM);
    }
    double number = Double.parseDouble(digits) + 0.0;
    if (!(number >= least && number <= LARGEST)) {
      throw new BadInputException(
          "",
          (what + " cannot be " + digits + " " + unit).strip() + ".",
          ("Give a number from "
                      + Numbers.forFile(least)
                      + " to "
                      + Numbers.forFile(LARGEST)
                      + " "
                      + unit)
                  .strip()
              + ".");
    }
    return number;
  }
}
