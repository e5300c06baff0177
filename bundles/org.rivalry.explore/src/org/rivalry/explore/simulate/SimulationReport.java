package org.rivalry.explore.simulate;

import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.report.Report;
import org.rivalry.engine.Range;
import org.rivalry.engine.Status;
import org.rivalry.engine.minimal.MinimalEquations;

/** The section of a report that describes one simulation. */
public final class SimulationReport {
  /** Enough to see the cycle settle, and few enough to tell the switches apart. */
  private static final int SWITCHES_DRAWN = 10;

  private SimulationReport() {}

  public static Report of(Simulated simulated) {
    return of(simulated, FigureEdits.NONE);
  }

  /** The trial is drawn for as long as the edits of its figure ask. */
  static Report of(Simulated simulated, FigureEdits edits) {
    Report.Builder report = Report.titled("Simulation").section("Simulation");
    simulated.remarks().forEach(report::warning);
    report.table(simulated.cycleTable());
    simulated
        .pool()
        .ifPresent(
            pool ->
                report
                    .table(pool.table())
                    .paragraph(
                        (simulated.cycle().status() == Status.NOISY ? pool.rules() + " " : "")
                            + "What follows in this section is the first trial."));
    Figure opening = TrialFigure.of(Trace.toSwitch(simulated.trial(), SWITCHES_DRAWN));
    Range run = new Range(0, simulated.trial().endMs());
    report.figure(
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
        && simulated.setup().rate() > 0
        && simulated.trial().switches().size() > 2) {
      report.figure(HysteresisFigure.of(Trace.lastCycle(simulated.trial())));
    }
    if (!simulated.setup().paradigm().endsAtBreakthrough()) {
      report.table(simulated.meansTable());
    }
    return report.attachment(simulated.switchTable()).build();
  }
}
