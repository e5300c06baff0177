package org.rivalry.charts.text;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;

/** Lines up cells in columns, for people: numbers rounded and to the right, text to the left. */
public final class TextTable {
  private static final String GAP = "  ";

  private TextTable() {}

  /** Writes a table under its title and its columns' labels. */
  public static void write(Table table, Writer out) throws IOException {
    List<ShownColumn> columns = ShownColumn.withValues(table);
    List<List<Object>> rows = new ArrayList<>();
    rows.add(columns.stream().<Object>map(column -> Markup.plain(column.heading())).toList());
    table
        .rows()
        .forEach(row -> rows.add(columns.stream().<Object>map(each -> each.text(row)).toList()));
    int[] widths = new int[columns.size()];
    boolean[] numeric = new boolean[columns.size()];
    for (int i = 0; i < widths.length; i++) {
      numeric[i] = columns.get(i).isNumeric();
      for (List<Object> row : rows) {
        widths[i] = Math.max(widths[i], width(text(row.get(i))));
      }
    }
    out.write("\n" + Markup.plain(table.title()) + "\n");
    for (List<Object> row : rows) {
      out.write(line(row, widths, numeric));
    }
  }

  /** Writes rows of equal length under a title, after a blank line. */
  public static void write(String title, List<List<Object>> rows, Writer out) throws IOException {
    int columns = rows.get(0).size();
    int[] widths = new int[columns];
    boolean[] numeric = new boolean[columns];
    for (List<Object> row : rows) {
      for (int i = 0; i < columns; i++) {
        widths[i] = Math.max(widths[i], width(text(row.get(i))));
        numeric[i] |= row.get(i) instanceof Number;
      }
    }
    out.write("\n" + title + "\n");
    for (List<Object> row : rows) {
      out.write(line(row, widths, numeric));
    }
  }

  /** One indented line, with its end. */
  public static String line(List<Object> cells, int[] widths, boolean[] toTheRight) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String text = text(cells.get(i));
      String padding = " ".repeat(Math.max(0, widths[i] - width(text)));
      line.append(GAP).append(toTheRight[i] ? padding + text : text + padding);
    }
    return line.toString().stripTrailing() + "\n";
  }

  /** A number with a unit, or a dash if there is no value. */
  public static String quantity(double value, String unit) {
    return Double.isFinite(value)
        ? (Numbers.forPeople(value) + " " + unit).strip()
        : Numbers.forPeople(value);
  }

  /** A number with so many decimals, so that the points in a column line up. */
  public static Number fixed(double value, int decimals) {
    return Math.abs(value) < 1e9
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN)
        : Double.valueOf(value);
  }

  private static String text(Object cell) {
    if (cell instanceof Term term) {
      return text(term.label());
    }
    if (cell instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    if (cell instanceof BigDecimal number) {
      return number.toPlainString();
    }
    return cell instanceof Double number
        ? Numbers.forPeople(number)
        : cell.toString().replaceAll("\\p{Cc}", " ");
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
