package org.rivalry.charts.render;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.figure.Trait;

/** Draws each panel as a JFreeChart plot, with its colour bar. */
final class PanelPlot {
  private static final double BAR_GAP = 10;
  private static final double BAR_WIDTH = 11;

  private final Typeface type;

  PanelPlot(Typeface type) {
    this.type = type;
  }

  /** The room that a panel needs on its left. */
  double leftMargin(Panel panel, Span y, double height) {
    return new MarkupAxis(panel.y(), y, height, true, false, type).depth();
  }

  /** The room that a panel needs on its right, for a second unit and a colour bar. */
  double rightMargin(Panel panel, Span y, double height) {
    return secondDepth(panel, y, height)
        + valueMap(panel)
            .map(map -> BAR_GAP + BAR_WIDTH + barAxis(map, height).depth())
            .orElse(0.0);
  }

  /**
   * @param labelLeft where the label of the y axis begins
   * @param bareX whether the x axis leaves its labels to a panel below
   * @param secondX whether the x axis's second unit, if any, goes above this panel
   */
  void draw(
      Graphics2D g,
      Frame frame,
      double labelLeft,
      boolean bareX,
      boolean secondX,
      double resolution) {
    Panel panel = frame.panel();
    XYPlot plot = plot(frame, resolution);
    MarkupAxis x = new MarkupAxis(panel.x(), frame.x(), frame.width(), false, bareX, type);
    // A strip above other panels needs no axis of its own.
    x.setVisible(!bareX || panel.y().ticks());
    plot.setDomainAxis(x);
    plot.setRangeAxis(new MarkupAxis(panel.y(), frame.y(), frame.height(), true, false, type));
    MarkupAxis.second(panel.y(), frame.y(), frame.height(), true, type)
        .ifPresent(scale -> plot.setRangeAxis(1, scale));
    if (secondX) {
      MarkupAxis.second(panel.x(), frame.x(), frame.width(), false, type)
          .ifPresent(scale -> plot.setDomainAxis(1, scale));
    }
    double second = secondDepth(panel, frame.y(), frame.height());
    drawAt(g, plot, frame, frame.left() - labelLeft, second);
    valueMap(panel)
        .ifPresent(
            map -> drawColourBar(g, map, frame, frame.right() + second + BAR_GAP, resolution));
  }

  private void drawColourBar(
      Graphics2D g, Layer map, Frame beside, double left, double resolution) {
    Span span = Extent.ofValues((Marks.ValueMap) map.marks());
    double[] shades = IntStream.range(0, 256).mapToDouble(i -> span.at((i + 0.5) / 256)).toArray();
    Marks ramp =
        new Marks.ValueMap(new Grid(new double[] {0}, shades), shades, span.from(), span.to());
    Panel bar = Panel.of(Axis.blank(""), Axis.of(map.name()), Layer.of(Ink.NEUTRAL, ramp));
    Frame frame =
        new Frame(
            bar,
            Math.round(left),
            beside.top(),
            BAR_WIDTH,
            beside.height(),
            new Span(-0.5, 0.5),
            span);
    MarkupAxis scale = barAxis(map, frame.height());
    XYPlot plot = plot(frame, resolution);
    plot.setDomainAxis(new MarkupAxis(bar.x(), frame.x(), BAR_WIDTH, false, true, type));
    plot.setRangeAxis(scale);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    drawAt(g, plot, frame, 0, scale.depth());
  }

  private XYPlot plot(Frame frame, double resolution) {
    XYPlot plot = new XYPlot();
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    for (Layer layer : frame.panel().layers()) {
      plot.addAnnotation(new LayerAnnotation(layer, frame, resolution, type), false);
    }
    return plot;
  }

  /** Fixed margins put the data exactly on the frame, so that panels line up. */
  private static void drawAt(Graphics2D g, XYPlot plot, Frame frame, double left, double right) {
    // JFreeChart draws nothing in an area of 10 pixels or less, which a strip may be.
    double spare = 8;
    AxisSpace level = new AxisSpace();
    level.setTop(spare);
    level.setBottom(spare);
    AxisSpace sides = new AxisSpace();
    sides.setLeft(left);
    sides.setRight(right);
    plot.setFixedDomainAxisSpace(level);
    plot.setFixedRangeAxisSpace(sides);
    plot.draw(
        g,
        new Rectangle2D.Double(
            frame.left() - left,
            frame.top() - spare,
            frame.width() + left + right,
            frame.height() + 2 * spare),
        null,
        null,
        null);
    // The plot draws its axes first, and fills have covered half of each line since.
    for (int i = 0; i < plot.getDomainAxisCount(); i++) {
      ((MarkupAxis) plot.getDomainAxis(i))
          .drawLineOver(g, frame.area(0), plot.getDomainAxisEdge(i));
    }
    for (int i = 0; i < plot.getRangeAxisCount(); i++) {
      ((MarkupAxis) plot.getRangeAxis(i)).drawLineOver(g, frame.area(0), plot.getRangeAxisEdge(i));
    }
  }

  private double secondDepth(Panel panel, Span y, double height) {
    return MarkupAxis.second(panel.y(), y, height, true, type)
        .map(scale -> Math.ceil(scale.depth()))
        .orElse(0.0);
  }

  private MarkupAxis barAxis(Layer map, double height) {
    return new MarkupAxis(
        Axis.of(map.name()),
        Extent.ofValues((Marks.ValueMap) map.marks()),
        height,
        true,
        false,
        type);
  }

  private static Optional<Layer> valueMap(Panel panel) {
    return panel.layers().stream()
        .filter(layer -> layer.marks() instanceof Marks.ValueMap && !layer.is(Trait.UNLISTED))
        .findFirst();
  }
}
