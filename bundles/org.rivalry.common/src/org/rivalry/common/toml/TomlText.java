package org.rivalry.common.toml;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.Numbers;

/** Spells keys and values as TOML. */
public final class TomlText {
  private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");

  private TomlText() {}

  public static String string(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (Character.isISOControl(c)) {
        out.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }

  public static String number(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    return Double.isFinite(value) ? Numbers.forFile(value) : value > 0 ? "inf" : "-inf";
  }

  /** A list of values that are spelt as TOML already. */
  public static String list(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "[", "]"));
  }

  /** One line, with its end. */
  public static String line(String key, String toml) {
    return (BARE_KEY.matcher(key).matches() ? key : string(key)) + " = " + toml + "\n";
  }

  /** A table on one line, of values that are spelt as TOML already; empty if it has none. */
  public static String table(Map<String, String> entries) {
    return entries.isEmpty()
        ? ""
        : entries.entrySet().stream()
            .map(each -> line(each.getKey(), each.getValue()).strip())
            .collect(Collectors.joining(", ", "{ ", " }"));
  }
}
