package org.rivalry.views.table;

import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Column;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;

/** How the cells of a table read, sort and paste. */
final class CellFormat {
  private CellFormat() {}

  static String shown(Object cell) {
    if (cell instanceof Term term) {
      return term.label();
    }
    return cell instanceof Double number ? Numbers.forPeople(number) : cell.toString();
  }

  /** Numbers before text, and cells without a value last in either direction. */
  static Comparator<Object> order(boolean rising) {
    Comparator<Object> values =
        (one, other) -> {
          if (one instanceof Number first && other instanceof Number second) {
            return Double.compare(first.doubleValue(), second.doubleValue());
          }
          int kinds = Boolean.compare(other instanceof Number, one instanceof Number);
          return kinds != 0
              ? kinds
              : String.CASE_INSENSITIVE_ORDER.compare(shown(one), shown(other));
        };
    return Comparator.comparing(CellFormat::isEmpty)
        .thenComparing(rising ? values : values.reversed());
  }

  /**
   * Tab-separated text under a header, with every digit. Numbers take the locale's decimal mark,
   * because a German spreadsheet would read 1.5 as a date and 1.234 as a thousand and more.
   */
  static String forSpreadsheet(List<Column> columns, List<List<Object>> rows, Locale locale) {
    char mark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
    Stream<List<Object>> header =
        Stream.of(columns.stream().<Object>map(column -> Markup.plain(column.label())).toList());
    return Stream.concat(header, rows.stream())
        .map(
            row ->
                row.stream().map(cell -> field(cell, mark)).collect(Collectors.joining("\t"))
                    + System.lineSeparator())
        .collect(Collectors.joining());
  }

  private static String field(Object cell, char mark) {
    if (cell instanceof Number) {
      return Table.text(cell).replace('.', mark);
    }
    String text = CsvOutput.asText(shown(cell));
    return text.chars().anyMatch(c -> "\t\r\n\"".indexOf(c) >= 0)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  private static boolean isEmpty(Object cell) {
    return cell instanceof Double number ? !Double.isFinite(number) : cell.equals("");
  }
}
