package org.rivalry.charts.render;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Trait;

/**
 * Draws one layer on a plot. Layers are annotations because those keep their order and draw
 * straight from the arrays, where a dataset and its renderer take a call and a shape for every
 * point.
 */
final class LayerAnnotation extends AbstractXYAnnotation {
  private static final double ARROW_SPACING = 90;
  private static final int MOST_ARROWS = 12;
  private static final double CAP = 3;

  /** Shapes are cut this far outside the frame: the rasteriser overflows on a deep zoom. */
  private static final double FAR = 1e6;

  private final Layer layer;
  private final Frame frame;
  private final double resolution;
  private final Pen pen;
  private final Typeface type;

  LayerAnnotation(Layer layer, Frame frame, double resolution, Typeface type) {
    this.type = type;
    this.layer = layer;
    this.frame = frame;
    this.resolution = resolution;
    pen = new Pen(layer);
  }

  @Override
  @NonNullByDefault({})
  public void draw(
      Graphics2D plotGraphics,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    Graphics2D g = (Graphics2D) plotGraphics.create();
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    Marks marks = layer.marks();
    if (marks instanceof Marks.Line line) {
      drawLine(g, line);
    } else if (marks instanceof Marks.Dots dots) {
      drawDots(g, dots);
    } else if (marks instanceof Marks.Bars bars) {
      drawBars(g, bars);
    } else if (marks instanceof Marks.Band band) {
      drawBand(g, band);
    } else if (marks instanceof Marks.Polygon polygon) {
      pen.fill(g, outline(polygon.x(), polygon.y()));
    } else if (marks instanceof Marks.Spans spans) {
      drawSpans(g, spans);
    } else if (marks instanceof Marks.Rules rules) {
      drawRules(g, rules);
    } else if (marks instanceof Marks.Text text) {
      drawText(g, text);
    } else if (marks instanceof Marks.ValueMap map) {
      MapImage.draw(g, frame, resolution, map.grid(), MapImage.colours(map));
    } else if (marks instanceof Marks.CategoryMap map) {
      MapImage.draw(g, frame, resolution, map.grid(), MapImage.colours(layer, map));
    }
    g.dispose();
  }

  private void drawLine(Graphics2D g, Marks.Line line) {
    Path2D path = Polyline.of(line, frame, resolution);
    // A line along an axis keeps its whole width.
    g.setClip(frame.area(Theme.lineWidth(layer) / 2));
    pen.stroke(g, path);
    if (layer.is(Trait.ARROWS)) {
      drawArrows(g, segments(path));
    }
  }

  private void drawArrows(Graphics2D g, List<Line2D> segments) {
    double total =
        segments.stream().mapToDouble(segment -> segment.getP1().distance(segment.getP2())).sum();
    if (total < 4 * CAP) {
      return;
    }
    double spacing = total / Math.min(MOST_ARROWS, Math.ceil(total / ARROW_SPACING));
    double next = spacing / 2;
    for (Line2D segment : segments) {
      double dx = segment.getX2() - segment.getX1();
      double dy = segment.getY2() - segment.getY1();
      double length = Math.hypot(dx, dy);
      while (next < length) {
        pen.arrowhead(
            g,
            segment.getX1() + dx * next / length,
            segment.getY1() + dy * next / length,
            Math.atan2(dy, dx));
        next += spacing;
      }
      next -= length;
    }
  }

  private static List<Line2D> segments(Path2D path) {
    List<Line2D> segments = new ArrayList<>();
    double[] before = new double[6];
    for (PathIterator points = path.getPathIterator(null); !points.isDone(); points.next()) {
      double[] point = new double[6];
      if (points.currentSegment(point) == PathIterator.SEG_LINETO) {
        segments.add(new Line2D.Double(before[0], before[1], point[0], point[1]));
      }
      before = point;
    }
    return segments;
  }

  private void drawDots(Graphics2D g, Marks.Dots dots) {
    Path2D bars = new Path2D.Double();
    for (int i = 0; i < dots.yLow().length; i++) {
      addErrorBar(
          bars,
          pixelX(dots.x()[i]),
          pixelY(dots.yLow()[i]),
          pixelX(dots.x()[i]),
          pixelY(dots.yHigh()[i]));
    }
    for (int i = 0; i < dots.xLow().length; i++) {
      addErrorBar(
          bars,
          pixelX(dots.xLow()[i]),
          pixelY(dots.y()[i]),
          pixelX(dots.xHigh()[i]),
          pixelY(dots.y()[i]));
    }
    Shape clip = g.getClip();
    // A dot on the frame's edge is drawn whole, and one that another would hide is left out.
    g.setClip(null);
    Rectangle2D area = frame.area(0.5);
    BitSet taken = new BitSet();
    for (int i = 0; i < dots.x().length; i++) {
      double x = pixelX(dots.x()[i]);
      double y = pixelY(dots.y()[i]);
      int spot = (int) (y - area.getY()) * (int) (area.getWidth() + 1) + (int) (x - area.getX());
      if (area.contains(x, y) && !taken.get(spot)) {
        taken.set(spot);
        pen.dot(g, x, y);
      }
    }
    g.setClip(clip);
    pen.outline(g, bars);
  }

  /** The caps reach past the marker, so that a bar shorter than it still shows. */
  private void addErrorBar(Path2D bars, double x1, double y1, double x2, double y2) {
    if (!Double.isNaN(x1 + y1 + x2 + y2) && (x1 != x2 || y1 != y2)) {
      double cap = Theme.markerRadius(layer) + CAP;
      double capX = x1 == x2 ? cap : 0;
      double capY = cap - capX;
      bars.append(new Line2D.Double(x1, y1, x2, y2), false);
      bars.append(new Line2D.Double(x1 - capX, y1 - capY, x1 + capX, y1 + capY), false);
      bars.append(new Line2D.Double(x2 - capX, y2 - capY, x2 + capX, y2 + capY), false);
    }
  }

  private void drawBars(Graphics2D g, Marks.Bars bars) {
    Path2D all = new Path2D.Double();
    for (int i = 0; i < bars.height().length; i++) {
      double left = pixelX(bars.left()[i]);
      double right = pixelX(bars.right()[i]);
      double gap = right - left > 4 && !layer.is(Trait.HOLLOW) ? 0.4 : 0;
      addRectangle(all, left + gap, pixelY(0), right - gap, pixelY(bars.height()[i]));
    }
    pen.fill(g, all);
  }

  private void drawSpans(Graphics2D g, Marks.Spans spans) {
    Path2D all = new Path2D.Double();
    for (int i = 0; i < spans.from().length; i++) {
      addRectangle(
          all, pixelX(spans.from()[i]), frame.top(), pixelX(spans.to()[i]), frame.bottom());
    }
    pen.fill(g, all);
  }

  private void addRectangle(Path2D path, double x1, double y1, double x2, double y2) {
    Rectangle2D rectangle = new Rectangle2D.Double();
    rectangle.setFrameFromDiagonal(x1, y1, x2, y2);
    if (rectangle.intersects(frame.area(0))) {
      path.append(rectangle, false);
    }
  }

  private void drawBand(Graphics2D g, Marks.Band band) {
    int start = 0;
    for (int end = 0; end <= band.x().length; end++) {
      if (end == band.x().length
          || Double.isNaN(band.x()[end] + band.low()[end] + band.high()[end])) {
        pen.fill(
            g,
            outline(
                thereAndBack(band.x(), band.x(), start, end),
                thereAndBack(band.low(), band.high(), start, end)));
        start = end + 1;
      }
    }
  }

  private static double[] thereAndBack(double[] there, double[] back, int start, int end) {
    int count = end - start;
    return IntStream.range(0, 2 * count)
        .mapToDouble(i -> i < count ? there[start + i] : back[end - 1 - (i - count)])
        .toArray();
  }

  private Path2D outline(double[] x, double[] y) {
    Path2D path = new Path2D.Double();
    boolean begun = false;
    for (int i = 0; i < x.length; i++) {
      if (Double.isNaN(x[i] + y[i])) {
        continue;
      }
      if (begun) {
        path.lineTo(pixelX(x[i]), pixelY(y[i]));
      } else {
        path.moveTo(pixelX(x[i]), pixelY(y[i]));
        begun = true;
      }
    }
    if (begun) {
      path.closePath();
    }
    return path;
  }

  private void drawRules(Graphics2D g, Marks.Rules rules) {
    Path2D all = new Path2D.Double();
    for (double at : rules.at()) {
      if (rules.upright() && frame.x().contains(at)) {
        all.append(new Line2D.Double(pixelX(at), frame.bottom(), pixelX(at), frame.top()), false);
      } else if (!rules.upright() && frame.y().contains(at)) {
        all.append(new Line2D.Double(frame.left(), pixelY(at), frame.right(), pixelY(at)), false);
      }
    }
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE);
    pen.stroke(g, all);
  }

  private void drawText(Graphics2D g, Marks.Text text) {
    if (!frame.area(1).contains(pixelX(text.x()), pixelY(text.y()))) {
      return;
    }
    List<String> lines = List.of(text.text().split("\n"));
    Lettering lettering =
        (layer.is(Trait.THICK) ? type.bold : type.small).fitting(lines, frame.width() - 2 * CAP);
    double width = lettering.widest(lines);
    double height = lines.size() * lettering.lineHeight();
    double left =
        Math.max(
            frame.left() + CAP,
            Math.min(frame.right() - width - CAP, pixelX(text.x()) - text.across() * width));
    double top =
        Math.max(
            frame.top(),
            Math.min(frame.bottom() - height, pixelY(text.y()) - (1 - text.up()) * height));
    g.setPaint(Theme.colour(layer));
    for (int i = 0; i < lines.size(); i++) {
      lettering.draw(
          g,
          lines.get(i),
          left + text.across() * width,
          top + (i + 0.5) * lettering.lineHeight(),
          text.across(),
          0.5);
    }
  }

  private double pixelX(double value) {
    return Math.max(-FAR, Math.min(FAR, frame.pixelX(value)));
  }

  private double pixelY(double value) {
    return Math.max(-FAR, Math.min(FAR, frame.pixelY(value)));
  }
}
