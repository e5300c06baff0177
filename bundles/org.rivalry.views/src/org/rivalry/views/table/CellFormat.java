package org.rivalry.views.table;

import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.Html;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.Column;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;
import org.rivalry.common.text.NaturalOrder;
import org.rivalry.common.text.Term;

/** How the rows of a table sort and paste. */
final class CellFormat {
  private CellFormat() {}

  /** NaN for a cell that is no number. */
  static double number(Object cell) {
    return cell instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Numbers before text, and cells without a value last in either direction. */
  static Comparator<List<Object>> order(ShownColumn column, boolean rising) {
    Comparator<List<Object>> values =
        Comparator.<List<Object>>comparingDouble(row -> number(column.value(row)))
            .thenComparing(
                row -> column.value(row) instanceof Number ? "" : column.text(row),
                NaturalOrder::compare);
    return Comparator.<List<Object>, Boolean>comparing(
            row -> ShownColumn.isEmpty(column.value(row)))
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
  static String forDocument(String title, List<ShownColumn> columns, List<List<Object>> rows) {
    StringBuilder html =
        new StringBuilder("<meta charset=\"utf-8\"><p><i>" + Html.marked(title) + "</i></p>");
    html.append(
        "<table style=\"border-collapse:collapse;border-top:1px solid;border-bottom:1px solid\"><tr>");
    for (ShownColumn column : columns) {
      html.append("<th style=\"border-bottom:1px solid;padding:2px 6px\">");
      html.append(Html.marked(column.heading()) + "</th>");
    }
    for (List<Object> row : rows) {
      html.append("</tr><tr>");
      for (ShownColumn column : columns) {
        html.append("<td style=\"padding:2px 6px;text-align:");
        html.append(column.isNumeric() ? "right\">" : "left\">");
        html.append(Html.marked(column.markup(row)) + "</td>");
      }
    }
    return html.append("</tr></table>").toString();
  }

  private static String field(Object cell, char mark) {
    if (cell instanceof Number) {
      return Table.text(cell).replace('.', mark);
    }
    String text =
        CsvOutput.asText(cell instanceof Term term ? Markup.plain(term.label()) : cell.toString());
    return text.chars().anyMatch(c -> "\t\r\n\"".indexOf(c) >= 0)
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
