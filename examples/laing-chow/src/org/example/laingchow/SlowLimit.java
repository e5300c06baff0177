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

  /** NaN where the populations do not alternate. */
  private static double maskPeriodMs(Setup p) {
    double ratio = (p.get("beta") + p.get("phi") - p.get("m")) / (p.get("s0") - p.get("beta"));
    return ratio > 1 && Double.isFinite(ratio) ? p.get("tau") * Math.log(ratio) : Double.NaN;
  }
}
