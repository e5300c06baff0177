package org.rivalry.statistics.report;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Names for the files of a family of figures, made from users' words and all different. */
final class FigureNames {
  private final String family;
  private final Set<String> given = new HashSet<>();

  FigureNames(String family) {
    this.family = family;
  }

  String next(String words) {
    String plain =
        (family + "-" + words.toLowerCase(Locale.ROOT))
            .replaceAll("[^a-z0-9]+", "-")
            .replaceFirst("-$", "");
    String name = plain;
    for (int number = given.size(); !given.add(name); number++) {
      name = plain + number;
    }
    return name;
  }
}
