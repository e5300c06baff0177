package org.rivalry.common.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Suggests what was meant by a name that is not known. */
public final class Spelling {
  private Spelling() {}

  /** A remedy: the nearest known name if one is near, and otherwise all of them. */
  public static String suggest(String unknown, Collection<String> known) {
    return nearest(unknown, known)
        .map(name -> "Did you mean '" + name + "'?")
        .orElse("Use one of: " + String.join(", ", known) + ".");
  }

  public static Optional<String> nearest(String unknown, Collection<String> known) {
    String typed = unknown.toLowerCase(Locale.ROOT);
    int reach = Math.min(3, Math.max(1, typed.length() / 2));
    ToDoubleFunction<String> distance = name -> edits(typed, name.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(name -> Math.abs(name.length() - typed.length()) <= reach)
        .filter(name -> distance.applyAsDouble(name) <= Math.min(reach, typed.length() - 1))
        .min(Comparator.comparingDouble(distance));
  }

  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
