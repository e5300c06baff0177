package org.rivalry.analysis.sweep;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Column;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Grid;

/**
 * The settled cycle at every cell of an experiment's sweep. Rows come in the grid's order, and each
 * depends on its cell alone, so neither threads nor shards change a byte.
 */
public final class Sweep {
  /** The stem of the name of a sweep's table. */
  public static final String NAME = "sweep";

  public static final int MAX_THREADS = 1024;

  /** Spells a batch of rows. It is called on many threads at once. */
  @FunctionalInterface
  public interface RowFormat {
    /** Plain CSV rows. */
    RowFormat CSV =
        (rows, out) -> {
          CsvOutput csv = new CsvOutput(out);
          for (List<Object> row : rows) {
            csv.row(row);
          }
        };

    void write(List<List<Object>> rows, Writer out) throws IOException;
  }

  private final Experiment experiment;
  private final Cells cells;
  private final int threads;

  /** Throws {@link BadInputException} if nothing is varied, or an axis does not suit the model. */
  public Sweep(Experiment experiment, int threads) {
    if (experiment.sweep().isEmpty()) {
      throw new BadInputException(
          "",
          "There is nothing to vary.",
          "Give --vary NAME=FROM:TO:COUNT, or an experiment file with a [sweep] section.");
    }
    this.experiment = experiment;
    this.cells = new Cells(experiment, experiment.sweep());
    this.threads = threads;
  }

  public static int allCores() {
    return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  }

  public Experiment experiment() {
    return experiment;
  }

  public Grid grid() {
    return experiment.sweep();
  }

  /** What is varied, then the cycle's columns. */
  public List<Column> columns() {
    return Stream.concat(cells.columns().stream(), Cycle.COLUMNS.stream()).toList();
  }

  /** Computes all rows and writes them as they come, with no header. */
  public void writeRows(RowFormat format, Writer out, Progress progress) throws IOException {
    writeRows(
        0,
        grid().cells(),
        format,
        text -> {
          out.write(text);
          out.flush();
        },
        progress);
  }

  void writeRows(int from, int to, RowFormat format, InOrder.Sink<String> sink, Progress progress)
      throws IOException {
    new InOrder(threads, progress)
        .run(
            from,
            to,
            (start, end, cancelling) -> {
              StringWriter text = new StringWriter();
              format.write(rows(start, end, cancelling), text);
              return text.toString();
            },
            sink);
  }

  /** The header as a line of CSV, without its end. */
  String header() {
    return String.join(",", columns().stream().map(Column::key).toList());
  }

  /** The row that a cell has when this is its cycle. */
  List<Object> row(int cell, Cycle cycle) {
    List<Object> row = cells.values(cell);
    row.addAll(cycle.cells());
    return row;
  }

  private List<List<Object>> rows(int from, int to, Progress progress) {
    List<List<Object>> rows = new ArrayList<>(to - from);
    for (int cell = from; cell < to; cell++) {
      progress.stopIfCancelled();
      List<Object> row = cells.values(cell);
      row.addAll(experiment.simulation().cycle(cells.setup(row), progress).cells());
      rows.add(row);
    }
    return rows;
  }
}
