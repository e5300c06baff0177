package org.rivalry.explore.theory;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.rivalry.analytic.Delay;
import org.rivalry.analytic.Prediction;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.common.text.JsonOutput;
import org.rivalry.common.text.Message;
import org.rivalry.engine.Cycle;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Quantities;
import org.rivalry.experiment.Section;
import org.rivalry.experiment.ValueTypes;
import org.rivalry.experiment.task.ExperimentReport;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Task;
import org.rivalry.experiment.task.Usage;
import org.rivalry.explore.axes.CycleColumns;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.trials.SharedCycle;

/** {@code rivalry theory} and {@code [theory]}. */
public final class TheoryTask implements Task<TheoryTask.Settings, TheoryTask.Result> {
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

  /**
   * @param overRates whether the theory is compared at other contrast rates too, for a figure
   */
  public record Settings(
      Experiment experiment, SharedCycle cycle, Delay delay, boolean overRates) {}

  /**
   * @param overRates empty if they were not asked for, or the theory has no ramp to vary
   */
  public record Result(Settings settings, TheoryCheck check, List<TheoryCheck> overRates) {}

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
    return Optional.of(Section.of(List.of(DELAY, REFINED)).asImplicit());
  }

  @Override
  public Experiment prepare(Request request) {
    if (request.isTyped(DELAY) && request.get(REFINED)) {
      request
          .messages()
          .warn(
              Message.format(
                  "The refined theory takes no delay, so %s changes nothing in it.", DELAY.ref()));
    }
    return request.experiment();
  }

  @Override
  public Settings settings(Request request) {
    return new Settings(
        request.experiment(), SharedCycle.of(request), request.get(DELAY), request.wantsFigures());
  }

  @Override
  public Result compute(Settings settings, Progress progress) {
    progress.starting("Computing the theory");
    Experiment experiment = settings.experiment();
    TheoryCheck check =
        TheoryCheck.of(
            experiment, settings.cycle().get(progress.part(0, 0.2)), progress.part(0.2, 0.4));
    boolean overRates = settings.overRates() && check.theory().applies() && check.gamma() > 0;
    return new Result(
        settings,
        check,
        overRates
            ? TheoryCheck.overRates(
                experiment.setup(),
                experiment.simulation(),
                settings.delay(),
                progress.part(0.4, 1))
            : List.of());
  }

  @Override
  public Report report(Result result) {
    TheoryCheck check = result.check();
    Prediction theory = check.theory();
    Experiment experiment = result.settings().experiment();
    Report.Builder report =
        Report.titled("Theory")
            .section("Theory")
            .answer(
                (theory.applies()
                        ? ""
                        : "The " + check.heading().toLowerCase(Locale.ROOT) + " does not apply. ")
                    + (experiment.setup().hasStandardSchedule()
                        ? ModelAxes.worded(experiment.setup(), check.verdict())
                        : check.verdict()));
    theory.caveats().forEach(caveat -> report.doubt(ModelAxes.worded(experiment.setup(), caveat)));
    if (!result.overRates().isEmpty()) {
      report.figure(TheoryFigure.of(result.overRates(), check.gamma()));
    }
    new CycleColumns.Comparison("theory-summary", experiment.setup())
        .row(
            check.heading(),
            theory.dominance().ms(),
            theory.suppression().ms(),
            theory.breakthroughThreshold(),
            theory.suppressionThreshold())
        .row(
            experiment.setup().isNoisy()
                ? Simulated.heading(experiment.setup(), experiment.simulation())
                : "Simulation",
            check.simulated())
        .addTo(report);
    if (theory.applies() && !check.isRefined()) {
      Delay delay = result.settings().delay();
      report.note(
          "The delay is "
              + Rounded.quantity(theory.delayMs(), "ms")
              + " ("
              + (delay instanceof Delay.Given ? "given" : delay.text())
              + "), and the stationary term is "
              + Rounded.share(theory.stationaryShare())
              + " of the duration.");
    }
    report
        .note(Markup.literal(ExperimentReport.describe(experiment)))
        .attachment(check.theoryTable());
    if (!result.overRates().isEmpty()) {
      report.attachment(TheoryCheck.table(result.overRates()));
    }
    return report.build();
  }

  @Override
  public Table table(Result result) {
    return result.check().theoryTable();
  }

  @Override
  public Object json(Result result) {
    TheoryCheck check = result.check();
    Map<String, Object> json = JsonOutput.object(Prediction.COLUMNS, check.theory().cells());
    json.put("error_percent", check.errorPercent());
    json.put("simulated", JsonOutput.object(Cycle.COLUMNS, check.simulated().cells()));
    return json;
  }
}
