package org.rivalry.explore.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.style.Axes;
import org.rivalry.charts.table.Rounded;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.trials.Percepts;

/** A sweep's section of a report: lines if it has one long axis, and maps if it has more. */
final class SweepReport {
  /** With more points than this, dots would run together. */
  private static final int MOST_DOTS = 60;

  private record Quantity(String label, ToDoubleFunction<CellResult> value, boolean isShare) {
    Quantity(String label, ToDoubleFunction<CellResult> value) {
      this(label, value, false);
    }

    static Quantity of(String label, ToDoubleFunction<Cycle> value) {
      return new Quantity(label, outcome -> value.applyAsDouble(outcome.cycle()));
    }
  }

  private final SweepSample sample;
  private final SweepLayout layout;
  private final GridAxes axes;

  SweepReport(SweepSample sample) {
    this.sample = sample;
    layout = sample.layout();
    axes = new GridAxes(layout, sample.sweep().experiment().setup());
  }

  Report report() {
    Report.Builder report = Report.titled("Sweep").section("Sweep").answer(summary());
    int invalid = sample.count(Status.INVALID);
    if (invalid > 0) {
      report.doubt(
          Wording.count(invalid, "row")
              + (invalid == 1 ? " has" : " have")
              + " the status invalid. "
              + Status.INVALID.meaning());
    }
    figures().forEach(report::figure);
    sample.table().ifPresent(report::table);
    return report.note("Every row is in " + Sweep.FILE + ", in the model's units.").build();
  }

  List<Figure> figures() {
    List<int[]> series = layout.series();
    if (!layout.isMap()) {
      return quantities(series).isEmpty() ? List.of() : List.of(lines(series));
    }
    return IntStream.range(0, series.size())
        .mapToObj(i -> maps(Sweep.NAME + (series.size() == 1 ? "" : "-" + (i + 1)), series.get(i)))
        .toList();
  }

  private String summary() {
    String statuses =
        Stream.of(Status.values())
            .filter(status -> sample.count(status) > 0)
            .map(status -> String.format(Locale.ROOT, "%,d %s", sample.count(status), status.id()))
            .collect(Collectors.joining(", "));
    String varied =
        layout.grid().axes().stream()
            .map(
                axis ->
                    Markup.literal(axis.name()) + " (" + Wording.count(axis.count(), "value") + ")")
            .collect(Collectors.joining(" by "));
    if (sample.count(Status.PRESENTATIONS) == layout.grid().cells() && layout.showsEveryCell()) {
      List<Quantity> shown = quantities(layout.series());
      if (!shown.isEmpty()) {
        Quantity quantity = shown.get(0);
        DoubleSummaryStatistics values =
            layout.series().stream()
                .flatMapToDouble(each -> Arrays.stream(values(each, quantity)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return quantity.label()
            + (values.getMin() == values.getMax()
                ? " is "
                : " ranges from " + Rounded.number(values.getMin()) + " to ")
            + Rounded.number(values.getMax())
            + " over "
            + varied
            + ".";
      }
    }
    return subject() + " over " + varied + ": " + statuses + ".";
  }

  private String subject() {
    Experiment experiment = sample.sweep().experiment();
    return sample.sweep().isNoisy()
        ? "The mean of " + Wording.count(experiment.simulation().trials(), "noisy trial")
        : !sample.sweep().hasDurations()
            ? "The percepts of one trial"
            : sample.count(Status.BREAKTHROUGH) > 0
                ? "The first breakthrough"
                : sample.count(Status.AVERAGED) > 0
                    ? "The last cycle or the mean of a trial"
                    : "The settled cycle";
  }

  /** Those that say something of these cells: a steady contrast has no depth, for one. */
  private List<Quantity> quantities(List<int[]> series) {
    Setup typical = sample.sweep().typical();
    List<Quantity> all = new ArrayList<>();
    all.add(new Quantity("Survival", cell -> cell.percept(Percepts::survival), true));
    all.add(
        new Quantity(
            Percepts.columns(typical).get(1).label(),
            cell -> cell.percept(Percepts::targetShare),
            true));
    if (ModelAxes.hasThresholds(typical)) {
      all.add(Quantity.of(Axes.DEPTH.label(), Cycle::depthDb));
    }
    if (!durationsDiffer(series)) {
      all.add(
          Quantity.of(
              sample.count(Status.BREAKTHROUGH) > 0
                      && sample.count(Status.PERIODIC) + sample.count(Status.NOISY) == 0
                  ? "Time to breakthrough (s)"
                  : Axes.DURATION.label(),
              cycle -> cycle.durationMs() / 1000));
    } else if (layout.isMap()) {
      all.add(Quantity.of("Mean duration (s)", cycle -> cycle.durationMs() / 1000));
    } else {
      all.add(
          Quantity.of(ModelAxes.dominance(typical) + " (s)", cycle -> cycle.dominanceMs() / 1000));
      all.add(
          Quantity.of(
              ModelAxes.suppression(typical) + " (s)", cycle -> cycle.suppressionMs() / 1000));
    }
    all.add(new Quantity("CV of the durations", CellResult::cv));
    return all.stream()
        .filter(
            quantity ->
                series.stream()
                    .flatMapToDouble(each -> Arrays.stream(values(each, quantity)))
                    .anyMatch(value -> quantity.isShare() ? value >= 0 : Math.abs(value) > 0))
        .toList();
  }

  private Figure lines(List<int[]> series) {
    List<Panel> panels =
        quantities(series).stream().map(quantity -> linePanel(series, quantity)).toList();
    String gaps =
        series.stream()
            .flatMap(each -> sample.outcomes(each).stream())
            .filter(CellResult::isEmpty)
            .map(
                each ->
                    each.cycle().status() == Status.AVERAGED
                        ? "averaged, with too few switches for a mean"
                        : each.cycle().status().id())
            .distinct()
            .collect(Collectors.joining(" or "));
    Figure figure =
        Figure.of(Sweep.NAME, "Results over the sweep", panels)
            .withCaption(
                subject()
                    + "."
                    + (sample.sweep().hasPresentations()
                        ? " Survival is the share of presentations that repeat the percept before."
                        : "")
                    + (durationsDiffer(series)
                            || !sample.sweep().hasDurations()
                            || sample.count(Status.BREAKTHROUGH) > 0
                        ? ""
                        : " Both images are seen equally long.")
                    + (gaps.isEmpty() ? "" : " Gaps are where the status is " + gaps + ".")
                    + axes.omissions());
    return panels.size() == 1
        ? figure
        : figure
            .inColumns(panels.size() == 3 ? 3 : 2)
            .withSize(680, panels.size() > 3 ? 520 : 300)
            .lettered();
  }

  private Panel linePanel(List<int[]> series, Quantity quantity) {
    double[] x = axes.positions(layout.x());
    Panel panel =
        axes.linePanel(
            quantity.isShare()
                ? Axis.of(quantity.label()).between(-0.04, 1.04)
                : Axis.of(quantity.label()).fromZero());
    for (int i = 0; i < series.size(); i++) {
      double[] values = values(series.get(i), quantity);
      String name = axes.name(series.get(i));
      List<Layer> layers = new ArrayList<>();
      if (axes.hasNumericX()) {
        Layer line = Layer.line(Ink.series(i), x, values);
        layers.add(x.length <= MOST_DOTS ? line.thin() : line);
      }
      if (x.length <= MOST_DOTS) {
        layers.add(Layer.dots(Ink.series(i), x, values));
      }
      panel =
          panel.with(
              layers.stream()
                  .map(
                      layer ->
                          name.isEmpty() ? layer.named("Simulation").unlisted() : layer.named(name))
                  .toList());
    }
    return panel;
  }

  private Figure maps(String name, int[] series) {
    List<Cycle> cycles = sample.outcomes(series).stream().map(CellResult::cycle).toList();
    List<Panel> panels = new ArrayList<>();
    for (Quantity quantity : quantities(List.of(series))) {
      panels.add(
          axes.mapPanel()
              .with(Layer.map(quantity.label(), axes.mapGrid(), values(series, quantity))));
    }
    boolean mixed =
        panels.isEmpty() || sample.outcomes(series).stream().anyMatch(CellResult::isEmpty);
    if (mixed) {

      panels.add(axes.mapPanel().with(ModelAxes.statuses(axes.mapGrid(), cycles)));
    }
    String at = axes.name(series);
    Figure figure =
        Figure.of(name, "Maps of the sweep" + (at.isEmpty() ? "" : " at " + at), panels)
            .withCaption(
                subject()
                    + "."
                    + (mixed
                        ? " Cells with no value are empty, and the map of the status says why."
                        : "")
                    + axes.omissions());
    return panels.size() == 1
        ? figure
        : figure.inColumns(2).withSize(680, panels.size() > 2 ? 580 : 300).lettered();
  }

  private double[] values(int[] series, Quantity quantity) {
    return sample.outcomes(series).stream().mapToDouble(quantity.value()).toArray();
  }

  /** By more than a figure could show. */
  private boolean durationsDiffer(List<int[]> series) {
    return series.stream()
        .flatMap(each -> sample.outcomes(each).stream())
        .map(CellResult::cycle)
        .anyMatch(
            cycle ->
                Math.abs(cycle.dominanceMs() - cycle.suppressionMs()) > 0.005 * cycle.durationMs());
  }
}
