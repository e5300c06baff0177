package org.rivalry.explore.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.common.text.Message;
import org.rivalry.data.DataSet;
import org.rivalry.data.text.ReportsCsv;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.OptionValue;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.ExperimentReport;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.explore.trials.Block;
import org.rivalry.explore.trials.Percepts;
import org.rivalry.explore.trials.Pool;
import org.rivalry.explore.trials.SharedCycle;

/** {@code rivalry simulate}, and the first part of every run. */
public final class SimulateTask implements Task<SimulateTask.Settings, SimulateTask.Result> {
  /** Begins the names of the tables and figures of a noisy model's own reports. */
  public static final String PREFIX = "simulated-";

  private static final Key<Optional<Path>> TRACE =
      new Key<>(
          "simulate.trace",
          "Trace",
          ValueTypes.optional("OUT.csv", Request::path),
          Optional.empty(),
          "Writes the model's state over time, in the first trial.");
  private static final Key<Double> TRACE_EVERY =
      new Key<>(
          "simulate.trace_every",
          "Every",
          ValueTypes.time("ms", SimulateTask::checkedInterval),
          10.0,
          "The time between the trace's rows.");
  private static final Key<Optional<Path>> REPORTS =
      new Key<>(
          "simulate.reports",
          "Reports",
          ValueTypes.optional("OUT.csv", Request::path),
          Optional.empty(),
          "Writes every trial's switches as an observer's reports, which 'rivalry analyze' reads.");
  private static final Key<String> PARTICIPANT =
      new Key<>(
          "simulate.participant",
          "Participant",
          ValueTypes.text("NAME", String::strip, name -> name),
          Block.MODEL,
          "Whose reports they are called.");

  /** Adds the statistics of some reports to a results folder, as for a lab's files. */
  @FunctionalInterface
  public interface Statistics {
    void addTo(Results results, String prefix, DataSet reports, Progress progress)
        throws IOException;
  }

  /**
   * @param reportsFile where the reports of all trials go
   * @param figureEdits empty if no figures are wanted
   */
  public record Settings(
      String description,
      Block block,
      SharedCycle cycle,
      int threads,
      Optional<Path> traceFile,
      double traceEveryMs,
      Optional<Path> reportsFile,
      Optional<FigureEdits> figureEdits) {
    /** A results folder has the statistics of a noisy model's reports. */
    boolean keepsReports() {
      return reportsFile.isPresent()
          || figureEdits.isPresent()
              && block.setup().isNoisy()
              && block.setup().yields() != Schedule.Yield.PRESENTATIONS;
    }
  }

  /**
   * @param reports of every trial, if they are to be saved
   */
  public record Result(
      String description, Simulated simulated, List<Figure> figures, Optional<DataSet> reports) {}

  private final Statistics statistics;

  public SimulateTask(Statistics statistics) {
    this.statistics = statistics;
  }

  @Override
  public Usage usage() {
    return new Usage(
        "simulate",
        "Simulation",
        Usage.Input.EXPERIMENT,
        """
        Simulates a trial, and finds the cycle that it settles into.
        With noise it runs many trials, and gives their means and spread.
        rivalry simulate --set a=3.5 --set gamma=2.1dB/s
        rivalry simulate --solver euler --duration 60s --trace trace.csv
        rivalry simulate --set sigma=0.001 --trials 300 --seed 1 --reports model.csv
        """);
  }

  @Override
  public List<Key<?>> options() {
    return List.of(TRACE, TRACE_EVERY, REPORTS, PARTICIPANT);
  }

  @Override
  public boolean isAskedBy(Experiment experiment) {
    return true;
  }

  @Override
  public Experiment prepare(Request request) {
    if (request.isTyped(TRACE_EVERY) && !request.isTyped(TRACE)) {
      request.messages().warn(unused("No trace is", TRACE_EVERY, TRACE));
    }
    if (request.isTyped(PARTICIPANT) && !settings(request).keepsReports()) {
      request.messages().warn(unused("No reports are", PARTICIPANT, REPORTS));
    }
    return request.experiment();
  }

  @Override
  public Settings settings(Request request) {
    Set<Path> used = new HashSet<>();
    for (Path path :
        Stream.of(request.file(), request.get(TRACE), request.get(REPORTS))
            .flatMap(Optional::stream)
            .toList()) {
      if (!used.add(path.toAbsolutePath().normalize())) {
        throw new BadInputException(
            path.toString(),
            "This file is named twice, and would be overwritten.",
            "Give each output a file of its own.");
      }
    }
    Setup setup = request.experiment().setup();
    if (request.get(REPORTS).isPresent() && setup.yields() == Schedule.Yield.PRESENTATIONS) {
      throw new BadInputException(
          REPORTS.option(),
          "This paradigm gives a percept for each presentation, and no reports of switches.",
          Message.format("Write the presentations with %s.", Output.FORMAT.ref().value("csv")));
    }
    Simulation asked = request.experiment().simulation();
    // Without noise all trials are the same, and only a file of reports has use for more than one.
    Simulation simulation =
        setup.isNoisy() || request.get(REPORTS).isPresent() ? asked : asked.withTrials(1);
    return new Settings(
        ExperimentReport.describe(request.experiment()),
        new OptionValue(PARTICIPANT.option(), request.get(PARTICIPANT))
            .read(name -> new Block(name, setup, simulation)),
        SharedCycle.of(request),
        request.threads(),
        request.get(TRACE),
        request.get(TRACE_EVERY),
        request.get(REPORTS),
        request.wantsFigures() ? Optional.of(figureEdits(request)) : Optional.empty());
  }

  @Override
  public Result compute(Settings settings, Progress progress) throws IOException {
    progress.starting("Simulating");
    Block block = settings.block();
    Optional<SimulatedReports> kept =
        settings.keepsReports()
            ? Optional.of(SimulatedReports.of(block, settings.threads(), progress))
            : Optional.empty();
    Simulated simulated =
        kept.map(SimulatedReports::simulated)
            .orElseGet(
                () ->
                    Simulated.of(block.setup(), block.simulation(), settings.threads(), progress));
    settings.cycle().set(simulated.cycle());
    if (settings.traceFile().isPresent()) {
      double ms = settings.traceEveryMs();
      Trace trace =
          new OptionValue(TRACE_EVERY.option(), Quantities.timeText(ms))
              .read(text -> Trace.every(simulated.trial(), ms));
      AtomicFile.writeText(settings.traceFile().get(), out -> trace.writeCsv(out, progress));
    }
    if (settings.reportsFile().isPresent()) {
      AtomicFile.writeText(
          settings.reportsFile().get(), out -> ReportsCsv.write(kept.orElseThrow().data(), out));
    }
    return new Result(
        settings.description(),
        simulated,
        settings
            .figureEdits()
            .map(edits -> SimulationReport.figures(simulated, edits))
            .orElse(List.of()),
        kept.map(SimulatedReports::data));
  }

  @Override
  public Report report(Result result) {
    return SimulationReport.of(result.simulated(), result.figures(), result.description());
  }

  @Override
  public Table table(Result result) {
    return result.simulated().eventTable();
  }

  @Override
  public void save(Result result, Results results, Progress progress) throws IOException {
    results.add(report(result));
    DataSet data = result.reports().orElse(new DataSet(List.of()));
    if (result.simulated().pool().isPresent() && !data.trials().isEmpty()) {
      results.addTable(
          PREFIX + "reports",
          "Simulated reports",
          ReportsCsv.HEADER,
          data.trials().stream().mapToInt(trial -> trial.periods().size()).sum(),
          out -> ReportsCsv.write(data, out));
      statistics.addTo(results, PREFIX, data, progress);
      results.addParagraph(
          PREFIX + "reports.csv has the reports themselves, which 'rivalry analyze' reads.");
    }
  }

  private static Message unused(String subject, Key<?> given, Key<?> missing) {
    return Message.format(
        "%s written, so %s is not used. Add %s.",
        subject, given.ref(), missing.ref().placeholder("OUT.csv"));
  }

  private static FigureEdits figureEdits(Request request) {
    try {
      return request.figureEdits();
    } catch (BadInputException toldWhenTheFiguresAreDrawn) {
      return FigureEdits.NONE;
    }
  }

  private static double checkedInterval(double ms) {
    if (ms <= 0) {
      throw new BadInputException(
          "", "The rows need time between them.", "Give a time above 0, such as 10ms.");
    }
    return ms;
  }

  @Override
  public Object json(Result result) {
    Simulated simulated = result.simulated();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("switches", simulated.switchTable());
    if (simulated.hasPresentations()) {
      json.put("presentations", simulated.eventTable());
      json.putAll(
          JsonOutput.object(Percepts.columns(simulated.setup()), simulated.percepts().cells()));
    }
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
}
