package org.example.laingchow;

import org.rivalry.charts.analysis.Analysis;
import org.rivalry.charts.analysis.ExperimentInput;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.report.Report;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;

/** Compares the mask's simulated periods with their closed form for slow adaptation. */
public final class SlowLimit implements Analysis {
  @Override
  public String id() {
    return "slow-limit";
  }

  @Override
  public String title() {
    return "Slow Limit of Laing-Chow";
  }

  @Override
  public Report run(ExperimentInput experiment, Progress progress) {
    if (!(experiment.setup().model() instanceof LaingChow)) {
      throw new BadInputException(
          "", "This analysis is for the model laing-chow.", "Choose that model.");
    }
    Table.Builder rows =
        Table.named("slow-limit", "The mask's periods")
            .column("tau_ms", "τ (ms)")
            .column("simulated_ms", "Simulated (ms)")
            .column("closed_form_ms", "Closed form (ms)");
    for (double tau : new Range(100, 1000).spaced(7)) {
      Setup setup = experiment.setup().withRate(0).with("tau", tau);
      rows.row(
          tau,
          experiment.simulation().cycle(setup, progress.silent()).suppressionMs(),
          maskPeriodMs(setup));
      progress.reached(tau / 1000);
    }
    Table table = rows.build();
    double[] taus = table.numbers("tau_ms");
    Panel panel =
        Panel.of(
            Axis.of("τ (ms)").fromZero(),
            Axis.of("Mask's period (ms)").fromZero(),
            Layer.line(Ink.MASK, taus, table.numbers("closed_form_ms")).named("Closed form"),
            Layer.dots(Ink.MASK, taus, table.numbers("simulated_ms")).named("Simulated"));
    return Report.titled(title())
        .section("The slow limit")
        .paragraph("At a constant contrast. The closed form neglects the time that a switch takes.")
        .figure(Figure.of("slow-limit", "Period against adaptation time", panel))
        .table(table)
        .build();
  }

  /** NaN unless each population escapes in turn, and then silences the other at once. */
  private static double maskPeriodMs(Setup p) {
    double beta = p.get("beta");
    double phi = p.get("phi");
    double mask = p.get("m");
    double target = p.get("s0");
    boolean escapes = Math.min(mask, target) > beta;
    boolean silences = mask + target < 2 * beta + phi - p.get("alpha");
    return escapes && silences
        ? p.get("tau") * Math.log((beta + phi - mask) / (target - beta))
        : Double.NaN;
  }
}
