package org.rivalry.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.style.Axes;
import org.rivalry.charts.style.LevelStyles;
import org.rivalry.common.text.Message;

/** A planned study: its findings, its power and its depths. */
final class PlanReport {

  private PlanReport() {}

  /** A section of a longer report. */
  static Report of(PlannedStudy study) {
    PlanWords words = new PlanWords(study);
    PlanTables tables = new PlanTables(study);
    Report.Builder report = Report.titled("Study plan").section("Study plan");
    report.answer(words.answer());
    study
        .plan()
        .unconfirmed()
        .ifPresent(text -> report.warning(Message.of(text).mapped(Markup::literal)));
    words.warnings().forEach(report::warning);
    words.doubts().forEach(report::doubt);
    report.figure(power(study)).table(tables.summary()).note(words.note());
    report.details("Assumptions").paragraph(words.assumptions()).table(tables.alternatives());
    report
        .details("Depth and testing time")
        .paragraph(words.time())
        .figure(depths(study))
        .table(tables.rates());
    if (!study.plan().observers().isEmpty()) {
      report.table(tables.observers());
    }
    return report.details("Power by sample size").table(tables.power()).build();
  }

  private static Figure power(PlannedStudy study) {
    PowerAnalysis analysis = study.analysis();
    List<PlannedStudy.Point> curve = study.curve();
    int last = curve.get(curve.size() - 1).participants();
    double[] sizes = curve.stream().mapToDouble(PlannedStudy.Point::participants).toArray();
    double[] every =
        IntStream.rangeClosed(2, last)
            .filter(n -> n < 20 || n == last || n % (1 + last / 100) == 0)
            .asDoubleStream()
            .toArray();
    double wanted = 100 * study.plan().get(PlanKeys.POWER);
    double alpha = 100 * study.plan().get(PlanKeys.ALPHA);
    Panel panel =
        Panel.of(
            Axis.of(analysis.isWithin() ? "Participants" : "Participants in each group")
                .between(0, last * 1.03),
            Axis.of("Power (%)").between(0, 103),
            Layer.atY(Ink.NEUTRAL, alpha, wanted).dotted(),
            Layer.line(
                    Ink.STRONG,
                    every,
                    Arrays.stream(every).map(n -> 100 * analysis.power((int) n)).toArray())
                .named("Power"),
            Layer.dots(
                    Ink.STRONG,
                    sizes,
                    curve.stream().mapToDouble(each -> 100 * each.simulated()).toArray())
                .named("Power"),
            Layer.dots(
                    Ink.NEUTRAL,
                    sizes,
                    curve.stream().mapToDouble(each -> 100 * each.falsePositives()).toArray())
                .hollow()
                .named("False-positive rate"));
    int needed = analysis.needed().orElse(Integer.MAX_VALUE);
    if (needed <= last) {
      boolean room = needed < 0.7 * last;
      panel =
          panel.with(
              Layer.line(
                      Ink.STRONG,
                      new double[] {needed, needed},
                      new double[] {0, 100 * analysis.power(needed)})
                  .thin()
                  .dashed(),
              Layer.of(
                  Ink.STRONG,
                  new Marks.Text(
                      needed + " needed",
                      needed + (room ? 0.02 : -0.02) * last,
                      (alpha + wanted) / 2,
                      room ? 0 : 1,
                      0.5)));
    }
    return Figure.of("plan-power", "Power", panel)
        .withSize(520, 280)
        .withCaption(
            "The line is the power by the noncentral t distribution. Each dot is from "
                + PlannedStudy.SIMULATED_STUDIES
                + " simulated studies, with the effect or with none. Dotted lines mark the target power and alpha.");
  }

  private static Figure depths(PlannedStudy study) {
    DoubleSummaryStatistics rates =
        study.plan().rates().stream().mapToDouble(each -> each).summaryStatistics();
    double span = rates.getCount() > 1 ? rates.getMax() - rates.getMin() : rates.getMax();
    Panel panel =
        Panel.of(
            Axes.RATE.between(Math.max(0, rates.getMin() - span / 8), rates.getMax() + span / 8),
            Axes.DEPTH.fromZero());
    LevelStyles styles =
        new LevelStyles(study.arms().stream().map(arm -> arm.side().name()).toList());
    double spread = study.plan().get(PlanKeys.SPREAD);
    for (Arm arm : study.arms()) {
      boolean control = arm.side() == PlanKeys.CONTROL;
      boolean deeper = control == study.analysis().effectDb() < 0;
      Ink ink = styles.ink(arm.side().name());
      List<SimulatedTrials> rising =
          arm.byRate().stream().sorted(Comparator.comparingDouble(SimulatedTrials::rate)).toList();
      double[] x = rising.stream().mapToDouble(SimulatedTrials::rate).toArray();
      double[] y = rising.stream().mapToDouble(SimulatedTrials::depthDb).toArray();
      panel =
          panel.with(
              Layer.line(ink, x, y),
              styles
                  .styled(
                      arm.side().name(),
                      Layer.dots(
                          ink,
                          x,
                          y,
                          Arrays.stream(y)
                              .map(each -> deeper ? each : each * Math.max(0, 1 - spread))
                              .toArray(),
                          Arrays.stream(y)
                              .map(each -> deeper ? each * (1 + spread) : each)
                              .toArray()))
                  .named(study.label(arm)));
    }
    return Figure.of("plan-depth", "Predicted depth", panel)
        .withCaption(
            "The average participant. Each bar, drawn to one side, is the SD between participants.");
  }
}
