package org.rivalry.charts.render;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.util.LineUtils;
import org.rivalry.charts.figure.Marks;

/**
 * Turns a line of any length into a short path that looks the same. What lies outside the frame is
 * cut off; of the points in one column of pixels the first, lowest, highest and last are kept; and
 * a point on a straight stretch is dropped.
 */
final class Polyline {
  /** How far a dropped point may lie from the path, in device pixels. */
  private static final double TOLERANCE = 0.15;

  /** Farther out than this, clipping would lose its precision. */
  private static final double FARTHEST = 1e12;

  private final Path2D path = new Path2D.Float();
  private final double resolution;
  private final double columnsPerPixel;
  private boolean open;

  private double column;
  private final double[] low = new double[2];
  private final double[] high = new double[2];
  private final double[] last = new double[2];
  private boolean lowCameFirst;

  private final double[] anchor = new double[2];
  private final double[] tip = new double[2];
  private double leastSlope;
  private double greatestSlope;

  private Polyline(double resolution, boolean dense) {
    this.resolution = resolution;
    // Narrow columns keep the upright parts of a smooth curve round.
    columnsPerPixel = dense ? resolution : resolution / TOLERANCE;
  }

  /** The path in the figure's pixels, of which each is {@code resolution} device pixels wide. */
  static Path2D of(Marks.Line line, Frame frame, double resolution) {
    Polyline thinned = new Polyline(resolution, line.x().length > 4 * resolution * frame.width());
    Rectangle2D area = frame.area(4);
    Line2D.Double segment = new Line2D.Double();
    double beforeX = Double.NaN;
    double beforeY = Double.NaN;
    for (int i = 0; i < line.x().length; i++) {
      double x = near(frame.pixelX(line.x()[i]));
      double y = near(frame.pixelY(line.y()[i]));
      segment.setLine(beforeX, beforeY, x, y);
      boolean inside = area.contains(x, y);
      if (thinned.open && inside) {
        thinned.add(x, y);
      } else if (!Double.isNaN(beforeX + beforeY + x + y) && LineUtils.clipLine(segment, area)) {
        if (!thinned.open) {
          thinned.start(segment.x1, segment.y1);
        }
        thinned.add(segment.x2, segment.y2);
      }
      if (!inside) {
        thinned.end();
      }
      beforeX = x;
      beforeY = y;
    }
    thinned.end();
    return thinned.path;
  }

  private static double near(double pixel) {
    return Double.isFinite(pixel) ? Math.max(-FARTHEST, Math.min(FARTHEST, pixel)) : Double.NaN;
  }

  private void start(double x, double y) {
    open = true;
    path.moveTo(x, y);
    set(tip, x, y);
    restartAtTip();
    beginColumn(x, y);
  }

  private void add(double x, double y) {
    if (Math.floor(x * columnsPerPixel) != column) {
      endColumn();
      extend(x, y);
      beginColumn(x, y);
    } else if (y < low[1]) {
      set(low, x, y);
      lowCameFirst = false;
    } else if (y > high[1]) {
      set(high, x, y);
      lowCameFirst = true;
    }
    set(last, x, y);
  }

  private void end() {
    if (open) {
      endColumn();
      path.lineTo(tip[0], tip[1]);
      open = false;
    }
  }

  private void beginColumn(double x, double y) {
    column = Math.floor(x * columnsPerPixel);
    set(low, x, y);
    set(high, x, y);
    set(last, x, y);
  }

  private void endColumn() {
    double[] first = lowCameFirst ? low : high;
    double[] second = lowCameFirst ? high : low;
    extend(first[0], first[1]);
    extend(second[0], second[1]);
    extend(last[0], last[1]);
  }

  /**
   * Lengthens the current straight stretch while it passes close to every point since its start.
   */
  private void extend(double x, double y) {
    if (x == tip[0] && y == tip[1]) {
      return;
    }
    double slope = (y - anchor[1]) / (x - anchor[0]);
    boolean onward = (x - tip[0]) * (tip[0] - anchor[0]) > 0;
    boolean begun = tip[0] != anchor[0] || tip[1] != anchor[1];
    if (begun && !(onward && slope >= leastSlope && slope <= greatestSlope)) {
      path.lineTo(tip[0], tip[1]);
      restartAtTip();
      slope = (y - anchor[1]) / (x - anchor[0]);
    }
    double play = TOLERANCE / resolution / Math.abs(x - anchor[0]);
    leastSlope = Math.max(leastSlope, slope - play);
    greatestSlope = Math.min(greatestSlope, slope + play);
    set(tip, x, y);
  }

  private void restartAtTip() {
    set(anchor, tip[0], tip[1]);
    leastSlope = Double.NEGATIVE_INFINITY;
    greatestSlope = Double.POSITIVE_INFINITY;
  }

  private static void set(double[] point, double x, double y) {
    point[0] = x;
    point[1] = y;
  }
}
