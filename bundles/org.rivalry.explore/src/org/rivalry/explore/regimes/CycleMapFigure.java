package org.rivalry.explore.regimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Population;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.explore.axes.Curve;
import org.rivalry.explore.axes.ModelAxes;

/** A simulated map of the settled cycle, under the analytic boundaries and the operating point. */
public final class CycleMapFigure {
  /** The share of cells below the colour bar's top, where a few would dwarf the rest. */
  private static final double BULK = 0.97;

  /** What a map shows of each cycle. */
  public enum Quantity {
    STATUS,
    DEPTH,
    DURATION
  }

  private CycleMapFigure() {}

  /** The plane must have the map's axes; its model may be any. */
  public static Figure of(CycleMap map, Quantity quantity, RegimePlane plane, Cycle cycle) {
    Grid grid = new Grid(map.x(), map.y());
    Layer cells =
        switch (quantity) {
          case STATUS -> ModelAxes.statuses(grid, map.cycles());
          case DEPTH -> values(Axes.DEPTH, grid, map.cycles(), Cycle::depthDb);
          case DURATION ->
              values(Axes.DURATION, grid, map.cycles(), each -> each.durationMs() / 1000);
        };
    Panel panel = RegimeFigure.axes(plane).with(cells);
    List<String> caption = new ArrayList<>();
    if (plane.setup().isNoisy()) {
      caption.add("A cell is the mean of up to " + CycleMap.MOST_TRIALS + " noisy trials.");
    }
    if (cells.marks() instanceof Marks.ValueMap values) {
      if (Arrays.stream(values.values()).anyMatch(Double::isNaN)) {
        caption.add(
            plane.setup().yields() == Schedule.Yield.WAIT
                ? "Hatched cells have no value: a trial with one breakthrough has a duration but no depth."
                : "Hatched cells have no simple cycle; the map of the status says why.");
      }
      if (!Double.isNaN(values.to())) {
        caption.add(
            "The highest " + Math.round(100 * (1 - BULK)) + "% of cells share the top colour.");
      }
    }
    if (MinimalEquations.describe(plane.setup()) && plane.setup().isAutonomous()) {
      panel = panel.with(boundaries(plane));
      boolean hasDrive = plane.isDrive(plane.x()) || plane.isDrive(plane.y());
      caption.add(
          "Lines are the analytic boundaries"
              + (hasDrive
                  ? "."
                  : " at the target drive S = " + Numbers.forPeople(plane.stimulus(), 3) + "."));
    }
    String name = quantity.name().toLowerCase(Locale.ROOT);
    return Figure.of(
            name + "-map",
            "Simulated " + name,
            panel.with(RegimeFigure.operatingPoint(plane, cycle)))
        .withSize(520, 440)
        .withCaption(ModelAxes.worded(plane.setup(), String.join(" ", caption)));
  }

  private static List<Layer> boundaries(RegimePlane plane) {
    List<Layer> layers = new ArrayList<>();
    for (Population population : Population.values()) {
      Curve boundary = plane.boundary(population);
      if (!boundary.isEmpty()) {
        layers.add(ModelAxes.line(Ink.GROUND, boundary).thick());
        layers.add(
            ModelAxes.line(ModelAxes.ink(population), boundary)
                .named(ModelAxes.name(plane.setup(), population) + "'s escape boundary"));
      }
    }
    return layers;
  }

  private static Layer values(
      Axis scale, Grid grid, List<Cycle> cycles, ToDoubleFunction<Cycle> value) {
    double[] values = cycles.stream().mapToDouble(value).toArray();
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    double bulk = sorted.length == 0 ? Double.NaN : sorted[(int) (BULK * (sorted.length - 1))];
    double top =
        bulk > 0 && bulk > sorted[0] && sorted[sorted.length - 1] > 2 * bulk ? bulk : Double.NaN;
    return Layer.of(Ink.NEUTRAL, new Marks.ValueMap(grid, values, Double.NaN, top))
        .named(scale.label());
  }
}
