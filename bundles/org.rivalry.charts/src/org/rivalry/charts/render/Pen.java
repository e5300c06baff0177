package org.rivalry.charts.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Trait;

/** Strokes, fills and dots in the look of one layer. */
final class Pen {
  private static final BasicStroke OUTLINE = new BasicStroke(1.2f);
  private static final BasicStroke RIM =
      new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

  private final Layer layer;
  private final Color colour;

  Pen(Layer layer) {
    this.layer = layer;
    colour = Theme.colour(layer);
  }

  void stroke(Graphics2D g, Shape shape) {
    float width = Theme.lineWidth(layer);
    g.setPaint(colour);
    if (layer.is(Trait.DASHED) || layer.is(Trait.DOTTED)) {
      float[] dashes =
          layer.is(Trait.DASHED)
              ? new float[] {3 + 1.5f * width, 2 + width}
              : new float[] {width, 1 + width};
      g.setStroke(
          new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
    } else {
      g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 2));
    }
    g.draw(shape);
  }

  void fill(Graphics2D g, Shape shape) {
    g.setPaint(colour);
    if (layer.is(Trait.HOLLOW)) {
      g.setStroke(OUTLINE);
      g.draw(shape);
    } else {
      g.fill(shape);
    }
  }

  void outline(Graphics2D g, Shape shape) {
    g.setPaint(colour);
    g.setStroke(OUTLINE);
    g.draw(shape);
  }

  void dot(Graphics2D g, double x, double y) {
    Shape shape = marker(x, y, Theme.markerRadius(layer));
    if (layer.marker() == Marker.CROSS) {
      outline(g, shape);
      return;
    }
    g.setPaint(Theme.GROUND);
    if (layer.is(Trait.THICK)) {
      // A rim keeps a key point visible on a dark map.
      g.setStroke(RIM);
      g.draw(shape);
    }
    if (layer.is(Trait.HOLLOW)) {
      g.fill(shape);
    }
    fill(g, shape);
  }

  void arrowhead(Graphics2D g, double x, double y, double angle) {
    double size = 3 + 1.4 * Theme.lineWidth(layer);
    double cos = size * Math.cos(angle);
    double sin = size * Math.sin(angle);
    g.setPaint(colour);
    g.fill(
        polygon(
            x,
            y,
            1,
            cos,
            sin,
            -0.7 * (cos + sin),
            0.7 * (cos - sin),
            0.7 * (sin - cos),
            -0.7 * (sin + cos)));
  }

  /** The shapes are scaled to look equally large. */
  private Shape marker(double x, double y, double radius) {
    return switch (layer.marker()) {
      case CIRCLE -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      case SQUARE -> polygon(x, y, 0.9 * radius, -1, -1, 1, -1, 1, 1, -1, 1);
      case DIAMOND -> polygon(x, y, 1.25 * radius, 0, -1, 1, 0, 0, 1, -1, 0);
      case TRIANGLE_UP -> polygon(x, y, 1.4 * radius, 0, -1, 0.87, 0.5, -0.87, 0.5);
      case TRIANGLE_DOWN -> polygon(x, y, 1.4 * radius, 0, 1, 0.87, -0.5, -0.87, -0.5);
      case CROSS -> {
        Path2D cross = polygon(x, y, radius, -1, -1, 1, 1);
        cross.append(polygon(x, y, radius, -1, 1, 1, -1), false);
        yield cross;
      }
    };
  }

  private static Path2D polygon(double x, double y, double scale, double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + scale * corners[0], y + scale * corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(x + scale * corners[i], y + scale * corners[i + 1]);
    }
    path.closePath();
    return path;
  }
}
