package org.rivalry.importers.internal.sheet;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A cell that holds a list, as PsychoPy and jsPsych write it. */
public final class ListCell {
  /** Stands between the items of a list made here, which may themselves hold commas. */
  static final String SEPARATOR = "\u001f";

  private static final Pattern BARE_NUMBERS =
      Pattern.compile("\\d+\\.\\d+[, ] ?\\d+\\.\\d.*|[\\d.,]+ ?[;|] ?\\d.*");
  private static final Pattern QUOTED = Pattern.compile("^u?(['\"])(.*)\\1$");

  private ListCell() {}

  public static String of(List<String> items) {
    return items.stream().map(item -> item + SEPARATOR).collect(Collectors.joining("", "[", "]"));
  }

  /** Whether it is in brackets, or is plainly several numbers. */
  public static boolean isList(String cell) {
    return isBracketed(cell) || BARE_NUMBERS.matcher(cell).matches();
  }

  /** A cell that is not a list has one item, or none if its value is missing. */
  public static List<String> items(String cell) {
    String inside = isBracketed(cell) ? cell.substring(1, cell.length() - 1) : cell;
    if (inside.endsWith(SEPARATOR)) {
      return List.of(inside.substring(0, inside.length() - 1).split(SEPARATOR, -1));
    }
    if (inside.isBlank() || CellText.isMissing(cell)) {
      return List.of();
    }
    String separator =
        Stream.of(";", "|", ",")
            .filter(inside::contains)
            .findFirst()
            .map(Pattern::quote)
            .orElse("");
    boolean oneName = QUOTED.matcher(inside.strip()).matches() && !inside.contains("' '");
    String[] items =
        separator.isEmpty() && oneName
            ? new String[] {inside}
            : inside.strip().split(separator.isEmpty() ? "\\s+" : separator);
    return Stream.of(items).map(item -> QUOTED.matcher(item.strip()).replaceFirst("$2")).toList();
  }

  private static boolean isBracketed(String cell) {
    return cell.startsWith("[") && cell.endsWith("]") || cell.startsWith("(") && cell.endsWith(")");
  }
}
