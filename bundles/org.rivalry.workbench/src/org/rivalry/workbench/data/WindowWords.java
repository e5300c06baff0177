package org.rivalry.workbench.data;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;

/** Words the importers' messages for the window, which has controls where they name options. */
public final class WindowWords {
  static final String WHERE = "Only rows with";
  static final String DROP = "Drop rows with";
  static final String BY = "Also group by";

  private static final Pattern HINT = Pattern.compile(" Change (it|one) with --.*$");
  private static final Pattern OPTION =
      Pattern.compile(
          "--(column|state|where|drop|by) (?!(?:and|or|can) )(?:'((?:[^']|'\\\\'')*)'|([^\\s=]+=?[^\\s;]*?))(?=[.,;:]?(?:\\s|$))|--([a-z]+(?:-[a-z]+)?)(?: NAME)?");

  private WindowWords() {}

  public static String of(String message) {
    return OPTION
        .matcher(HINT.matcher(message).replaceFirst(""))
        .replaceAll(option -> Matcher.quoteReplacement(control(option)))
        .replaceAll("(?<==\\S{1,40}) “States”:", ",");
  }

  public static String of(BadInputException fault) {
    return of(
        (fault.place().isEmpty() ? "" : fault.place() + ": ")
            + fault.problem()
            + " "
            + fault.remedy());
  }

  static String label(Role role) {
    return capital(role.id());
  }

  static String label(Setting setting) {
    return switch (setting) {
      case SHAPE -> "Rows are";
      case RATE -> "Rate (dB/s)";
      case DECIMAL -> "Decimal mark";
      default -> capital(setting.key().replace('_', ' '));
    };
  }

  private static String control(MatchResult option) {
    String name = Objects.toString(option.group(1), option.group(4));
    String value =
        Objects.toString(option.group(2), Objects.toString(option.group(3), ""))
            .replace("'\\''", "'");
    boolean placeholder = value.isEmpty() || value.matches("(ROLE|CODE|COLUMN)(=.*)?");
    String given = placeholder ? "" : ": " + value;
    return switch (name) {
      case "column" -> placeholder ? "“Columns”" : column(value.split("=", 2));
      case "state" -> "“States”" + given;
      case "where" -> "“" + WHERE + "”" + given;
      case "drop" -> "“" + DROP + "”" + given;
      case "by" -> "“" + BY + "”" + given;
      default ->
          Stream.of(Setting.values())
              .filter(setting -> setting.flag().equals("--" + name))
              .map(setting -> "“" + label(setting) + "”")
              .findFirst()
              .orElse(option.group());
    };
  }

  private static String column(String[] roleAndName) {
    String name = roleAndName.length < 2 ? "NAME" : roleAndName[1];
    return "“"
        + capital(roleAndName[0])
        + "”"
        + (name.startsWith("NAME") ? "" : " set to " + (name.isEmpty() ? "None" : name));
  }

  private static String capital(String word) {
    return word.isEmpty()
        ? word
        : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }
}
