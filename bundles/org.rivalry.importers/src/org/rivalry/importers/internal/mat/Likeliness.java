package org.rivalry.importers.internal.mat;

import java.util.Locale;
import java.util.regex.Pattern;

/** How likely a variable is to hold reports, the likeliest first. */
enum Likeliness {
  NAMED_SERIES,
  SERIES,
  /** A pair or a colour, a picture, or a series that never changes. */
  OTHER_ARRAY,
  SINGLE_VALUE,
  OBJECT;

  private static final Pattern OF_REPORTS =
      Pattern.compile(
          "time|onset|offset|sec|dur|percept|state|key|resp|report|press|releas|switch|button|event"
              + "|result|(?<![a-z])rts?(?![a-z])");
  private static final int LONGEST_SETTING = 4;
  private static final int SIDE_OF_A_PICTURE = 100;
  private static final int VALUES_COMPARED = 1000;

  static Likeliness of(String name, MatValue value) {
    if (value instanceof MatValue.Opaque) {
      return OBJECT;
    }
    long count = value.cells().limit(LONGEST_SETTING + 1).count();
    if (count < 2) {
      return SINGLE_VALUE;
    }
    boolean picture =
        value instanceof MatValue.Numeric matrix
            && Math.min(matrix.rows(), matrix.columns()) >= SIDE_OF_A_PICTURE;
    if (picture || value.cells().limit(VALUES_COMPARED).distinct().count() < 2) {
      return OTHER_ARRAY;
    }
    String words = name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    boolean named = OF_REPORTS.matcher(words).find();
    if (count <= LONGEST_SETTING) {
      return named ? SERIES : OTHER_ARRAY;
    }
    return named ? NAMED_SERIES : SERIES;
  }
}
