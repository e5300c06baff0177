package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.regimes.RegimeTables;
import org.rivalry.explore.trials.Pool;
import org.rivalry.extensions.run.ModelReports;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = "Gives the regimes' boundaries, and the cycle's time in each.",
    footer = {
      "  rivalry regimes --set a=3.5",
      "  rivalry regimes --set gamma=6.3dB/s --out regimes"
    })
final class RegimesCommand implements Command {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An experiment file. Without one, the paper's values hold.")
  private @Nullable Path file;

  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    Experiment experiment = options.single(file, session);
    Setup setup = experiment.setup();
    Table boundaries = RegimeTables.boundaries(setup);
    Cycle cycle = Pool.cycle(setup, experiment.simulation(), threads.count(), session.progress());
    Table shares = RegimeTables.shares(setup, cycle);
    output.save(
        session,
        "Regimes",
        experiment,
        file,
        results -> results.add(ModelReports.regimes(setup, cycle)));
    switch (format) {
      case TABLE -> describe(experiment, boundaries, cycle, session.out());
      case CSV -> CsvOutput.write(oneRow(boundaries, shares), session.out());
      case JSON -> JsonOutput.write(json(boundaries, shares, cycle), session.out());
    }
    return Commands.DONE;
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
    out.write(ModelReports.describe(experiment) + "\n");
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
