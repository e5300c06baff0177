package org.rivalry.charts.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.analysis.sweep.Layout;
import org.rivalry.analysis.sweep.Sweep;
import org.rivalry.analysis.sweep.SweepSample;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.model.ModelAxes;
import org.rivalry.charts.report.Report;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Status;

/** A sweep's section of a report: lines if it has one long axis, and maps if it has more. */
final class SweepReport {
  /** With more points than this, dots would run together. */
  private static final int MOST_DOTS = 60;

  private final SweepSample sample;
  private final Layout layout;
  private final GridAxes axes;

  SweepReport(SweepSample sample) {
    this.sample = sample;
    layout = sample.layout();
    axes = new GridAxes(layout, sample.sweep().experiment().setup());
  }

  Report report() {
    Report.Builder report = Report.titled("Sweep").section("Sweep").paragraph(summary());
    figures().forEach(report::figure);
    sample.table().ifPresent(report::table);
    return report.build();
  }

  List<Figure> figures() {
    List<int[]> series = layout.series();
    if (!layout.isMap()) {
      return sample.count(Status.PERIODIC) == 0 ? List.of() : List.of(lines(series));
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
                    axis.name()
                        + " ("
                        + axis.count()
                        + (axis.count() == 1 ? " value)" : " values)"))
            .collect(Collectors.joining(" by "));
    return "The settled cycle over "
        + varied
        + ": "
        + statuses
        + ". Every row is in "
        + Sweep.NAME
        + ".csv.";
  }

  private Figure lines(List<int[]> series) {
    List<Panel> panels =
        new ArrayList<>(List.of(linePanel(ModelAxes.DEPTH, series, Cycle::depthDb)));
    if (durationsDiffer(series)) {
      panels.add(linePanel(Axis.of("Dominance (s)"), series, cycle -> cycle.dominanceMs() / 1000));
      panels.add(
          linePanel(Axis.of("Suppression (s)"), series, cycle -> cycle.suppressionMs() / 1000));
    } else {
      panels.add(linePanel(ModelAxes.DURATION, series, cycle -> cycle.durationMs() / 1000));
    }
    return Figure.of(Sweep.NAME, "Depth and duration over the sweep", panels)
        .inColumns(panels.size())
        .withSize(680, 300)
        .lettered()
        .withCaption(
            "The simulated settled cycle."
                + (durationsDiffer(series) ? "" : " Dominance and suppression last equally long.")
                + (sample.count(Status.PERIODIC) < layout.grid().cells()
                    ? " Where there is no cycle, there is a gap."
                    : "")
                + axes.omissions());
  }

  private Panel linePanel(Axis y, List<int[]> series, ToDoubleFunction<Cycle> quantity) {
    double[] x = axes.positions(layout.x());
    Panel panel = axes.linePanel(y.fromZero());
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
    List<Cycle> cycles = sample.cycles(series);
    List<Panel> panels = new ArrayList<>();
    if (cycles.stream().anyMatch(cycle -> cycle.status() == Status.PERIODIC)) {
      panels.add(map(ModelAxes.DEPTH.label(), series, Cycle::depthDb));
      panels.add(
          map(
              durationsDiffer(List.of(series)) ? "Mean duration (s)" : ModelAxes.DURATION.label(),
              series,
              cycle -> cycle.durationMs() / 1000));
    }
    boolean mixed = cycles.stream().anyMatch(cycle -> cycle.status() != Status.PERIODIC);
    if (mixed) {
      List<Status> statuses = List.of(Status.values());
      panels.add(
          axes.mapPanel()
              .with(
                  Layer.categories(
                      axes.mapGrid(),
                      cycles.stream().mapToInt(cycle -> cycle.status().ordinal()).toArray(),
                      statuses.stream().map(Status::id).toList(),
                      statuses.stream().map(status -> Ink.series(status.ordinal())).toList())));
    }
    String at = axes.name(series);
    Figure figure =
        Figure.of(name, "Maps of the sweep" + (at.isEmpty() ? "" : " at " + at), panels)
            .withCaption(
                "The simulated settled cycle."
                    + (mixed
                        ? " Cells with no cycle are empty, and the map of the status says why."
                        : "")
                    + axes.omissions());
    return panels.size() == 1
        ? figure
        : figure.inColumns(2).withSize(680, panels.size() > 2 ? 580 : 300).lettered();
  }

  private Panel map(String label, int[] series, ToDoubleFunction<Cycle> quantity) {
    return axes.mapPanel().with(Layer.map(label, axes.mapGrid(), values(series, quantity)));
  }

  private double[] values(int[] series, ToDoubleFunction<Cycle> quantity) {
    return sample.cycles(series).stream().mapToDouble(quantity).toArray();
  }

  /** By more than a figure could show. */
  private boolean durationsDiffer(List<int[]> series) {
    return series.stream()
        .flatMap(each -> sample.cycles(each).stream())
        .anyMatch(
            cycle ->
                Math.abs(cycle.dominanceMs() - cycle.suppressionMs()) > 0.005 * cycle.durationMs());
  }
}
