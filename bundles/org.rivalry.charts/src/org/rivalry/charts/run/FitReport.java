package org.rivalry.charts.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.analysis.sweep.GridSearch;
import org.rivalry.analysis.sweep.Layout;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis.Numeric;
import org.rivalry.experiment.Grid;

/** A grid search's section of a report: the best cell, the loss around it and the residuals. */
final class FitReport {
  private FitReport() {}

  static Report of(GridSearch search, Progress progress) {
    Report.Builder report = Report.titled("Grid search").section("Grid search");
    Optional<Integer> best = search.bestCell();
    if (best.isEmpty()) {
      return report
          .warning("No cell of the grid has a cycle at every rate. Try other values.")
          .attachment(search.losses())
          .build();
    }
    Grid grid = search.fit().grid();
    int[] indices = grid.indices(best.get());
    Setup setup = search.experiment().setup();
    List<String> onEdge = new ArrayList<>();
    for (int i = 0; i < indices.length; i++) {
      if (grid.axes().get(i) instanceof Numeric axis) {
        double value = axis.value(indices[i]);
        setup = setup.with(axis.name(), value);
        if (axis.count() > 1 && (value == axis.span().min() || value == axis.span().max())) {
          onEdge.add(axis.name());
        }
      }
    }
    GridAxes axes = new GridAxes(Layout.of(grid, setup), setup);
    report.paragraph(summary(search, axes, best.get()));
    if (!onEdge.isEmpty()) {
      report.warning(
          "The best cell is at the grid's edge in "
              + String.join(" and ", onEdge)
              + ", so a better fit may lie outside it.");
    }
    return report
        .figure(figure(search, axes, best.get()))
        .table(search.residuals(best.get(), progress))
        .attachment(search.losses())
        .build();
  }

  private static String summary(GridSearch search, GridAxes axes, int best) {
    int[] indices = search.fit().grid().indices(best);
    double[] loss = search.losses().numbers(GridSearch.LOSS);
    long empty = DoubleStream.of(loss).filter(Double::isNaN).count();
    return "The best of "
        + loss.length
        + " cells has "
        + IntStream.range(0, indices.length)
            .mapToObj(i -> axes.value(i, indices[i]))
            .collect(Collectors.joining(", "))
        + ", with a summed "
        + search.fit().loss().id()
        + " error of "
        + Numbers.forPeople(loss[best], 3)
        + " "
        + search.fit().loss().unit()
        + "."
        + (empty == 0
            ? ""
            : " Cells without a cycle at one of the rates have no loss: there are " + empty + ".");
  }

  private static Figure figure(GridSearch search, GridAxes axes, int best) {
    Layout layout = axes.layout();
    double[] loss = search.losses().numbers(GridSearch.LOSS);
    String label = "Loss (" + search.fit().loss().unit() + ")";
    int[] indices = layout.grid().indices(best);
    double bestX = axes.position(layout.x(), indices[layout.x()]);
    Panel panel;
    double bestY;
    if (layout.isMap()) {
      panel =
          axes.mapPanel()
              .titled(axes.name(indices))
              .with(Layer.map(label, axes.mapGrid(), pick(loss, layout.cells(indices))));
      bestY = axes.position(layout.y(), indices[layout.y()]);
    } else {
      panel = axes.linePanel(Axis.of(label).fromZero());
      List<int[]> series = layout.series();
      for (int i = 0; i < series.size(); i++) {
        String name = axes.name(series.get(i));
        panel =
            panel.with(
                Layer.line(
                        Ink.series(i),
                        axes.positions(layout.x()),
                        pick(loss, layout.cells(series.get(i))))
                    .named(name.isEmpty() ? "Loss" : name));
      }
      bestY = loss[best];
    }
    boolean sliced = layout.isMap() && layout.series().size() > 1;
    return Figure.of(
            "fit-loss",
            "Loss over the grid",
            panel.with(Layer.dot(Ink.STRONG, bestX, bestY).hollow().named("Best cell")))
        .withCaption(
            "The summed "
                + search.fit().loss().id()
                + " error of the mean duration against the targets"
                + (sliced ? ", through the best cell." : ".")
                + axes.omissions());
  }

  private static double[] pick(double[] values, int[] cells) {
    return IntStream.of(cells).mapToDouble(cell -> values[cell]).toArray();
  }
}
