package org.rivalry.analysis.sweep;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Fit;

/**
 * The loss against a fit's targets at every cell of its grid. A cell that lacks a cycle at any of
 * the rates has no loss.
 *
 * @param losses one row for each cell, with the column {@code loss} last
 */
public record GridSearch(Experiment experiment, Fit fit, Table losses) {
  public static final String LOSS = "loss";

  public static GridSearch run(Experiment experiment, Fit fit, int threads, Progress progress)
      throws IOException {
    Cells cells = new Cells(experiment, fit.grid());
    Table.Builder table =
        Table.named("fit-grid", "Loss at each cell of the grid")
            .columns(cells.columns())
            .column(LOSS, "Loss (" + fit.loss().unit() + ")");
    InOrder.Work<List<List<Object>>> work =
        (from, to, cancelling) ->
            IntStream.range(from, to)
                .mapToObj(
                    cell -> {
                      List<Object> row = cells.values(cell);
                      Setup setup = cells.setup(row);
                      row.add(
                          fit.targets().stream()
                              .mapToDouble(
                                  target ->
                                      fit.loss()
                                          .of(
                                              durationS(experiment, setup, target, cancelling)
                                                  - target.durationS()))
                              .sum());
                      return row;
                    })
                .toList();
    new InOrder(threads, progress)
        .run(0, fit.grid().cells(), work, rows -> rows.forEach(table::row));
    return new GridSearch(experiment, fit, table.build());
  }

  /** The first cell with the least loss, unless no cell has a loss. */
  public Optional<Integer> bestCell() {
    double[] loss = losses.numbers(LOSS);
    return IntStream.range(0, loss.length)
        .filter(cell -> !Double.isNaN(loss[cell]))
        .boxed()
        .min(Comparator.comparingDouble(cell -> loss[cell]));
  }

  /** The targets beside what the model gives at one cell. */
  public Table residuals(int cell, Progress progress) {
    Cells cells = new Cells(experiment, fit.grid());
    Setup setup = cells.setup(cells.values(cell));
    Table.Builder table =
        Table.named("fit-residuals", "The best cell against the targets")
            .column("rate_db_per_s", "Rate (dB/s)")
            .column("target_s", "Target (s)")
            .column("model_s", "Model (s)")
            .column("error_s", "Error (s)");
    for (Fit.Target target : fit.targets()) {
      double duration = durationS(experiment, setup, target, progress);
      table.row(target.rateDbPerS(), target.durationS(), duration, duration - target.durationS());
    }
    return table.build();
  }

  private static double durationS(
      Experiment experiment, Setup setup, Fit.Target target, Progress progress) {
    progress.stopIfCancelled();
    Setup atRate = setup.withRate(Numbers.tidy(Decibels.gamma(target.rateDbPerS())));
    return experiment.simulation().cycle(atRate, progress).durationMs() / 1000;
  }
}
