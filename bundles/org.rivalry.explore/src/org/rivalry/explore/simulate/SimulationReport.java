package org.rivalry.explore.simulate;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.common.text.Message;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Range;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.engine.Trial;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.TrialMeans;
import org.rivalry.experiment.task.Output;
import org.rivalry.experiment.task.Request;
import org.rivalry.explore.axes.CycleColumns;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.trials.Pool;

/** The section of a report that describes one simulation. */
public final class SimulationReport {
  /** Enough to see the cycle settle, and few enough to tell the switches apart. */
  private static final int SWITCHES_DRAWN = 10;

  private SimulationReport() {}

  public static Report of(Simulated simulated) {
    return of(simulated, figures(simulated, FigureEdits.NONE), "");
  }

  /**
   * @param figures the first leads, and the rest are details
   * @param description the model, the paradigm and the solver
   */
  static Report of(Simulated simulated, List<Figure> figures, String description) {
    Report.Builder report =
        Report.titled("Simulation").section("Simulation").answer(answer(simulated));
    simulated.warnings().forEach(report::warning);
    figures.stream().limit(1).forEach(report::figure);
    if (simulated.hasPresentations()) {
      report
          .table(simulated.perceptTable())
          .note(new PresentationSummary(simulated).note())
          .attachment(simulated.eventTable());
    } else {
      addCycle(simulated, report);
    }
    if (!description.isEmpty()) {
      report.note(Markup.literal(description));
    }
    if (figures.isEmpty()) {
      report.paragraph(
          Message.format(
              "Add %s for the %s, or %s for the figures.",
              Output.FORMAT.ref().value("csv"),
              simulated.hasPresentations() ? "presentations" : "switches",
              Request.OUT.ref().placeholder("DIR")));
    }
    if (figures.size() > 1) {
      report.details("Hysteresis");
      figures.stream().skip(1).forEach(report::figure);
    }
    if (simulated.setup().yields() == Schedule.Yield.PERIODS) {
      report.attachment(simulated.meansTable());
    }
    return report.attachment(simulated.switchTable()).build();
  }

  private static void addCycle(Simulated simulated, Report.Builder report) {
    report.attachment(simulated.cycleTable());
    summary(simulated).addTo(report);
    report.note(status(simulated));
    Cycle cycle = simulated.cycle();
    if (ModelAxes.hasThresholds(simulated.setup()) && Double.isFinite(cycle.depth())) {
      report.note(
          "In the model's units the target breaks through at a drive of "
              + Numbers.forPeople(cycle.breakthroughThreshold())
              + ", and is suppressed at "
              + Numbers.forPeople(cycle.suppressionThreshold())
              + ".");
    }
    simulated.notes().forEach(note -> report.note(Markup.literal(note)));
    simulated.pool().ifPresent(pool -> addSpread(pool, report));
  }

  private static String answer(Simulated simulated) {
    Cycle cycle = simulated.cycle();
    Setup setup = simulated.setup();
    if (Double.isNaN(cycle.durationMs())) {
      return simulated.meaning();
    }
    String average =
        simulated.pool().isPresent() || cycle.status() == Status.AVERAGED ? " on average" : "";
    String suppression = Rounded.quantity(cycle.suppressionMs() / 1000, "s");
    if (cycle.status() == Status.BREAKTHROUGH) {
      return "The target breaks through after " + suppression + average + ".";
    }
    return ModelAxes.worded(setup, "The target is seen for ")
        + Rounded.quantity(cycle.dominanceMs() / 1000, "s")
        + ModelAxes.worded(setup, " at a time and the mask for ")
        + suppression
        + average
        + (ModelAxes.hasThresholds(setup)
            ? ", and the suppression depth is " + Rounded.quantity(cycle.depthDb(), "dB") + "."
            : ".");
  }

  private static CycleColumns.Comparison summary(Simulated simulated) {
    CycleColumns.Comparison table =
        new CycleColumns.Comparison("cycle-summary", simulated.setup())
            .row(simulated.heading(), simulated.cycle());
    // The crossings on the way to fusion are no thresholds.
    if (simulated.pool().isEmpty() && simulated.cycle().status() != Status.FUSION) {
      TrialMeans means = TrialMeans.of(simulated.trial());
      table.row(
          "Mean over the trial",
          means.dominanceMs(),
          means.suppressionMs(),
          means.breakthroughThreshold(),
          means.suppressionThreshold());
    }
    return table;
  }

  private static String status(Simulated simulated) {
    Cycle cycle = simulated.cycle();
    Trial trial = simulated.trial();
    int switches = trial.switches().size();
    return "Status: "
        + cycle.status().id()
        + (simulated.simulation().trials() > 1 && simulated.pool().isPresent()
            ? ". The first trial has "
            : ". The trial has ")
        + (switches == 0 ? "no" : switches)
        + (trial.setup().reactionTimeMs() > 0 ? " reported" : "")
        + (switches < 2 ? " switch in " : " switches in ")
        + Numbers.forPeople(trial.endMs() / 1000)
        + " s."
        + (Double.isFinite(cycle.multiplier())
            ? " Each cycle scales a small perturbation by "
                + Rounded.number(cycle.multiplier())
                + " (the Floquet multiplier)."
            : "");
  }

  private static void addSpread(Pool pool, Report.Builder report) {
    Table spread = pool.table();
    if (spread.rows().isEmpty()) {
      report.attachment(spread);
    } else {
      report.table(spread);
    }
    if (pool.cycle().status() == Status.NOISY) {
      report.note(pool.rules());
    }
  }

  /** The trial is drawn for as long as the edits of its figure ask. */
  static List<Figure> figures(Simulated simulated, FigureEdits edits) {
    List<Figure> figures = new ArrayList<>();
    Figure opening = TrialFigure.of(Trace.opening(simulated.trial(), SWITCHES_DRAWN));
    Range run = new Range(0, simulated.trial().endMs());
    figures.add(
        edits
            .of(opening.name())
            .firstSpan(opening, false)
            .filter(span -> span.to() > 0 && 1000 * span.from() < run.max())
            .map(
                span ->
                    TrialFigure.of(
                        Trace.between(
                            simulated.trial(),
                            run.clamp(1000 * span.from()),
                            run.clamp(1000 * span.to()))))
            .orElse(opening));
    if (MinimalEquations.describe(simulated.setup())
        && simulated.setup().isAutonomous()
        && ModelAxes.hasThresholds(simulated.setup())
        && simulated.trial().switches().size() > 2) {
      figures.add(HysteresisFigure.of(Trace.lastCycle(simulated.trial())));
    }
    return figures;
  }
}
