package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.data.text.ReportsCsv;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.TrialMeans;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.simulate.SimulatedReports;
import org.rivalry.explore.simulate.Trace;
import org.rivalry.explore.trials.Block;
import org.rivalry.explore.trials.Pool;
import org.rivalry.extensions.run.ModelReports;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = {
      "Simulates a trial, and finds the cycle that it settles into.",
      "With noise (--set sigma=...) it runs --trials trials, and gives their means and spread."
    },
    footer = {
      "  rivalry simulate --set a=3.5 --set gamma=2.1dB/s",
      "  rivalry simulate --solver euler --duration 60s --trace trace.csv",
      "  rivalry simulate --set sigma=0.001 --trials 300 --seed 1 --reports model.csv"
    })
final class SimulateCommand implements Command {
  private static final int MOST_SWITCHES_SHOWN = 12;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An experiment file. Without one, the paper's values hold.")
  private @Nullable Path file;

  @Mixin private ExperimentOptions options = new ExperimentOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--trace",
      paramLabel = "OUT.csv",
      description = "Writes the model's state over time, in the first trial.")
  private @Nullable Path trace;

  @Option(
      names = "--trace-every",
      paramLabel = "TIME",
      description = "The time between the trace's rows. The default is 10ms.")
  private @Nullable String traceEvery;

  @Option(
      names = "--reports",
      paramLabel = "OUT.csv",
      description =
          "Writes every trial's switches as an observer's reports, which 'rivalry analyze' reads.")
  private @Nullable Path reports;

  @Option(
      names = "--participant",
      paramLabel = "NAME",
      description = "Whose reports they are called. The default is model.")
  private @Nullable String participant;

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    Experiment experiment = options.single(file, session);
    OptionValue interval = OptionValue.orDefault("--trace-every", traceEvery, "10ms");
    double intervalMs = interval.read(SimulateCommand::intervalMs);
    refuseOverwriting();
    session.progress().starting("Simulating");
    Block block =
        OptionValue.orDefault("--participant", participant, Block.MODEL)
            .read(name -> new Block(name.strip(), experiment.setup(), experiment.simulation()));
    boolean keepsReports = reports != null || output.folder().isPresent();
    Optional<SimulatedReports> kept =
        keepsReports
            ? Optional.of(SimulatedReports.of(block, threads.count(), session.progress()))
            : Optional.empty();
    Simulated simulated =
        kept.map(SimulatedReports::simulated)
            .orElseGet(
                () ->
                    Simulated.of(
                        block.setup(), block.simulation(), threads.count(), session.progress()));
    @Nullable Path traceFile = trace;
    if (traceFile != null) {
      Trace sampled = interval.read(text -> Trace.every(simulated.trial(), intervalMs));
      AtomicFile.writeText(traceFile, out -> sampled.writeCsv(out, session.progress()));
    }
    @Nullable Path reportsFile = reports;
    if (reportsFile != null) {
      AtomicFile.writeText(reportsFile, out -> ReportsCsv.write(kept.orElseThrow().data(), out));
    }
    output.save(
        session,
        "Simulation",
        experiment,
        file,
        results -> results.add(kept.orElseThrow(), session.progress()));
    switch (format) {
      case TABLE -> describe(experiment, simulated, session.out());
      case CSV -> CsvOutput.write(simulated.switchTable(), session.out());
      case JSON -> JsonOutput.write(json(simulated), session.out());
    }
    if (format != Format.TABLE) {
      simulated.warnings().forEach(session.terminal()::warn);
    }
    warnOfUnused(session.terminal());
    return Commands.DONE;
  }

  private void warnOfUnused(Terminal terminal) {
    if (traceEvery != null && trace == null) {
      terminal.warn("No trace is written, so --trace-every is not used. Add --trace OUT.csv.");
    }
    if (participant != null && reports == null && output.folder().isEmpty()) {
      terminal.warn("No reports are written, so --participant is not used. Add --reports OUT.csv.");
    }
  }

  private static double intervalMs(String text) {
    double ms = Quantities.milliseconds(text);
    if (ms <= 0) {
      throw new BadInputException(
          "", "The rows need time between them.", "Give a time above 0, such as 10ms.");
    }
    return ms;
  }

  private void refuseOverwriting() {
    Set<Path> used = new HashSet<>();
    for (@Nullable Path path : new @Nullable Path[] {file, trace, reports}) {
      if (path != null && !used.add(path.toAbsolutePath().normalize())) {
        throw new BadInputException(
            path.toString(),
            "This file is named twice, and would be overwritten.",
            "Give each output a file of its own.");
      }
    }
  }

  private static Map<String, Object> json(Simulated simulated) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("switches", simulated.switchTable());
    json.put("cycle", JsonOutput.object(Cycle.COLUMNS, simulated.cycle().cells()));
    Table means = simulated.meansTable();
    json.put("trial_means", JsonOutput.object(means.columns(), means.rows().get(0)));
    simulated
        .pool()
        .ifPresent(
            pool -> {
              json.put("seed", simulated.simulation().seed().orElse(0));
              json.put("trials", simulated.simulation().trials());
              json.put("spread", JsonOutput.object(Pool.COLUMNS, pool.cells()));
            });
    return json;
  }

  private static void describe(Experiment experiment, Simulated simulated, Writer out)
      throws IOException {
    out.write(ModelReports.describe(experiment) + "\n");
    Cycle cycle = simulated.cycle();
    CycleText text = new CycleText(experiment.setup()).column(simulated.heading(), cycle);
    if (simulated.pool().isEmpty() || simulated.simulation().trials() == 1) {
      listSwitches(simulated.trial(), out);
    }
    // The crossings on the way to fusion are no thresholds.
    if (simulated.pool().isEmpty() && cycle.status() != Status.FUSION) {
      TrialMeans means = TrialMeans.of(simulated.trial());
      text.column(
          "Mean over the trial",
          means.dominanceMs(),
          means.suppressionMs(),
          means.breakthroughThreshold(),
          means.suppressionThreshold());
    }
    text.write(experiment.setup().rate() > 0 ? "Durations and thresholds" : "Durations", out);
    Optional<Table> spread =
        simulated.pool().map(Pool::table).filter(table -> !table.rows().isEmpty());
    if (spread.isPresent()) {
      TextTable.write(spread.get(), out);
      out.write(cycle.status() == Status.NOISY ? "  " + Pool.RULES + "\n" : "");
    }
    out.write(
        "\nStatus: "
            + cycle.status().id()
            + (Double.isFinite(cycle.multiplier())
                ? ". Each cycle scales a small disturbance by "
                    + Numbers.forPeople(cycle.multiplier(), 3)
                    + " (the multiplier)"
                : "")
            + ".\n");
    for (String remark : simulated.remarks()) {
      out.write(remark + "\n");
    }
  }

  private static void listSwitches(Trial trial, Writer out) throws IOException {
    List<Switch> switches = trial.switches();
    String during = " in " + TextTable.quantity(trial.endMs() / 1000, "s");
    if (switches.isEmpty()) {
      out.write("\nNo switch" + during + ".\n");
      return;
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Time (s)", "Switch", "Since the last (s)", "Drive", "Contrast (dB)"));
    double startMs = 0;
    for (Switch each : switches.subList(0, Math.min(MOST_SWITCHES_SHOWN, switches.size()))) {
      rows.add(
          List.of(
              TextTable.fixed(each.timeMs() / 1000, 3),
              each.kind().id(),
              TextTable.fixed((each.timeMs() - startMs) / 1000, 3),
              TextTable.fixed(each.stimulus(), 4),
              TextTable.fixed(
                  Decibels.contrast(each.stimulus(), trial.setup().fullContrast()), 2)));
      startMs = each.timeMs();
    }
    TextTable.write(
        switches.size() + (switches.size() == 1 ? " switch" : " switches") + during, rows, out);
    if (switches.size() > MOST_SWITCHES_SHOWN) {
      out.write(
          "  and " + (switches.size() - MOST_SWITCHES_SHOWN) + " more, which --format csv lists\n");
    }
  }
}
