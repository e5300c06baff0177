package org.rivalry.statistics.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.statistics.Durations;
import org.rivalry.statistics.Study;

/** The pooled durations with their fits: the paper's figures 3D to 3F, and their ECDFs. */
final class DistributionFigures {
  private static final int MOST_STATES = 6;
  private static final int CURVE_POINTS = 200;

  /** The axis ends here, or one long period would squeeze all the rest. */
  private static final double SHARE_SHOWN = 0.995;

  private final StateInks inks;
  private final List<Durations> shown;
  private final Bins bins;

  private DistributionFigures(Study study, List<Durations> shown) {
    this.shown = shown;
    inks = new StateInks(study.states());
    double longest =
        shown.stream()
            .mapToDouble(each -> each.values()[(int) (SHARE_SHOWN * each.values().length)])
            .max()
            .orElseThrow();
    int wanted = (int) Math.max(8, Math.min(50, 1.3 * Math.sqrt(shown.get(0).values().length)));
    double decade = Math.pow(10, Math.floor(Math.log10(longest / wanted)));
    double widthS =
        decade
            * DoubleStream.of(1, 2, 5, 10)
                .filter(step -> step * decade >= longest / wanted / 1.5)
                .findFirst()
                .orElseThrow();
    bins = new Bins(widthS, (int) (longest / widthS) + 1);
  }

  static List<Figure> of(Study study) {
    List<Durations> shown =
        study.pooled().states().stream()
            .filter(each -> States.isClear(each.state()) && each.isFitted())
            .limit(MOST_STATES)
            .toList();
    if (shown.isEmpty()) {
      return List.of();
    }
    DistributionFigures figures = new DistributionFigures(study, shown);
    Stream<Figure> normalized =
        study.normalized().filter(Durations::isFitted).stream()
            .map(
                pooled ->
                    new DistributionFigures(study, List.of(pooled))
                        .histograms(true)
                        .named(
                            "normalized", "Clear durations, divided by each participant's mean"));
    return Stream.concat(
            Stream.of(figures.histograms(false), figures.cumulative(), figures.parameters()),
            normalized)
        .map(
            figure ->
                study.timedOut().isEmpty()
                    ? figure
                    : figure.withCaption(figure.caption() + " Time-outs are left out here."))
        .toList();
  }

  private Figure histograms(boolean normalized) {
    double top =
        1.12
            * shown.stream()
                .flatMapToDouble(each -> Arrays.stream(bins.densities(each.values())))
                .max()
                .orElseThrow();
    long beyond =
        shown.stream()
            .flatMapToDouble(each -> Arrays.stream(each.values()))
            .filter(value -> value > bins.endS())
            .count();
    double[] x =
        IntStream.rangeClosed(1, CURVE_POINTS)
            .mapToDouble(i -> bins.endS() * i / CURVE_POINTS)
            .toArray();

    List<Panel> panels = new ArrayList<>();
    for (Durations each : shown) {
      panels.add(
          Panel.of(
                  normalized ? Axis.of("Normalised duration").between(0, bins.endS()) : duration(),
                  (normalized ? Axis.of("Density") : Axes.DENSITY).between(0, top),
                  Layer.histogram(
                          normalized ? Ink.FAINT : inks.of(each.state()),
                          bins.edges(),
                          bins.densities(each.values()))
                      .named(StateInks.name(each.state()))
                      .unlisted(),
                  Layer.line(Ink.STRONG, x, Arrays.stream(x).map(each.gamma()::density).toArray())
                      .named("Gamma"),
                  Layer.line(
                          Ink.STRONG, x, Arrays.stream(x).map(each.lognormal()::density).toArray())
                      .dashed()
                      .named("Lognormal"))
              .titled(
                  (normalized ? "All participants" : StateInks.name(each.state()))
                      + " (n = "
                      + each.values().length
                      + ")"));
    }
    int columns = Math.min(2, panels.size());
    return Figure.of("histograms", "Durations and their fitted distributions", panels)
        .inColumns(columns)
        .withSize(columns == 1 ? 480 : 680, 40 + 250 * ((panels.size() + 1) / 2))
        .withCaption(
            "Pooled over participants, with maximum-likelihood fits."
                + (beyond == 0
                    ? ""
                    : " Periods beyond the axis, which count in the fits: " + beyond + "."));
  }

  private Figure cumulative() {
    Panel panel = Panel.of(duration(), Axes.CUMULATIVE);
    for (Durations each : shown) {
      panel =
          panel.with(
              bins.cumulative(inks.of(each.state()), each.values())
                  .named(StateInks.name(each.state())));
    }
    return Figure.of("ecdf", "Cumulative distributions", panel)
        .withCaption("The proportion of pooled periods that last no longer than each duration.");
  }

  private Figure parameters() {
    return Figure.of(
            "parameters",
            "Fitted parameters",
            parameter("Gamma shape α", each -> each.gamma().shape()),
            parameter("Gamma scale θ (s)", each -> each.gamma().scale()),
            parameter("Lognormal μ", each -> each.lognormal().mu()),
            parameter("Lognormal σ", each -> each.lognormal().sigma()))
        .inColumns(2)
        .withSize(shown.size() > 2 ? 680 : 560, 400)
        .withCaption(
            "Bars are 95% confidence intervals. They take pooled periods as independent, and so are too narrow where participants differ.");
  }

  private Panel parameter(String label, Function<Durations, Estimate> parameter) {
    Panel panel =
        Panel.of(
            Axis.ofCategories(
                "", shown.stream().map(each -> StateInks.name(each.state())).toList()),
            Axis.of(label));
    for (int i = 0; i < shown.size(); i++) {
      String state = shown.get(i).state();
      panel =
          panel.with(
              GroupFigures.dots(
                      inks.of(state), new double[] {i}, List.of(parameter.apply(shown.get(i))))
                  .named(StateInks.name(state))
                  .unlisted());
    }
    return panel;
  }

  private Axis duration() {
    return Axes.DURATION.between(0, bins.endS());
  }
}
