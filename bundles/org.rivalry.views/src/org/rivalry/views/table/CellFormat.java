package org.rivalry.views.table;

import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final Pattern LEADING_NUMBER =
      Pattern.compile("(< ?|)([-+]?\\d*\\.?\\d+)(?![\\w.-])");

  private CellFormat() {}

  static String shown(Object cell) {
    if (cell instanceof Term term) {
      return term.label();
    }
    return cell instanceof Double number ? Numbers.forPeople(number) : cell.toString();
  }

  /** The number that a cell is or begins with, as "3.9 (0.4)" and "&lt; .001" do; else NaN. */
  static double number(Object cell) {
    if (cell instanceof Number number) {
      return number.doubleValue();
    }
    Matcher lead = LEADING_NUMBER.matcher(shown(cell));
    if (!lead.lookingAt()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(lead.group(2));
    return lead.group(1).isEmpty() ? value : Math.nextDown(value);
  }

  /** Numbers before text, and cells without a value last in either direction. */
  static Comparator<Object> order(boolean rising) {
    Comparator<Object> values =
        (one, other) -> {
          double first = number(one);
          double second = number(other);
          int kinds = Double.compare(first, second);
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

  /** A table as it reads on the screen, with the three rules of a journal's. */
  static String forDocument(Table table, List<List<Object>> rows) {
    StringBuilder html =
        new StringBuilder("<meta charset=\"utf-8\"><p><i>" + marked(table.title()) + "</i></p>");
    html.append(
        "<table style=\"border-collapse:collapse;border-top:1px solid;border-bottom:1px solid\"><tr>");
    table
        .columns()
        .forEach(
            column ->
                html.append(
                    "<th style=\"border-bottom:1px solid;padding:2px 6px\">"
                        + marked(column.label())
                        + "</th>"));
    for (List<Object> row : rows) {
      html.append("</tr><tr>");
      row.forEach(
          cell ->
              html.append(
                  "<td style=\"padding:2px 6px;text-align:"
                      + (cell instanceof Number ? "right" : "left")
                      + "\">"
                      + escaped(shown(cell))
                      + "</td>"));
    }
    return html.append("</tr></table>").toString();
  }

  private static String marked(String markup) {
    return Markup.runs(markup).stream()
        .map(
            run ->
                switch (run.level()) {
                  case BASE -> escaped(run.text());
                  case SUBSCRIPT -> "<sub>" + escaped(run.text()) + "</sub>";
                  case SUPERSCRIPT -> "<sup>" + escaped(run.text()) + "</sup>";
                })
        .collect(Collectors.joining());
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String field(Object cell, char mark) {
    // A number that is set for a paper, such as ".05", is text in its table.
    if (cell instanceof Number || shown(cell).matches("-?\\d*\\.\\d+")) {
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
