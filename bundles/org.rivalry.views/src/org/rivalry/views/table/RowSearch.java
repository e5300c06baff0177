package org.rivalry.views.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.ShownColumn;

/**
 * Finds the rows that hold some typed words. Parts between semicolons must all hold, and a part
 * such as {@code p < 0.05} compares the column whose heading begins so.
 */
final class RowSearch {
  private static final Pattern COMPARISON =
      Pattern.compile("(.+?)\\s*([<>=])\\s*(-?\\d*[.,]?\\d+)");

  private RowSearch() {}

  static Predicate<List<Object>> of(String typed, List<ShownColumn> columns) {
    return Stream.of(typed.toLowerCase(Locale.ROOT).split(";"))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .map(part -> comparison(part, columns).orElseGet(() -> words(part, columns)))
        .reduce(row -> true, Predicate::and);
  }

  private static Predicate<List<Object>> words(String part, List<ShownColumn> columns) {
    List<String> words = List.of(part.split("\\s+"));
    return row -> {
      String text =
          columns.stream()
              .map(column -> column.text(row))
              .collect(Collectors.joining("\t"))
              .toLowerCase(Locale.ROOT);
      return words.stream().allMatch(text::contains);
    };
  }

  private static Optional<Predicate<List<Object>>> comparison(
      String part, List<ShownColumn> columns) {
    Matcher pieces = COMPARISON.matcher(part);
    if (!pieces.matches()) {
      return Optional.empty();
    }
    double limit = Double.parseDouble(pieces.group(3).replace(',', '.'));
    int sign = "<=>".indexOf(pieces.group(2)) - 1;
    List<String> headings =
        columns.stream()
            .map(each -> Markup.plain(each.heading()).toLowerCase(Locale.ROOT))
            .toList();
    return headings.stream()
        .filter(heading -> heading.startsWith(pieces.group(1)))
        .min(Comparator.comparingInt(String::length))
        .map(headings::indexOf)
        .map(
            index ->
                row ->
                    Math.signum(CellFormat.number(columns.get(index).value(row)) - limit) == sign);
  }
}
