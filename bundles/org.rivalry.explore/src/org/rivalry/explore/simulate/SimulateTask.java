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
import org.rivalry.charts.results.Results;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.data.DataSet;
import org.rivalry.data.text.ReportsCsv;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.OptionValue;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.Format;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.explore.trials.Block;
import org.rivalry.explore.trials.Pool;

/** {@code rivalry simulate}, and the first part of every run. */
public final class SimulateTask implements Task<Request, SimulateTask.Result> {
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
   * @param reports of every trial, if they are to be saved
   */
  public record Result(Simulated simulated, Optional<DataSet> reports) {}

  private final Statistics statistics;

  public SimulateTask(Statistics statistics) {
    this.statistics = statistics;
  }

  /** The experiment's cycle, or with noise its means. A run works it out once. */
  public static Cycle cycle(Request request, Progress progress) {
    Experiment experiment = request.experiment();
    return request.once(
        Cycle.class,
        experiment,
        () -> Pool.cycle(experiment.setup(), experiment.simulation(), request.threads(), progress));
  }

  @Override
  public Usage usage() {
    return new Usage(
        "simulate",
        "Simulation",
        Usage.Input.EXPERIMENT,
        """
        Simulates a trial, and finds the cycle that it settles into.
        With noise (--set sigma=...) it runs --trials trials, and gives their means and spread.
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
  public Request settings(Request request) {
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
    if (request.isTyped(TRACE_EVERY) && !request.isTyped(TRACE)) {
      request
          .messages()
          .warn("No trace is written, so --trace-every is not used. Add --trace OUT.csv.");
    }
    if (request.isTyped(PARTICIPANT) && !keepsReports(request)) {
      request
          .messages()
          .warn("No reports are written, so --participant is not used. Add --reports OUT.csv.");
    }
    return request;
  }

  @Override
  public Result compute(Request request, Progress progress) throws IOException {
    progress.starting("Simulating");
    Setup setup = request.experiment().setup();
    Simulation asked = request.experiment().simulation();
    Simulation simulation =
        request.caller().isRun() && !setup.isNoisy() ? asked.withTrials(1) : asked;
    Block block =
        new OptionValue(PARTICIPANT.option(), request.get(PARTICIPANT))
            .read(name -> new Block(name, setup, simulation));
    Optional<SimulatedReports> kept =
        keepsReports(request)
            ? Optional.of(SimulatedReports.of(block, request.threads(), progress))
            : Optional.empty();
    Simulated simulated =
        kept.map(SimulatedReports::simulated)
            .orElseGet(() -> Simulated.of(setup, simulation, request.threads(), progress));
    request.once(Cycle.class, request.experiment(), simulated::cycle);
    if (request.get(TRACE).isPresent()) {
      double ms = request.get(TRACE_EVERY);
      Trace trace =
          new OptionValue(TRACE_EVERY.option(), Quantities.timeText(ms))
              .read(text -> Trace.every(simulated.trial(), ms));
      AtomicFile.writeText(request.get(TRACE).orElseThrow(), out -> trace.writeCsv(out, progress));
    }
    if (request.get(REPORTS).isPresent()) {
      AtomicFile.writeText(
          request.get(REPORTS).orElseThrow(),
          out -> ReportsCsv.write(kept.orElseThrow().data(), out));
    }
    return new Result(simulated, kept.map(SimulatedReports::data));
  }

  @Override
  public void report(Result result, Request request, Results results, Progress progress)
      throws IOException {
    FigureEdits edits;
    try {
      edits = request.figureEdits();
    } catch (BadInputException toldWhenTheFiguresAreDrawn) {
      edits = FigureEdits.NONE;
    }
    results.add(SimulationReport.of(result.simulated(), edits));
    DataSet data = result.reports().orElseThrow();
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

  @Override
  public void print(Result result, Request request, Output output) throws IOException {
    Simulated simulated = result.simulated();
    output.print(
        out -> SimulationText.write(request.experiment(), simulated, out),
        simulated::switchTable,
        () -> json(simulated));
    if (output.format() != Format.TABLE) {
      simulated.warnings().forEach(request.messages()::warn);
    }
  }

  private static boolean keepsReports(Request request) {
    return request.isTyped(REPORTS) || request.wantsFigures();
  }

  private static double checkedInterval(double ms) {
    if (ms <= 0) {
      throw new BadInputException(
          "", "The rows need time between them.", "Give a time above 0, such as 10ms.");
    }
    return ms;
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
}
