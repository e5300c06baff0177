package org.rivalry.importers.internal.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A cell that holds a list, as PsychoPy, NumPy, R and jsPsych write it. */
public final class ListCell {
  private static final String SEPARATOR = CellText.BETWEEN_ITEMS;
  private static final Pattern BARE_NUMBERS =
      Pattern.compile("\\d+\\.\\d+[, ] ?\\d+\\.\\d.*|[\\d.,]+ ?[;|] ?\\d.*");
  private static final Pattern QUOTED = Pattern.compile("(?s)[ub]?(['\"])(.*)\\1");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|(['\"\\\\/]))");
  private static final Pattern NUMPY_SCALAR =
      Pattern.compile("\\b(?:np|numpy)\\.(?:(True|False)_|(?!array)\\w+\\(('[^']*'|[^()]*)\\))");
  private static final Pattern ARRAY =
      Pattern.compile(
          "\\b(?:np\\.|numpy\\.)?(?:array|tensor|deque|list)\\((\\[[^()]*]|[^(),\\[]*)"
              + "(?:,\\s*\\w+=[^()]*)?\\)");
  private static final Pattern RECORD = Pattern.compile("(?s)(?:\\{|[\\w.]+\\()(.*[:=].*)[})]");
  private static final List<String> PRINTED_SEPARATORS = List.of(";", "|", ",");

  private ListCell() {}

  public static String of(List<String> items) {
    return items.stream().map(item -> item + SEPARATOR).collect(Collectors.joining("", "[", "]"));
  }

  /** The cell without the names of types that NumPy and R print around its values. */
  public static String withoutTypes(String cell) {
    char last = cell.isEmpty() ? ' ' : cell.charAt(cell.length() - 1);
    if (last != ')' && last != ']' && last != '}' && last != '_') {
      return cell;
    }
    String text = cell.contains("np.") || cell.contains("numpy.") ? withoutScalars(cell) : cell;
    if (text.startsWith("c(") && text.endsWith(")")) {
      return "[" + text.substring(2, text.length() - 1) + "]";
    }
    return text.contains("(") ? ARRAY.matcher(text).replaceAll("$1") : text;
  }

  /** Whether it is in brackets, or is plainly several numbers. */
  public static boolean isList(String cell) {
    return isBracketed(cell) || BARE_NUMBERS.matcher(cell).matches();
  }

  /** A cell that is not a list has one item, or none if its value is missing. */
  public static List<String> items(String cell) {
    if (isBracketed(cell) && cell.startsWith(SEPARATOR, cell.length() - 2)) {
      return List.of(cell.substring(1, cell.length() - 2).split(SEPARATOR, -1));
    }
    List<String> items = parts(cell);
    // A matrix of one row, or of one column, is a list too.
    if (items.size() == 1 && isBracketed(cell) && isBracketed(items.get(0))) {
      items = parts(items.get(0));
    }
    return items.stream()
        .map(item -> isBracketed(item) && parts(item).size() == 1 ? parts(item).get(0) : item)
        .map(ListCell::unquoted)
        .toList();
  }

  /**
   * For a list of objects or of tuples, each one's values by their names, or by their numbers from
   * 1. Empty for any other cell.
   */
  public static List<Map<String, String>> records(String cell) {
    if (!isBracketed(cell) || cell.startsWith(SEPARATOR, cell.length() - 2)) {
      return List.of();
    }
    List<Map<String, String>> records = parts(cell).stream().map(ListCell::members).toList();
    return records.stream().allMatch(Map::isEmpty) ? List.of() : records;
  }

  private static Map<String, String> members(String item) {
    Map<String, String> members = new LinkedHashMap<>();
    Matcher named = RECORD.matcher(item);
    if (isBracketed(item)) {
      parts(item).forEach(part -> members.put(String.valueOf(members.size() + 1), unquoted(part)));
    } else if (named.matches()) {
      for (String member : Brackets.split(named.group(1), ",")) {
        List<String> sides = Brackets.split(member, ":=");
        if (sides.size() == 2) {
          members.put(unquoted(sides.get(0)), unquoted(sides.get(1)));
        }
      }
    }
    return members;
  }

  private static List<String> parts(String cell) {
    String inside = (isBracketed(cell) ? cell.substring(1, cell.length() - 1) : cell).strip();
    if (inside.isEmpty() || CellText.isMissing(cell)) {
      return List.of();
    }
    for (String separator : PRINTED_SEPARATORS) {
      List<String> parts =
          inside.contains(separator) ? Brackets.split(inside, separator) : List.of();
      if (parts.size() > 1) {
        // Python ends a tuple of one with a comma.
        return inside.endsWith(separator) ? parts.subList(0, parts.size() - 1) : parts;
      }
    }
    return Brackets.split(inside, " \t\r\n\u00a0").stream()
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static String withoutScalars(String cell) {
    String text = NUMPY_SCALAR.matcher(cell).replaceAll("$1$2");
    return NUMPY_SCALAR.matcher(cell).matches() ? unquoted(text) : text;
  }

  private static String unquoted(String item) {
    Matcher quoted = QUOTED.matcher(item);
    if (!quoted.matches()) {
      return item;
    }
    return ESCAPE
        .matcher(quoted.group(2))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private static boolean isBracketed(String cell) {
    return cell.startsWith("[") && cell.endsWith("]") || cell.startsWith("(") && cell.endsWith(")");
  }
}
