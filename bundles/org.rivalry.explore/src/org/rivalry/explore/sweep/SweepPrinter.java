package org.rivalry.explore.sweep;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Column;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.engine.Decibels;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.task.Format;
import org.rivalry.experiment.task.Output;

/** Prints a sweep's rows as they come, so no format needs them all at once. */
final class SweepPrinter {
  private static final int NUMBER_WIDTH = 8;
  private static final int STATUS_WIDTH = 12;
  private static final List<String> CYCLE_HEADINGS =
      List.of("Status", "Dom. (s)", "Supp. (s)", "S_B", "S_S", "Depth", "Depth (dB)");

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
    List<Object> headings = new ArrayList<>();
    for (Axis axis : sweep.grid().axes()) {
      headings.addAll(isRate(axis) ? List.of(axis.name(), "dB/s") : List.of(axis.name()));
    }
    int status = headings.size();
    headings.addAll(CYCLE_HEADINGS);
    headings.addAll(sweep.isNoisy() ? List.of("Dom. CV", "Supp. CV") : List.of());
    int[] widths = new int[headings.size()];
    boolean[] toTheRight = new boolean[headings.size()];
    for (int i = 0; i < widths.length; i++) {
      boolean isStatus = i == status;
      widths[i] =
          isStatus ? STATUS_WIDTH : Math.max(NUMBER_WIDTH, headings.get(i).toString().length());
      toTheRight[i] = !isStatus;
    }
    out.write(TextTable.line(headings, widths, toTheRight));
    rows.write(
        (batch, text) -> {
          for (List<Object> row : batch) {
            text.write(TextTable.line(forPeople(row), widths, toTheRight));
          }
        },
        out);
  }

  private List<Object> forPeople(List<Object> row) {
    List<Axis> axes = sweep.grid().axes();
    List<Object> cells = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      cells.add(row.get(i));
      if (isRate(axes.get(i))) {
        cells.add(TextTable.fixed(Decibels.perSecond((Double) row.get(i)), 2));
      }
    }
    Map<String, Object> cycle = JsonOutput.object(sweep.columns(), row);
    ToDoubleFunction<String> value = key -> (Double) cycle.getOrDefault(key, Double.NaN);
    cells.addAll(
        List.of(
            row.get(axes.size()),
            TextTable.fixed(value.applyAsDouble("dominance_ms") / 1000, 3),
            TextTable.fixed(value.applyAsDouble("suppression_ms") / 1000, 3),
            TextTable.fixed(value.applyAsDouble("breakthrough_threshold"), 4),
            TextTable.fixed(value.applyAsDouble("suppression_threshold"), 4),
            TextTable.fixed(value.applyAsDouble("depth"), 4),
            TextTable.fixed(value.applyAsDouble("depth_db"), 2)));
    if (sweep.isNoisy()) {
      cells.add(TextTable.fixed(value.applyAsDouble("dominance_cv"), 3));
      cells.add(TextTable.fixed(value.applyAsDouble("suppression_cv"), 3));
    }
    return cells;
  }

  private boolean isRate(Axis axis) {
    return axis.name().equals(sweep.experiment().setup().model().roles().rate());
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
