package org.rivalry.charts.render;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.rivalry.charts.figure.Axis;

/** A JFreeChart axis whose label and tick labels may have subscripts. */
@NonNullByDefault({})
final class MarkupAxis extends NumberAxis {
  private static final double GAP = 3;

  /** Wide enough for most tick labels, so that a panel stands still while its numbers change. */
  private static final double LEAST_TICK_WIDTH = 22;

  private static final double WIDEST_CATEGORY = 150;

  /** How far a label may reach past each end of its axis. */
  private static final double OVERHANG = 4;

  /** Beside a lower panel, an upright label would be too small to read. */
  private static final double LOWEST_FOR_UPRIGHT_LABEL = 64;

  private static final double WIDEST_LEVEL_LABEL = 58;

  private final Ticks ticks;
  private final Typeface type;
  private final boolean upright;
  private final boolean levelLabel;
  private final double length;
  private final List<String> labelLines;
  private final List<List<String>> tickLines;

  /** An axis that is {@code length} pixels long, with labels unless it is bare. */
  MarkupAxis(Axis axis, Span span, double length, boolean upright, boolean bare, Typeface type) {
    this.type = type;
    this.upright = upright;
    this.length = length;
    ticks = Ticks.of(axis, span, length, upright, type);
    levelLabel = upright && (!axis.ticks() || length < LOWEST_FOR_UPRIGHT_LABEL);
    String label = bare ? "" : axis.label();
    labelLines =
        levelLabel
            ? type.small.wrap(label, axis.ticks() ? WIDEST_LEVEL_LABEL : WIDEST_CATEGORY)
            : type.label.wrap(label, length + 2 * OVERHANG);
    double room = upright ? Double.MAX_VALUE : ticks.spacing(span, length) - GAP;
    tickLines =
        bare
            ? List.of()
            : ticks.labels().stream().map(text -> type.small.wrap(text, room)).toList();
    setRange(span.from(), span.to());
    setTickLabelsVisible(false);
    setAxisLineVisible(axis.ticks());
    setAxisLinePaint(Theme.TEXT);
    setAxisLineStroke(new BasicStroke(Theme.AXIS_WIDTH));
    setTickMarkPaint(Theme.TEXT);
    setTickMarkStroke(
        new BasicStroke(Theme.AXIS_WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    setTickMarkOutsideLength(Theme.TICK_LENGTH);
  }

  /** The scale of an axis's second unit, if it has one and rounding leaves it a length. */
  static Optional<MarkupAxis> second(
      Axis axis, Span span, double length, boolean upright, Typeface type) {
    return axis.second()
        .filter(unit -> span.in(unit).isDivisible())
        .map(
            unit ->
                new MarkupAxis(Axis.of(unit.label()), span.in(unit), length, upright, false, type));
  }

  /** How far it reaches out from its panel. */
  double depth() {
    return tickDepth() + (labelLines.isEmpty() ? 0 : GAP + labelDepth());
  }

  /** How far the last tick label of a level axis may reach past its end. */
  double overhang() {
    return Math.min(30, type.small.widest(ticks.labels()) / 2);
  }

  void drawLineOver(Graphics2D g, Rectangle2D area, RectangleEdge edge) {
    if (isVisible() && isAxisLineVisible()) {
      drawAxisLine(g, RectangleEdge.coordinate(area, edge), area, edge);
    }
  }

  @Override
  @SuppressWarnings("rawtypes")
  public List refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return ticks.values().stream()
        .map(value -> new NumberTick(value, "", TextAnchor.CENTER, TextAnchor.CENTER, 0))
        .toList();
  }

  @Override
  protected AxisState drawLabel(
      String unused,
      Graphics2D g,
      Rectangle2D plotArea,
      Rectangle2D area,
      RectangleEdge edge,
      AxisState state) {
    double outward = edge == RectangleEdge.LEFT || edge == RectangleEdge.TOP ? -1 : 1;
    double line = RectangleEdge.coordinate(area, edge);
    g.setPaint(Theme.TEXT);
    for (int i = 0; i < tickLines.size(); i++) {
      double along = valueToJava2D(ticks.values().get(i), area, edge);
      drawTickLabel(
          g, tickLines.get(i), along, line + outward * (Theme.TICK_LENGTH + GAP), outward);
    }
    double half = labelDepth() / 2;
    if (levelLabel) {
      double x =
          isAxisLineVisible()
              ? RectangleEdge.coordinate(plotArea, edge)
              : line + outward * (GAP + labelDepth());
      for (int i = 0; i < labelLines.size(); i++) {
        double y =
            area.getCenterY() + (i - (labelLines.size() - 1) / 2.0) * type.small.lineHeight();
        type.small.draw(
            g,
            type.small.shortened(labelLines.get(i), WIDEST_CATEGORY),
            x,
            y,
            outward < 0 ? 0 : 1,
            0.5);
      }
    } else if (upright) {
      // At the margin's edge, so that the labels of a column line up.
      double x = RectangleEdge.coordinate(plotArea, edge) - outward * half;
      type.label.drawUpright(g, labelLines, x, area.getCenterY(), length + 2 * OVERHANG);
    } else {
      type.label.drawCentred(
          g,
          labelLines,
          area.getCenterX(),
          line + outward * (depth() - half),
          length + 2 * OVERHANG);
    }
    return state;
  }

  private void drawTickLabel(
      Graphics2D g, List<String> lines, double along, double out, double outward) {
    if (upright) {
      String text = type.small.shortened(String.join(" ", lines), WIDEST_CATEGORY);
      type.small.draw(g, text, out, along, outward < 0 ? 1 : 0, 0.5);
    } else {
      double middle = out + outward * (lines.size() * type.small.lineHeight() / 2 - 1);
      double room = ticks.spacing(new Span(getLowerBound(), getUpperBound()), length) - GAP;
      type.small.drawCentred(g, lines, along, middle, room);
    }
  }

  private double labelDepth() {
    return levelLabel
        ? Math.min(WIDEST_CATEGORY, type.small.widest(labelLines)) + GAP
        : labelLines.size() * type.label.lineHeight();
  }

  private double tickDepth() {
    if (tickLines.isEmpty()) {
      return isAxisLineVisible() ? Theme.TICK_LENGTH : 0;
    }
    double labels =
        upright
            ? Math.max(
                    LEAST_TICK_WIDTH, Math.min(WIDEST_CATEGORY, type.small.widest(ticks.labels())))
                + 2
            : tickLines.stream().mapToInt(List::size).max().orElse(1) * type.small.lineHeight() - 2;
    return Theme.TICK_LENGTH + GAP + labels;
  }
}
