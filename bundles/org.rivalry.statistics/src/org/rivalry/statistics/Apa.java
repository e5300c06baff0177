package org.rivalry.statistics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.rivalry.common.text.Wording;
import org.rivalry.data.statistics.PairedTest;

/** Numbers and lists as the American Psychological Association has them written. */
public final class Apa {
  private static final double SMALLEST_P = 0.001;
  private static final int MOST_NAMES = 20;

  private Apa() {}

  /** A finite number with so many decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** The decimals for means and spreads of some size: one more below 1. */
  public static int decimalsFor(double size) {
    return Math.abs(size) < 1 ? 3 : 2;
  }

  /** A number that cannot exceed 1, and so has no leading zero. */
  public static String bounded(double value, int decimals) {
    return fixed(value, decimals).replaceFirst("^0\\.", ".");
  }

  /** Whole degrees of freedom have no decimals. */
  public static String freedom(double value) {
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
    return p < PairedTest.ALPHA && bounded(p, 3).equals(".050")
        ? bounded(Math.floor(p * 1e4) / 1e4, 4)
        : bounded(p, 3);
  }

  /** A share of variance, which is never quite nothing. */
  public static String etaSquared(double share) {
    return share < SMALLEST_P ? "< .001" : bounded(share, 3);
  }

  /** As in "p = .032" or "p &lt; .001". */
  public static String statement(String symbol, String value) {
    return symbol + (value.matches("[<>].*") ? " " : " = ") + value;
  }

  /** As in "a, b and c"; a long list ends with a count of the rest. */
  public static String series(List<String> items) {
    int last = items.size() - 1;
    return last < 1 || last >= MOST_NAMES
        ? Wording.abridged(items, MOST_NAMES, ", ")
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
