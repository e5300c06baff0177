package org.rivalry.explore.theory;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rivalry.analytic.Delay;
import org.rivalry.analytic.Prediction;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.Results;
import org.rivalry.charts.text.TextTable;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.engine.Cycle;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.ExperimentReport;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.PlainTask;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Usage;
import org.rivalry.explore.simulate.CycleText;
import org.rivalry.explore.simulate.SimulateTask;
import org.rivalry.explore.simulate.Simulated;

/** {@code rivalry theory} and {@code [theory]}. */
public final class TheoryTask implements PlainTask<TheoryCheck> {
  public static final Key<Delay> DELAY =
      new Key<>(
          "theory.delay",
          "Delay",
          ValueTypes.text("DELAY", Quantities::delay, Delay::text),
          Delay.CLOSED_FORM,
          "How far the target's firing rate lags behind its falling contrast: closed-form, fitted to simulations as in the paper, or a time such as 760ms.");

  public static final Key<Boolean> REFINED =
      new Key<>(
          "theory.refined",
          "Refined theory",
          ValueTypes.SWITCH,
          false,
          "Gives the refined theory in place of the paper's. It goes beyond the paper, is far nearer the simulation, and needs no delay.");

  @Override
  public Usage usage() {
    return new Usage(
        "theory",
        "Theory",
        Usage.Input.EXPERIMENT,
        """
        Gives the closed-form durations and depth, and their error.
        The error is measured against the simulated settled cycle.
        rivalry theory --set gamma=2.1dB/s
        rivalry theory --refined
        rivalry theory --paradigm tbr --delay fitted --format json
        """);
  }

  @Override
  public Optional<Section> section() {
    return Optional.of(Section.of(List.of(DELAY, REFINED)).asStanding());
  }

  @Override
  public TheoryCheck compute(Request request, Progress progress) {
    progress.starting("Computing the theory");
    return TheoryCheck.of(request.experiment(), SimulateTask.cycle(request, progress), progress);
  }

  /** Computes the theory over the rates as well, where the paradigm has one. */
  @Override
  public void report(TheoryCheck check, Request request, Results results, Progress progress) {
    Report.Builder report = Report.titled("Theory").section("Theory").paragraph(check.verdict());
    check.theory().caveats().forEach(report::warning);
    if (check.theory().applies() && check.gamma() == 0) {
      report.table(check.theoryTable());
    } else if (check.theory().applies()) {
      Experiment experiment = request.experiment();
      List<TheoryCheck> checks =
          TheoryCheck.overRates(
              experiment.setup(), experiment.simulation(), request.get(DELAY), progress);
      report
          .table(check.theoryTable())
          .figure(TheoryFigure.of(checks, check.gamma()))
          .attachment(TheoryCheck.table(checks));
    } else {
      report.attachment(check.theoryTable());
    }
    results.add(report.build());
  }

  @Override
  public void print(TheoryCheck check, Request request, Output output) throws IOException {
    output.print(
        out -> describe(request.experiment(), check, out), check::theoryTable, () -> json(check));
    check.theory().caveats().forEach(request.messages()::warn);
    if (check.isRefined() && request.isTyped(DELAY)) {
      request
          .messages()
          .warn("The refined theory takes no delay, so --delay changes nothing in it.");
    }
  }

  @Override
  public Map<String, Object> json(TheoryCheck check) {
    Map<String, Object> json = JsonOutput.object(Prediction.COLUMNS, check.theory().cells());
    json.put("error_percent", check.errorPercent());
    json.put("simulated", JsonOutput.object(Cycle.COLUMNS, check.simulated().cells()));
    return json;
  }

  private static void describe(Experiment experiment, TheoryCheck check, Writer out)
      throws IOException {
    Prediction theory = check.theory();
    out.write(ExperimentReport.describe(experiment) + "\n");
    new CycleText(experiment.setup())
        .column(
            check.heading(),
            theory.dominance().ms(),
            theory.suppression().ms(),
            theory.breakthroughThreshold(),
            theory.suppressionThreshold())
        .column("Simulation", check.simulated())
        .write(Simulated.heading(experiment.setup(), experiment.simulation()), out);
    if (theory.applies() && !check.isRefined()) {
      TextTable.write(
          "The theory's terms",
          List.of(
              List.of(
                  "Delay",
                  TextTable.quantity(theory.delayMs(), "ms")
                      + ", "
                      + (experiment.get(DELAY) instanceof Delay.Given
                          ? "given"
                          : experiment.get(DELAY).text())),
              List.of(
                  "Stationary share", Numbers.forPeople(100 * theory.stationaryShare(), 3) + "%")),
          out);
    }
    out.write(
        "\n"
            + (theory.applies()
                ? ""
                : "The " + check.heading().toLowerCase(Locale.ROOT) + " does not apply. ")
            + check.verdict()
            + "\n");
  }
}
