package org.rivalry.statistics;

import java.util.List;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.text.Wording;

/** Numbers and lists as the American Psychological Association has them written. */
public final class Apa {
  private static final double SMALLEST_P = 0.001;
  private static final int MOST_NAMES = 20;

  private Apa() {}

  /** The decimals for means and spreads of some size: one more below 1. */
  public static int decimalsFor(double size) {
    return Math.abs(size) < 1 ? 3 : 2;
  }

  /** A share of variance, which is never quite nothing. */
  public static String etaSquared(double share) {
    return share < SMALLEST_P ? "< .001" : Rounded.bounded(share, 3);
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
