package org.rivalry.charts.edit;

import java.util.List;
import java.util.Optional;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.Drawing;
import org.rivalry.charts.render.Frame;
import org.rivalry.charts.render.Readout;

/**
 * The part of a drawn figure that a pointer means.
 *
 * @param panel its index among the panels that are drawn
 * @param label that of a series as it is drawn, in plain text; empty for other kinds
 */
public record FigureSpot(Kind kind, int panel, String label) {
  public static final FigureSpot WHOLE = new FigureSpot(Kind.FIGURE, 0, "");

  /** In pixels at the usual size of text: how far the numbers of an axis reach from it. */
  private static final int DEPTH_OF_X_TICKS = 20;

  private static final int DEPTH_OF_Y_TICKS = 30;

  /** What is there. */
  public enum Kind {
    FIGURE,
    PANEL_TITLE,
    X_LABEL,
    X_RANGE,
    Y_LABEL,
    Y_RANGE,
    SERIES
  }

  public static FigureSpot at(Drawing drawing, double x, double y) {
    List<Frame> frames = drawing.frames();
    int panel = drawing.nearestPanel(x, y);
    Frame frame = frames.get(panel);
    Optional<String> series =
        drawing.legendEntryAt(x, y).map(Markup::plain).or(() -> seriesAt(frame, x, y));
    if (series.isPresent()) {
      return new FigureSpot(Kind.SERIES, panel, series.get());
    }
    return new FigureSpot(
        drawing.isTitleAt(y) ? Kind.FIGURE : beside(frame, x, y, drawing.figure().style().scale()),
        panel,
        "");
  }

  private static Optional<String> seriesAt(Frame frame, double x, double y) {
    List<Series> all = Series.in(Figure.of("", "", frame.panel()));
    if (!frame.contains(x, y)) {
      // To the right stands the colour bar, if there is one.
      return all.stream()
          .filter(each -> x > frame.right() && each.ink().isEmpty())
          .map(Series::name)
          .findFirst();
    }
    List<String> names = all.stream().map(Series::name).toList();
    return Readout.at(frame, x, y).lines().stream()
        .flatMap(
            line ->
                names.stream().filter(name -> line.equals(name) || line.startsWith(name + ": ")))
        .findFirst();
  }

  private static Kind beside(Frame frame, double x, double y, double scale) {
    if (y > frame.bottom() && x >= frame.left()) {
      return y < frame.bottom() + DEPTH_OF_X_TICKS * scale ? Kind.X_RANGE : Kind.X_LABEL;
    }
    if (x < frame.left()) {
      return x > frame.left() - DEPTH_OF_Y_TICKS * scale && frame.panel().y().ticks()
          ? Kind.Y_RANGE
          : Kind.Y_LABEL;
    }
    if (y < frame.top()) {
      return frame.panel().title().isEmpty() ? Kind.FIGURE : Kind.PANEL_TITLE;
    }
    return x > frame.right() ? Kind.Y_LABEL : Kind.FIGURE;
  }
}
