package org.rivalry.paper;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.common.Column;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.solving.TrialMeans;

/** The paper's grid search: how far each g_m and m is from the human durations. */
public record LossMap(double[] gM, double[] m, List<Cell> cells) {
  /**
   * One pair of values; g_m varies fastest in the list.
   *
   * @param durationsS the mean duration at each human rate, NaN where a trial has too few periods
   */
  public record Cell(double gM, double m, double[] durationsS) {
    public double lossS() {
      return IntStream.range(0, durationsS.length)
          .mapToDouble(i -> Math.abs(durationsS[i] - HumanMeans.PUBLISHED.get(i).durationS()))
          .sum();
    }
  }

  static LossMap of(Setup setup, Simulation simulation, Workers workers) {
    double[] gM = new Range(1, 3).spaced(21);
    double[] m = new Range(0.1, 1).spaced(10);
    return new LossMap(
        gM,
        m,
        workers.map(
            gM.length * m.length,
            (i, progress) ->
                cell(
                    setup.with("g_m", gM[i % gM.length]).with("m", m[i / gM.length]),
                    simulation,
                    progress)));
  }

  private static Cell cell(Setup setup, Simulation simulation, Progress progress) {
    double[] durationsS =
        HumanMeans.PUBLISHED.stream()
            .map(human -> simulation.trial(setup.withRate(human.gamma()), progress))
            .mapToDouble(trial -> TrialMeans.of(trial).durationMs() / 1000)
            .toArray();
    return new Cell(setup.get("g_m"), setup.get("m"), durationsS);
  }

  public Cell best() {
    // NaN sorts after every number.
    return cells.stream().min(Comparator.comparingDouble(Cell::lossS)).orElseThrow();
  }

  public long emptyCells() {
    return cells.stream().filter(cell -> Double.isNaN(cell.lossS())).count();
  }

  public Table table() {
    Table.Builder table =
        Table.named("loss-map", "The grid search")
            .column("g_m", "g_{M}")
            .column("m", "M")
            .column("slow_s", "Duration at 2.1 dB/s", Column.Kind.NUMBER, "s")
            .column("mid_s", "Duration at 4.2 dB/s", Column.Kind.NUMBER, "s")
            .column("fast_s", "Duration at 6.3 dB/s", Column.Kind.NUMBER, "s")
            .column("loss_s", "Loss", Column.Kind.NUMBER, "s");
    cells.forEach(
        cell ->
            table.row(
                cell.gM(),
                cell.m(),
                cell.durationsS()[0],
                cell.durationsS()[1],
                cell.durationsS()[2],
                cell.lossS()));
    return table.build();
  }
}
