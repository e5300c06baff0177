package org.rivalry.charts.render;

import java.awt.geom.Rectangle2D;
import org.rivalry.charts.figure.Panel;

/**
 * A panel in its place: the rectangle between its axes, in the figure's pixels, and the values that
 * it spans.
 */
public record Frame(
    Panel panel, double left, double top, double width, double height, Span x, Span y) {
  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public boolean contains(double pixelX, double pixelY) {
    return pixelX >= left && pixelX <= right() && pixelY >= top && pixelY <= bottom();
  }

  public double pixelX(double value) {
    return left + x.shareOf(value) * width;
  }

  public double pixelY(double value) {
    return bottom() - y.shareOf(value) * height;
  }

  public double valueX(double pixel) {
    return x.at((pixel - left) / width);
  }

  public double valueY(double pixel) {
    return y.at((bottom() - pixel) / height);
  }

  /** The same after a shift and then a change of scale. */
  Frame moved(double across, double down, double scale) {
    return new Frame(
        panel, (left + across) * scale, (top + down) * scale, width * scale, height * scale, x, y);
  }

  /** The rectangle, grown on every side by a margin. */
  Rectangle2D area(double margin) {
    return new Rectangle2D.Double(
        left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }
}
