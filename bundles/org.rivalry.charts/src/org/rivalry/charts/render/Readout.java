package org.rivalry.charts.render;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.Numbers;

/**
 * What lies under a point of a panel, in plain text: the nearest dot or line, or else the place and
 * the areas that cover it.
 *
 * @param x where the thing described is, in the figure's pixels
 */
public record Readout(double x, double y, List<String> lines) {
  private static final double REACH = 10;

  /** A dot wins over a line that is up to this much nearer. */
  private static final double DOT_FAVOUR = 5;

  private record Hit(Layer layer, double x, double y, double distance, String interval) {}

  public static Readout at(Frame frame, double pixelX, double pixelY) {
    double x = frame.valueX(pixelX);
    double y = frame.valueY(pixelY);
    Optional<Hit> nearest =
        frame.panel().layers().stream()
            .flatMap(layer -> hit(layer, frame, pixelX, pixelY).stream())
            .min(Comparator.comparingDouble(Hit::distance));
    List<String> lines = new ArrayList<>();
    if (nearest.isPresent()) {
      Hit hit = nearest.get();
      x = hit.x();
      y = hit.y();
      lines.add(hit.layer().name());
    }
    describe(frame.panel().x(), frame.x(), x, lines);
    describe(frame.panel().y(), frame.y(), y, lines);
    nearest.ifPresent(hit -> lines.add(hit.interval()));
    for (Layer layer : frame.panel().layers()) {
      lines.add(covering(layer, x, y));
    }
    return new Readout(
        frame.pixelX(x),
        frame.pixelY(y),
        lines.stream().filter(line -> !line.isEmpty()).map(Markup::plain).distinct().toList());
  }

  private static Optional<Hit> hit(Layer layer, Frame frame, double pixelX, double pixelY) {
    if (layer.marks() instanceof Marks.Dots dots) {
      return nearestDot(layer, dots, frame, pixelX, pixelY);
    }
    return layer.marks() instanceof Marks.Line line
        ? nearestOnLine(layer, line, frame, pixelX, pixelY)
        : Optional.empty();
  }

  private static Optional<Hit> nearestDot(
      Layer layer, Marks.Dots dots, Frame frame, double pixelX, double pixelY) {
    int best = -1;
    double least = REACH;
    for (int i = 0; i < dots.x().length; i++) {
      double distance =
          length(frame.pixelX(dots.x()[i]) - pixelX, frame.pixelY(dots.y()[i]) - pixelY);
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    if (best < 0) {
      return Optional.empty();
    }
    boolean bar = best < dots.yLow().length && Double.isFinite(dots.yLow()[best]);
    String interval =
        bar
            ? "Error bar: "
                + Numbers.forPeople(dots.yLow()[best])
                + " to "
                + Numbers.forPeople(dots.yHigh()[best])
            : "";
    return Optional.of(
        new Hit(layer, dots.x()[best], dots.y()[best], least - DOT_FAVOUR, interval));
  }

  private static Optional<Hit> nearestOnLine(
      Layer layer, Marks.Line line, Frame frame, double pixelX, double pixelY) {
    Optional<Hit> best = Optional.empty();
    double least = REACH;
    for (int i = 1; i < line.x().length; i++) {
      double fromX = frame.pixelX(line.x()[i - 1]) - pixelX;
      double fromY = frame.pixelY(line.y()[i - 1]) - pixelY;
      double dx = frame.pixelX(line.x()[i]) - pixelX - fromX;
      double dy = frame.pixelY(line.y()[i]) - pixelY - fromY;
      double share = Math.max(0, Math.min(1, -(fromX * dx + fromY * dy) / (dx * dx + dy * dy)));
      double distance = length(fromX + share * dx, fromY + share * dy);
      if (distance < least) {
        least = distance;
        double x = line.x()[i - 1] + share * (line.x()[i] - line.x()[i - 1]);
        double y = line.y()[i - 1] + share * (line.y()[i] - line.y()[i - 1]);
        best = Optional.of(new Hit(layer, x, y, distance, ""));
      }
    }
    return best;
  }

  private static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static void describe(Axis axis, Span span, double value, List<String> lines) {
    if (axis.ticks()) {
      String shown =
          FigureTable.on(axis, value) instanceof String name
              ? Markup.literal(name)
              : rounded(value, span);
      lines.add(axis.label().isEmpty() ? shown : axis.label() + ": " + shown);
      axis.second()
          .ifPresent(
              unit ->
                  lines.add(
                      unit.label()
                          + ": "
                          + rounded(unit.slope() * value + unit.offset(), span.in(unit))));
    }
  }

  /** Four digits, and more when zoomed in so far that those would not change across the panel. */
  private static String rounded(double value, Span span) {
    return Numbers.forPeople(
        value, 4 + (int) Math.max(0, Math.log10(Math.abs(value) / span.length())));
  }

  private static String covering(Layer layer, double x, double y) {
    Marks marks = layer.marks();
    if (marks instanceof Marks.ValueMap map) {
      int cell = map.grid().cellAt(x, y);
      return cell < 0
          ? ""
          : layer.name()
              + ": "
              + (Double.isFinite(map.values()[cell])
                  ? Numbers.forPeople(map.values()[cell])
                  : "no value");
    }
    if (marks instanceof Marks.CategoryMap map) {
      int cell = map.grid().cellAt(x, y);
      return cell < 0 || map.cells()[cell] < 0 ? "" : map.names().get(map.cells()[cell]);
    }
    if (marks instanceof Marks.Bars bars) {
      String name = layer.name().isEmpty() ? "Height" : layer.name();
      return stretchAt(bars.left(), bars.right(), x)
          .map(i -> name + ": " + Numbers.forPeople(bars.height()[i]))
          .orElse("");
    }
    if (marks instanceof Marks.Spans spans && !layer.name().isEmpty()) {
      return stretchAt(spans.from(), spans.to(), x)
          .map(
              i ->
                  layer.name()
                      + ": "
                      + Numbers.forPeople(spans.from()[i])
                      + " to "
                      + Numbers.forPeople(spans.to()[i]))
          .orElse("");
    }
    return marks instanceof Marks.Polygon polygon && encloses(polygon, x, y) ? layer.name() : "";
  }

  private static Optional<Integer> stretchAt(double[] from, double[] to, double x) {
    return IntStream.range(0, from.length)
        .filter(i -> x >= from[i] && x < to[i])
        .boxed()
        .findFirst();
  }

  private static boolean encloses(Marks.Polygon polygon, double x, double y) {
    Path2D outline = new Path2D.Double();
    for (int i = 0; i < polygon.x().length; i++) {
      if (i == 0) {
        outline.moveTo(polygon.x()[i], polygon.y()[i]);
      } else {
        outline.lineTo(polygon.x()[i], polygon.y()[i]);
      }
    }
    return outline.contains(x, y);
  }
}
