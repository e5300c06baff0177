package org.rivalry.explore.sweep;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Column;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.NotANumber;
import org.rivalry.common.text.Message;
import org.rivalry.common.work.InOrder;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Grid;
import org.rivalry.explore.axes.CycleColumns;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.trials.Outcome;
import org.rivalry.explore.trials.Percepts;
import org.rivalry.explore.trials.Pool;

/**
 * The settled cycle at every cell of an experiment's sweep. Rows come in the grid's order, and each
 * depends on its cell alone, so neither threads nor shards change a byte. Noisy cells all draw the
 * same noise, so that they differ by their parameters and not by chance.
 */
public final class Sweep {
  /** The stem of the name of a sweep's table. */
  public static final String NAME = "sweep";

  static final String FILE = NAME + ".csv";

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
  private final Grid grid;
  private final CellSetups cells;
  private final int threads;
  private final boolean noisy;
  private final Setup typical;
  private final Set<Schedule.Yield> yields;

  /** Throws {@link BadInputException} if nothing is varied, or an axis does not suit the model. */
  public Sweep(Experiment experiment, int threads) {
    grid = SweepKeys.inUse(experiment);
    if (grid.isEmpty()) {
      Grid asked = experiment.get(SweepKeys.VARY);
      asked.axes().forEach(axis -> asked.requireFree(axis, experiment.model()));
      throw new BadInputException(
          "",
          "There is nothing to vary.",
          Message.either(
              Message.format(
                  "Give %s, or an experiment file with a [sweep] section.",
                  SweepKeys.VARY.ref().placeholder("NAME=FROM:TO:COUNT")),
              "Add a parameter on the Sweep page."));
    }
    this.experiment = experiment;
    this.cells = new CellSetups(experiment, grid);
    this.threads = threads;
    List<Setup> corners = grid.corners(experiment.model());
    typical =
        Collections.max(
            corners,
            Comparator.comparing(ModelAxes::hasThresholds).thenComparingDouble(Setup::rate));
    yields = corners.stream().map(Setup::yields).collect(Collectors.toSet());
    noisy =
        corners.stream()
            .anyMatch(corner -> NotANumber.attempt(corner::isNoisy).orElseGet(experiment::isNoisy));
  }

  public Experiment experiment() {
    return experiment;
  }

  public Grid grid() {
    return grid;
  }

  /** Whether any cell has noise. */
  public boolean isNoisy() {
    return noisy;
  }

  boolean hasPresentations() {
    return yields.contains(Schedule.Yield.PRESENTATIONS);
  }

  /** Whether any cell yields periods or a wait. */
  boolean hasDurations() {
    return !yields.equals(Set.of(Schedule.Yield.PRESENTATIONS));
  }

  /** What is varied, then the cycle's columns, and those of any noise and any presentations. */
  public List<Column> columns() {
    List<Column> results = new ArrayList<>(CycleColumns.inModelUnits(typical));
    results.addAll(noisy ? Pool.COLUMNS : List.of());
    results.addAll(hasPresentations() ? Percepts.columns(typical) : List.of());
    return Stream.concat(cells.columns(results).stream(), results.stream()).toList();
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
    // Threads that would have no cell share out the trials instead.
    int threadsPerCell = Math.max(1, threads / Math.max(1, to - from));
    new InOrder(threads, progress)
        .run(
            from,
            to,
            (start, end, cancelling) -> {
              StringWriter text = new StringWriter();
              format.write(rows(start, end, threadsPerCell, cancelling), text);
              return text.toString();
            },
            sink);
  }

  /** The setup that names the results: one with a contrast ramp, if any cell has one. */
  Setup typical() {
    return typical;
  }

  Setup setupOf(List<Object> row) {
    return cells.setup(row.subList(0, grid.axes().size()));
  }

  /** The header as a line of CSV, without its end. */
  String header() {
    return String.join(",", columns().stream().map(Column::key).toList());
  }

  /** The row that a cell has when this is its outcome. */
  List<Object> row(int cell, CellResult outcome) {
    List<Object> row = cells.values(cell);
    row.addAll(outcome.cells());
    return row;
  }

  private List<List<Object>> rows(int from, int to, int threadsPerCell, Progress progress) {
    List<List<Object>> rows = new ArrayList<>(to - from);
    for (int cell = from; cell < to; cell++) {
      progress.stopIfCancelled();
      List<Object> row = cells.values(cell);
      Setup setup = cells.setup(row);
      row.addAll(
          NotANumber.attempt(() -> outcome(setup, threadsPerCell, progress))
              .orElseGet(() -> withoutNoise(Outcome.none(Status.INVALID)))
              .cells());
      rows.add(row);
    }
    return rows;
  }

  private CellResult outcome(Setup setup, int threadsPerCell, Progress progress) {
    if (noisy && setup.isNoisy()) {
      Pool pool = Pool.of(setup, experiment.simulation(), threadsPerCell, progress);
      return result(pool.outcome(), pool.cells());
    }
    return withoutNoise(Outcome.of(setup, experiment.simulation(), 1, progress));
  }

  private CellResult withoutNoise(Outcome outcome) {
    return result(outcome, noisy ? Pool.cellsWithoutNoise(outcome.cycle()) : List.of());
  }

  private CellResult result(Outcome outcome, List<Object> spread) {
    return new CellResult(
        outcome.cycle(),
        spread,
        hasPresentations() ? Optional.of(outcome.percepts()) : Optional.empty());
  }
}
