package org.rivalry.experiment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.rivalry.common.Numbers;
import org.rivalry.experiment.Axis;
import org.tomlj.Toml;

/** Spells keys and values as TOML. */
public final class TomlText {
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

  private TomlText() {}

  public static String string(String text) {
    StringBuilder out = new StringBuilder("\"");
    // Letters of any script stay readable; the library escapes all that is not ASCII.
    text.codePoints()
        .forEach(
            c -> {
              if (c > 0x9f) {
                out.appendCodePoint(c);
              } else {
                out.append(Toml.tomlEscape(Character.toString(c)));
              }
            });
    return out.append('"').toString().replace("\\'", "'");
  }

  public static String number(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    return Double.isFinite(value) ? Numbers.forFile(value) : value > 0 ? "inf" : "-inf";
  }

  public static String axis(Axis axis) {
    if (axis instanceof Axis.Spaced spaced) {
      return "{ from = "
          + number(spaced.from())
          + ", to = "
          + number(spaced.to())
          + ", count = "
          + spaced.count()
          + " }";
    }
    List<String> items = new ArrayList<>();
    for (int i = 0; i < axis.count(); i++) {
      items.add(
          axis instanceof Axis.Numeric numbers
              ? number(numbers.value(i))
              : string(axis.cell(i).toString()));
    }
    return "[" + String.join(", ", items) + "]";
  }

  /** One line, with its end. */
  public static String line(String key, String toml) {
    return (BARE_KEY.matcher(key).matches() ? key : string(key)) + " = " + toml + "\n";
  }
}
