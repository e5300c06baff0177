package org.rivalry.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.analysis.model.Simulated;
import org.rivalry.analysis.model.Trace;
import org.rivalry.charts.run.ModelReports;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.io.JsonOutput;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.text.ReportsCsv;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.TrialMeans;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Quantities;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = "Simulates a trial, and finds the cycle that it settles into.",
    footer = {
      "  rivalry simulate --set a=3.5 --set gamma=2.1dB/s",
      "  rivalry simulate --solver euler --duration 60s --trace trace.csv"
    })
final class SimulateCommand implements Command {
  private static final int MOST_SWITCHES_SHOWN = 100;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "An experiment file. Without one, the paper's values hold.")
  private @Nullable Path file;

  @Mixin private ExperimentOptions options = new ExperimentOptions();

  @Option(
      names = "--trace",
      paramLabel = "OUT.csv",
      description = "Writes the model's state over time.")
  private @Nullable Path trace;

  @Option(
      names = "--trace-every",
      paramLabel = "TIME",
      description = "The time between the trace's rows. The default is 10ms.")
  private String traceEvery = "10ms";

  @Option(
      names = "--reports",
      paramLabel = "OUT.csv",
      description = "Writes the switches as an observer's reports, which 'rivalry analyze' reads.")
  private @Nullable Path reports;

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  public int run(Session session) throws IOException {
    Format format = output.format();
    Experiment experiment = options.single(file, session);
    Given interval = new Given("--trace-every", traceEvery);
    double intervalMs = interval.read(Quantities::milliseconds);
    refuseOverwriting();
    session.progress().starting("Simulating");
    Simulated simulated =
        Simulated.of(experiment.setup(), experiment.simulation(), session.progress());
    @Nullable Path traceFile = trace;
    if (traceFile != null) {
      CsvOutput.write(
          interval.read(text -> Trace.every(simulated.trial(), intervalMs)).table(), traceFile);
    }
    @Nullable Path reportsFile = reports;
    if (reportsFile != null) {
      AtomicFile.writeText(
          reportsFile, out -> new ReportsCsv(out).add(reported(simulated.trial())));
    }
    output.save(
        session,
        "Simulation",
        experiment,
        file,
        results -> results.add(ModelReports.simulation(simulated)));
    switch (format) {
      case TABLE -> describe(experiment, simulated, session.out());
      case CSV -> CsvOutput.write(simulated.switchTable(), session.out());
      case JSON -> JsonOutput.write(json(simulated), session.out());
    }
    if (format != Format.TABLE) {
      Simulated.stop(simulated.trial()).ifPresent(session.terminal()::warn);
    }
    return Commands.DONE;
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

  private static ReportedTrial reported(Trial trial) {
    List<Switch> switches = trial.switches();
    boolean startsSeen = switches.isEmpty() || switches.get(0).kind() == Switch.Kind.SUPPRESSION;
    return ReportedTrial.tracking(
        "model",
        "1",
        Numbers.tidy(Decibels.perSecond(trial.setup().rate())),
        startsSeen ? States.DOMINANCE : States.SUPPRESSION,
        switches.stream().mapToDouble(each -> each.timeMs() / 1000).toArray(),
        switches.stream()
            .mapToDouble(
                each ->
                    Period.linear(Decibels.contrast(each.stimulus(), trial.setup().fullContrast())))
            .toArray());
  }

  private static Map<String, Object> json(Simulated simulated) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("switches", simulated.switchTable());
    json.put("cycle", JsonOutput.object(Cycle.COLUMNS, simulated.cycle().cells()));
    Table means = simulated.meansTable();
    json.put("trial_means", JsonOutput.object(means.columns(), means.rows().get(0)));
    return json;
  }

  private static void describe(Experiment experiment, Simulated simulated, Writer out)
      throws IOException {
    out.write(ModelReports.describe(experiment) + "\n");
    listSwitches(simulated.trial(), out);
    Cycle cycle = simulated.cycle();
    TrialMeans means = TrialMeans.of(simulated.trial());
    new CycleText(experiment.setup())
        .column("Settled cycle", cycle)
        .column(
            "Mean over the trial",
            means.dominanceMs(),
            means.suppressionMs(),
            means.breakthroughThreshold(),
            means.suppressionThreshold())
        .write("Durations and thresholds", out);
    out.write(
        "\nStatus: "
            + cycle.status().id()
            + (Double.isFinite(cycle.multiplier())
                ? ", with a multiplier of " + Numbers.forPeople(cycle.multiplier(), 3)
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
    rows.add(List.of("Time (s)", "Switch", "After (s)", "Drive", "Contrast (dB)"));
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
