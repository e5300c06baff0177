package org.rivalry.charts.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.Table;

/** Lines up cells in columns, for people: numbers to the right, text to the left. */
public final class TextTable {
  private static final String GAP = "  ";

  private TextTable() {}

  /** Writes a table under its title and its headings, after a blank line. */
  public static void write(Table table, Writer out) throws IOException {
    List<ShownColumn> columns = ShownColumn.withValues(table);
    List<List<String>> rows = new ArrayList<>();
    rows.add(columns.stream().map(column -> Markup.plain(column.heading())).toList());
    table.rows().forEach(row -> rows.add(columns.stream().map(each -> each.text(row)).toList()));
    boolean[] numeric = new boolean[columns.size()];
    for (int i = 0; i < numeric.length; i++) {
      numeric[i] = columns.get(i).isNumeric();
    }
    write(Markup.plain(table.title()), rows, numeric, out);
  }

  /** Writes pairs of a name and what it stands for under a title, after a blank line. */
  public static void write(String title, List<List<String>> pairs, Writer out) throws IOException {
    write(title, pairs, new boolean[2], out);
  }

  private static void write(String title, List<List<String>> rows, boolean[] toTheRight, Writer out)
      throws IOException {
    int[] widths = new int[toTheRight.length];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], width(row.get(i))));
    }
    out.write("\n" + printable(title) + "\n");
    for (List<String> row : rows) {
      out.write(line(row, widths, toTheRight));
    }
  }

  /** One indented line, with its end. */
  public static String line(List<String> cells, int[] widths, boolean[] toTheRight) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String text = printable(cells.get(i));
      String padding = " ".repeat(Math.max(0, widths[i] - width(text)));
      line.append(GAP).append(toTheRight[i] ? padding + text : text + padding);
    }
    return line.toString().stripTrailing() + "\n";
  }

  /** A file's text must not be able to steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
