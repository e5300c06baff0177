package org.rivalry.common.text;

import java.util.List;
import java.util.Locale;

/** Counts and lists, as they stand in a sentence. */
public final class Wording {
  private Wording() {}

  /** A number with a noun whose plural ends in s, as in "2 trials". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Names so many items at most and counts the rest, as in "a, b and 3 more". */
  public static String abridged(List<String> items, int most, String separator) {
    return String.join(separator, items.subList(0, Math.min(most, items.size())))
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }

  /** Words as they begin a sentence or a heading. */
  public static String capitalised(String words) {
    return words.isEmpty()
        ? words
        : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
