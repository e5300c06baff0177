package org.rivalry.charts.figure;

import java.util.List;

/**
 * What a layer draws, in the units of its panel's axes. The arrays are not copied: whoever hands
 * one over leaves it alone from then on.
 */
public sealed interface Marks {
  /** Points joined in order; NaN breaks the line. */
  record Line(double[] x, double[] y) implements Marks {
    public Line {
      requireSameLength(x, y);
    }
  }

  /** Points, with the ends of their error bars; those arrays are empty where there are no bars. */
  record Dots(double[] x, double[] y, double[] xLow, double[] xHigh, double[] yLow, double[] yHigh)
      implements Marks {
    public Dots {
      requireSameLength(x, y);
      requireSameLength(xLow, xHigh);
      requireSameLength(yLow, yHigh);
    }
  }

  /** Bars that stand on zero. */
  record Bars(double[] left, double[] right, double[] height) implements Marks {
    public Bars {
      requireSameLength(left, right, height);
    }
  }

  /** The area between two curves; NaN breaks it. */
  record Band(double[] x, double[] low, double[] high) implements Marks {
    public Band {
      requireSameLength(x, low, high);
    }
  }

  /** A filled outline. */
  record Polygon(double[] x, double[] y) implements Marks {
    public Polygon {
      requireSameLength(x, y);
    }
  }

  /** Stretches of x, filled over the panel's whole height. */
  record Spans(double[] from, double[] to) implements Marks {
    public Spans {
      requireSameLength(from, to);
    }
  }

  /** Lines across the whole panel: upright ones at values of x, or level ones at values of y. */
  record Rules(boolean upright, double[] at) implements Marks {}

  /**
   * Text at a point.
   *
   * @param across which part of it lies on the point, from 0 (its left end) to 1 (its right end)
   * @param up likewise, from 0 (its foot) to 1 (its top)
   */
  record Text(String text, double x, double y, double across, double up) implements Marks {}

  /**
   * A value for each cell, with a colour bar; NaN is an empty cell.
   *
   * @param from the value at the colour bar's foot, or NaN for the least
   * @param to the value at its top, or NaN for the greatest
   */
  record ValueMap(Grid grid, double[] values, double from, double to) implements Marks {
    public ValueMap {
      grid.requireCells(values.length);
    }
  }

  /** An index into the names and inks for each cell; a negative one is an empty cell. */
  record CategoryMap(Grid grid, int[] cells, List<String> names, List<Ink> inks) implements Marks {
    public CategoryMap {
      grid.requireCells(cells.length);
      names = List.copyOf(names);
      inks = List.copyOf(inks);
    }
  }

  private static void requireSameLength(double[] first, double[]... others) {
    for (double[] other : others) {
      if (other.length != first.length) {
        throw new IllegalArgumentException(
            "Arrays of " + first.length + " and of " + other.length + " values");
      }
    }
  }
}
