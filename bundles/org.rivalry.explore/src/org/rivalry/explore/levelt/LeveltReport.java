package org.rivalry.explore.levelt;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.style.Axes;

/** Levelt's propositions on a model: a panel for each, and the verdicts. */
public final class LeveltReport {
  private LeveltReport() {}

  public static Report of(Levelt levelt) {
    Report.Builder report =
        Report.titled("Levelt's propositions")
            .section("Levelt's propositions")
            .answer(answer(levelt));
    addEvidence(levelt, report);
    return report.build();
  }

  static String answer(Levelt levelt) {
    return Markup.literal(levelt.rivalry().model().title())
        + ", in plain rivalry. "
        + levelt.summary();
  }

  static void addEvidence(Levelt levelt, Report.Builder report) {
    report.figure(figure(levelt)).table(levelt.verdictTable().hiding("evidence"));
    levelt
        .propositions()
        .forEach(each -> report.note("(" + each.number() + ") " + each.evidence()));
    report
        .note("A change counts if it exceeds 1% and, with noise, three standard errors.")
        .attachment(levelt.sweepTable());
  }

  public static Figure figure(Levelt levelt) {
    Axis target = Axis.of("Second image's drive");
    Axis rate = Axis.of("Alternations per minute").fromZero();
    List<Alternation> unequal = levelt.unequal();
    Layer equal = Layer.atX(Ink.NEUTRAL, unequal.get(0).maskDrive()).dotted();
    List<Panel> panels =
        List.of(
            Panel.of(target, Axis.of("Predominance (%)").between(0, 100), equal)
                .with(
                    curve(Ink.TARGET, "Share", unequal, each -> 100 * each.predominance(), false)),
            Panel.of(target, Axes.DURATION.fromZero(), equal)
                .with(curve(Ink.MASK, "First image", unequal, each -> each.maskMs() / 1000, true))
                .with(
                    curve(
                        Ink.TARGET, "Second image", unequal, each -> each.targetMs() / 1000, true)),
            Panel.of(target, rate, equal)
                .with(
                    curve(
                        Ink.STRONG, "Alternation", unequal, Alternation::switchesPerMinute, false)),
            Panel.of(Axis.of("Both drives"), rate)
                .with(
                    curve(
                        Ink.STRONG,
                        "Alternation",
                        levelt.joint(),
                        Alternation::switchesPerMinute,
                        false)));
    List<Proposition> propositions = levelt.propositions();
    return Figure.of(
            "levelt",
            "Levelt's propositions",
            IntStream.range(0, panels.size())
                .mapToObj(
                    i ->
                        panels
                            .get(i)
                            .titled(
                                "Proposition "
                                    + (i + 1)
                                    + ": "
                                    + propositions.get(i).verdict().id()))
                .toList())
        .inColumns(2)
        .withSize(680, 520)
        .withCaption(
            propositions.stream()
                    .map(each -> "(" + each.number() + ") " + each.statement())
                    .collect(Collectors.joining(" "))
                + " Predominance is the second image's share of the time. The dotted line is the first image's drive.");
  }

  private static List<Layer> curve(
      Ink ink,
      String name,
      List<Alternation> sweep,
      ToDoubleFunction<Alternation> value,
      boolean listed) {
    double[] x = sweep.stream().mapToDouble(Alternation::targetDrive).toArray();
    double[] y = sweep.stream().mapToDouble(value).toArray();
    Layer dots = Layer.dots(ink, x, y).named(name);
    return List.of(Layer.line(ink, x, y).thin(), listed ? dots : dots.unlisted());
  }
}
