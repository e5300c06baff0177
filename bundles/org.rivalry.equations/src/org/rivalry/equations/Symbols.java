package org.rivalry.equations;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a name is shown in a figure: {@code tau_a} as a Greek letter with a subscript. */
final class Symbols {
  private static final List<String> GREEK =
      List.of(
          "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega"
              .split(" "));
  private static final Pattern PARTS = Pattern.compile("([A-Za-z]+)_?(\\w*)");

  private Symbols() {}

  static String of(String name) {
    Matcher parts = PARTS.matcher(name);
    if (!parts.matches()) {
      return name;
    }
    int letter = GREEK.indexOf(parts.group(1));
    String stem = letter < 0 ? parts.group(1) : Character.toString('α' + letter);
    if (stem.length() > 2) {
      return name.replace('_', ' ');
    }
    return parts.group(2).isEmpty() ? stem : stem + "_{" + parts.group(2).replace('_', ',') + "}";
  }
}
