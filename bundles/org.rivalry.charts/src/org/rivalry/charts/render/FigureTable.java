package org.rivalry.charts.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;

/**
 * The numbers behind a figure, a row for each point, bar, span or cell. A row names its panel, its
 * series and its axes, so that the table can be filtered in R or a spreadsheet.
 */
public final class FigureTable {
  private static final List<String> KEYS =
      List.of(
          "panel", "series", "x_label", "y_label", "x", "y", "x_low", "x_high", "y_low", "y_high",
          "value");
  private static final double NONE = Double.NaN;

  private final Table.Builder table;
  private List<Object> place = List.of();

  private FigureTable(Figure figure) {
    table = Table.named(figure.name(), figure.title());
    KEYS.forEach(key -> table.column(key, key));
  }

  public static Table of(Figure figure) {
    FigureTable rows = new FigureTable(figure);
    for (int i = 0; i < figure.panels().size(); i++) {
      Panel panel = figure.panels().get(i);
      for (int j = 0; j < panel.layers().size(); j++) {
        Layer layer = panel.layers().get(j);
        if (layer.ink() == Ink.GROUND) {
          continue;
        }
        String series = layer.name().isEmpty() ? "layer " + (j + 1) : Markup.plain(layer.name());
        rows.place =
            List.of(
                i + 1, series, Markup.plain(panel.x().label()), Markup.plain(panel.y().label()));
        rows.addPoints(layer.marks(), panel);
        rows.addAreas(layer.marks(), panel);
      }
    }
    return rows.table.build();
  }

  private void addPoints(Marks marks, Panel panel) {
    if (marks instanceof Marks.Line line) {
      each(line.x(), i -> add(on(panel.x(), line.x()[i]), on(panel.y(), line.y()[i])));
    } else if (marks instanceof Marks.Polygon polygon) {
      each(polygon.x(), i -> add(polygon.x()[i], polygon.y()[i]));
    } else if (marks instanceof Marks.Dots dots) {
      each(
          dots.x(),
          i ->
              add(
                  on(panel.x(), dots.x()[i]),
                  on(panel.y(), dots.y()[i]),
                  at(dots.xLow(), i),
                  at(dots.xHigh(), i),
                  at(dots.yLow(), i),
                  at(dots.yHigh(), i)));
    } else if (marks instanceof Marks.Rules rules) {
      each(
          rules.at(),
          i -> add(rules.upright() ? rules.at()[i] : NONE, rules.upright() ? NONE : rules.at()[i]));
    }
  }

  private void addAreas(Marks marks, Panel panel) {
    if (marks instanceof Marks.Bars bars) {
      each(
          bars.left(),
          i ->
              add(
                  on(panel.x(), Numbers.tidy((bars.left()[i] + bars.right()[i]) / 2)),
                  bars.height()[i],
                  bars.left()[i],
                  bars.right()[i]));
    } else if (marks instanceof Marks.Band band) {
      each(band.x(), i -> add(band.x()[i], NONE, NONE, NONE, band.low()[i], band.high()[i]));
    } else if (marks instanceof Marks.Spans spans) {
      each(spans.from(), i -> add(NONE, NONE, spans.from()[i], spans.to()[i]));
    } else if (marks instanceof Marks.ValueMap map) {
      addCells(map.grid(), panel, cell -> map.values()[cell]);
    } else if (marks instanceof Marks.CategoryMap map) {
      addCells(
          map.grid(),
          panel,
          cell -> map.cells()[cell] < 0 ? "" : Markup.plain(map.names().get(map.cells()[cell])));
    }
  }

  private void addCells(Grid grid, Panel panel, IntFunction<Object> value) {
    int columns = grid.x().length;
    for (int cell = 0; cell < columns * grid.y().length; cell++) {
      add(
          on(panel.x(), grid.x()[cell % columns]),
          on(panel.y(), grid.y()[cell / columns]),
          NONE,
          NONE,
          NONE,
          NONE,
          value.apply(cell));
    }
  }

  private void add(Object... cells) {
    List<Object> row = new ArrayList<>(place);
    row.addAll(List.of(cells));
    row.addAll(Collections.nCopies(KEYS.size() - row.size(), ""));
    table.row(row);
  }

  /** A value, or the name that stands for it on an axis of categories. */
  static Object on(Axis axis, double value) {
    long index = Math.round(value);
    boolean named = Double.isFinite(value) && index >= 0 && index < axis.categories().size();
    return named ? Markup.plain(axis.categories().get((int) index)) : (Object) value;
  }

  private static double at(double[] values, int index) {
    return index < values.length ? values[index] : NONE;
  }

  private static void each(double[] values, IntConsumer action) {
    IntStream.range(0, values.length).forEach(action);
  }
}
