package org.rivalry.charts.render;

import java.util.Arrays;
import java.util.List;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Panel;

/** Finds the span that holds some layers' marks, with room to spare around lines and dots. */
final class Extent {
  private static final double SPARE = 0.05;

  /** Beyond this, differences and products of values overflow. */
  private static final double LARGEST = 1e150;

  /** A narrower span, relative to its ends, shows rounding errors and nothing else. */
  private static final double NARROWEST = 1e-9;

  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private double leastLoose = Double.POSITIVE_INFINITY;
  private double greatestLoose = Double.NEGATIVE_INFINITY;

  private Extent() {}

  /** One span of x for panels that share the axis. */
  static Span ofX(Axis axis, List<Panel> panels) {
    Extent extent = new Extent();
    panels.forEach(panel -> panel.layers().forEach(layer -> extent.addX(layer.marks())));
    return extent.span(axis.from(), axis.to());
  }

  /** The span of y for what a panel shows within a span of x. */
  static Span ofY(Panel panel, Span x) {
    Extent extent = new Extent();
    panel.layers().forEach(layer -> extent.addY(layer.marks(), x));
    return extent.span(panel.y().from(), panel.y().to());
  }

  /** The span of a colour bar. */
  static Span ofValues(Marks.ValueMap map) {
    Extent extent = new Extent();
    extent.add(false, map.values());
    return extent.span(map.from(), map.to());
  }

  private void addX(Marks marks) {
    if (marks instanceof Marks.Line line) {
      add(false, line.x());
    } else if (marks instanceof Marks.Dots dots) {
      add(true, dots.x(), dots.xLow(), dots.xHigh());
    } else if (marks instanceof Marks.Bars bars) {
      add(true, bars.left(), bars.right());
    } else if (marks instanceof Marks.Band band) {
      add(false, band.x());
    } else if (marks instanceof Marks.Polygon polygon) {
      add(false, polygon.x());
    } else if (marks instanceof Marks.Spans spans) {
      add(false, spans.from(), spans.to());
    } else if (marks instanceof Marks.Rules rules && rules.upright()) {
      add(false, rules.at());
    } else if (marks instanceof Marks.ValueMap map) {
      add(false, Grid.edges(map.grid().x()));
    } else if (marks instanceof Marks.CategoryMap map) {
      add(false, Grid.edges(map.grid().x()));
    }
  }

  private void addY(Marks marks, Span x) {
    if (marks instanceof Marks.Line line) {
      addShown(x, line.x(), line.y());
    } else if (marks instanceof Marks.Dots dots) {
      addShown(x, dots.x(), dots.y(), dots.yLow(), dots.yHigh());
    } else if (marks instanceof Marks.Bars bars) {
      add(false, 0);
      add(true, Arrays.stream(bars.height()).filter(height -> height != 0).toArray());
    } else if (marks instanceof Marks.Band band) {
      addShown(x, band.x(), band.low(), band.high());
    } else if (marks instanceof Marks.Polygon polygon) {
      add(false, polygon.y());
    } else if (marks instanceof Marks.Rules rules && !rules.upright()) {
      add(true, rules.at());
    } else if (marks instanceof Marks.ValueMap map) {
      add(false, Grid.edges(map.grid().y()));
    } else if (marks instanceof Marks.CategoryMap map) {
      add(false, Grid.edges(map.grid().y()));
    }
  }

  private void addShown(Span shown, double[] x, double[]... ys) {
    for (double[] y : ys) {
      for (int i = 0; i < y.length; i++) {
        // The points just outside count too: the line runs towards them.
        double before = x[Math.max(0, i - 1)];
        double after = x[Math.min(x.length - 1, i + 1)];
        if (shown.contains(x[i]) || before <= shown.to() && after >= shown.from()) {
          add(true, y[i]);
        }
      }
    }
  }

  private void add(boolean loose, double[]... arrays) {
    for (double[] values : arrays) {
      for (double value : values) {
        add(loose, value);
      }
    }
  }

  private void add(boolean loose, double value) {
    if (Math.abs(value) < LARGEST) {
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      if (loose) {
        leastLoose = Math.min(leastLoose, value);
        greatestLoose = Math.max(greatestLoose, value);
      }
    }
  }

  private Span span(double fixedFrom, double fixedTo) {
    boolean fromIsFree = !(Math.abs(fixedFrom) < LARGEST);
    boolean toIsFree = !(Math.abs(fixedTo) < LARGEST);
    double from = fromIsFree ? least : fixedFrom;
    double to = toIsFree ? greatest : fixedTo;
    if (!(to - from > NARROWEST * Math.abs(from) + 1 / LARGEST)) {
      double value = fromIsFree && !toIsFree ? to : Double.isFinite(from) ? from : 0;
      double room = Math.abs(value) < 1 / LARGEST ? 1 : Math.abs(value) / 10;
      return new Span(fromIsFree || !toIsFree ? value - room : value, value + room);
    }
    double spare = SPARE * (to - from);
    return new Span(
        fromIsFree ? Math.min(from, leastLoose - spare) : from,
        toIsFree ? Math.max(to, greatestLoose + spare) : to);
  }
}
