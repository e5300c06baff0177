package org.rivalry.explore.sweep;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Column;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.engine.Status;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.task.Format;
import org.rivalry.experiment.task.Output;

/** Prints a sweep's rows as they come, so no format needs them all at once. */
final class SweepPrinter {
  private static final int NUMBER_WIDTH = 8;
  private static final int WORD_WIDTH = 12;

  /** Writes all the rows in a format. */
  @FunctionalInterface
  interface Rows {
    void write(Sweep.RowFormat format, Writer out) throws IOException;
  }

  private final Sweep sweep;

  SweepPrinter(Sweep sweep) {
    this.sweep = sweep;
  }

  /** The one that was asked for, or else CSV, unless a person is reading. */
  static Format formatOf(Output output) {
    return output.chosen().orElse(output.isWatched() ? Format.TABLE : Format.CSV);
  }

  void print(Rows rows, Output output) throws IOException {
    Writer out = output.writer();
    switch (formatOf(output)) {
      case CSV -> {
        new CsvOutput(out).header(sweep.columns());
        rows.write(Sweep.RowFormat.CSV, out);
      }
      case JSON -> printJson(rows, out);
      case TABLE -> printTable(rows, out);
    }
  }

  private void printJson(Rows rows, Writer out) throws IOException {
    List<Column> columns = sweep.columns();
    out.write("[");
    rows.write(
        (batch, text) -> {
          for (List<Object> row : batch) {
            StringWriter object = new StringWriter();
            JsonOutput.write(JsonOutput.object(columns, row), object);
            text.write(",\n" + object.toString().indent(2).stripTrailing());
          }
        },
        new WithoutFirstComma(out));
    out.write("\n]\n");
  }

  private void printTable(Rows rows, Writer out) throws IOException {
    SweepTable table = new SweepTable(sweep);
    List<ShownColumn> columns = ShownColumn.of(table.of(List.of()));
    List<String> headings = columns.stream().map(each -> Markup.plain(each.heading())).toList();
    int wordWidth =
        Stream.concat(
                sweep.grid().setups(sweep.experiment().model()).stream()
                    .map(setup -> setup.paradigm().id())
                    .filter(any -> sweep.grid().axis(Axis.PARADIGM).isPresent()),
                Stream.of(sweep.hasPresentations() ? Status.PRESENTATIONS.id() : ""))
            .mapToInt(String::length)
            .reduce(WORD_WIDTH, Math::max);
    int[] widths = new int[columns.size()];
    boolean[] toTheRight = new boolean[columns.size()];
    for (int i = 0; i < widths.length; i++) {
      toTheRight[i] = columns.get(i).isNumeric();
      widths[i] = Math.max(toTheRight[i] ? NUMBER_WIDTH : wordWidth, headings.get(i).length());
    }
    out.write(TextTable.line(headings, widths, toTheRight));
    rows.write(
        (batch, text) -> {
          for (List<Object> row : table.of(batch).rows()) {
            text.write(
                TextTable.line(
                    columns.stream().map(each -> each.text(row)).toList(), widths, toTheRight));
          }
        },
        out);
  }

  /** Rows are spelt on many threads, none of which knows that it has the first. */
  @NonNullByDefault({})
  private static final class WithoutFirstComma extends FilterWriter {
    private boolean started;

    WithoutFirstComma(Writer out) {
      super(out);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
      int skipped = started ? 0 : 1;
      started = true;
      out.write(text, offset + skipped, length - skipped);
    }
  }
}
