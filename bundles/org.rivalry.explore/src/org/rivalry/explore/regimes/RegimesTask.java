package org.rivalry.explore.regimes;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.task.ExperimentReport;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.explore.simulate.CycleText;
import org.rivalry.explore.simulate.SimulateTask;

/** {@code rivalry regimes}, and a part of every run. */
public final class RegimesTask implements Task<Request, Cycle> {
  @Override
  public Usage usage() {
    return new Usage(
        "regimes",
        "Regimes",
        Usage.Input.EXPERIMENT,
        """
        Gives the regimes' boundaries, and the cycle's time in each.
        rivalry regimes --set a=3.5
        rivalry regimes --set gamma=6.3dB/s --out regimes
        """);
  }

  @Override
  public boolean isAskedBy(Experiment experiment) {
    return true;
  }

  @Override
  public Request settings(Request request) {
    // The command refuses a model that has no boundaries before it simulates.
    if (!request.caller().isRun()) {
      RegimeTables.boundaries(request.experiment().setup());
    }
    return request;
  }

  @Override
  public Cycle compute(Request request, Progress progress) {
    return SimulateTask.cycle(request, progress);
  }

  @Override
  public void report(Cycle cycle, Request request, Results results, Progress progress) {
    results.add(report(request.experiment().setup(), cycle));
  }

  @Override
  public void print(Cycle cycle, Request request, Output output) throws IOException {
    Table boundaries = RegimeTables.boundaries(request.experiment().setup());
    Table shares = RegimeTables.shares(request.experiment().setup(), cycle);
    output.print(
        out -> describe(request.experiment(), boundaries, cycle, out),
        () -> oneRow(boundaries, shares),
        () -> json(boundaries, shares, cycle));
  }

  public static Report report(Setup setup, Cycle cycle) {
    Report.Builder report = Report.titled("Regimes").section("Regimes");
    if (!MinimalEquations.describe(setup)) {
      return report.paragraph("This model has no closed-form regimes.").build();
    }
    if (cycle.status() == Status.NOISY) {
      report.paragraph(RegimeTables.WITH_NOISE);
    }
    return report
        .figure(RegimeFigure.of(RegimePlane.around(setup, cycle, "a"), cycle))
        .table(RegimeTables.shares(setup, cycle))
        .attachment(RegimeTables.boundaries(setup))
        .build();
  }

  private static Table oneRow(Table boundaries, Table shares) {
    Table.Builder table = Table.named("regimes", "Regimes").columns(boundaries.columns());
    shares.texts("regime").forEach(regime -> table.column("share_" + regime, "Share of " + regime));
    List<Object> row = new ArrayList<>(boundaries.rows().get(0));
    DoubleStream.of(shares.numbers("share")).forEach(row::add);
    return table.row(row).build();
  }

  private static Map<String, Object> json(Table boundaries, Table shares, Cycle cycle) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("boundaries", JsonOutput.object(boundaries.columns(), boundaries.rows().get(0)));
    json.put("regimes", shares);
    json.put("cycle", JsonOutput.object(Cycle.COLUMNS, cycle.cells()));
    return json;
  }

  private static void describe(Experiment experiment, Table boundaries, Cycle cycle, Writer out)
      throws IOException {
    double fullContrast = experiment.setup().fullContrast();
    ToDoubleFunction<String> value = key -> boundaries.numbers(key)[0];
    out.write(ExperimentReport.describe(experiment) + "\n");
    TextTable.write(
        "Boundaries, in the target's drive",
        List.of(
            List.of(
                "The target escapes above",
                CycleText.drive(value.applyAsDouble("target_escapes_above"), fullContrast)),
            List.of(
                "The mask escapes below",
                CycleText.drive(value.applyAsDouble("mask_escapes_below"), fullContrast)),
            List.of(
                "Stationary depth", CycleText.drive(value.applyAsDouble("stationary_depth"), 0))),
        out);
    TextTable.write(
        "Competition",
        List.of(
            List.of(
                "Winner takes all",
                boundaries.rows().get(0).get(boundaries.indexOf("winner_takes_all"))),
            List.of(
                "Eigenvalue of the rates' difference",
                TextTable.quantity(value.applyAsDouble("difference_eigenvalue"), "per ms")),
            List.of(
                "Eigenvalue of the rates' sum",
                TextTable.quantity(value.applyAsDouble("sum_eigenvalue"), "per ms"))),
        out);
    if (cycle.status() == Status.NOISY) {
      out.write("\n" + RegimeTables.WITH_NOISE + "\n");
    } else if (cycle.status() != Status.PERIODIC) {
      out.write(
          "\nThere is no cycle to place ("
              + cycle.status().id()
              + "). "
              + cycle.status().meaning()
              + "\n");
      return;
    }
    Stationary stationary = Stationary.of(experiment.setup());
    Table.Builder shares =
        Table.named("regimes", "The cycle's time in each regime")
            .column("regime", "Regime")
            .column("name", "")
            .column("share", "Time (%)");
    for (Regime regime : Regime.values()) {
      shares.row(
          regime.id(), regime.title(), TextTable.fixed(100 * stationary.share(regime, cycle), 1));
    }
    TextTable.write(shares.build(), out);
  }
}
