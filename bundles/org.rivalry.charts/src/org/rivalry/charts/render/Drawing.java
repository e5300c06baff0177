package org.rivalry.charts.render;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Figure;

/**
 * A figure laid out at its size: its title if that is drawn, and the panels of each of its charts.
 */
public final class Drawing {
  /** How much taller than suits it a chart may become, to match the others in its row. */
  public static final double MOST_STRETCH = 1.8;

  private static final double TITLE_HEIGHT = 22;
  private static final double LETTER_HEIGHT = 12;
  private static final double PADDING = 6;

  /** One chart, with its top left corner before the style's scale is applied. */
  private record Placed(PanelGrid grid, String letter, double left, double top) {}

  private final Figure figure;
  private final Typeface type;
  private final double scale;
  private final List<Placed> charts = new ArrayList<>();

  public Drawing(Figure figure) {
    this.figure = figure;
    type = Typeface.of(figure.style().font());
    scale = figure.style().scale();
    double top = figure.style().titleDrawn() ? TITLE_HEIGHT : 0;
    double width = figure.width() / scale;
    double height = figure.height() / scale - top;
    if (figure.parts().isEmpty()) {
      charts.add(new Placed(grid(figure, width, height), "", 0, top));
    } else {
      placeParts(top, width, height);
    }
  }

  public Figure figure() {
    return figure;
  }

  /** Where each panel lies, in the figure's order. */
  public List<Frame> frames() {
    return charts.stream()
        .flatMap(
            chart ->
                chart.grid().frames().stream()
                    .map(frame -> frame.moved(chart.left(), chart.top(), scale)))
        .toList();
  }

  /** Axes lie to the left of their panel and below it, so those sides count as nearer. */
  public int nearestPanel(double x, double y) {
    List<Frame> frames = frames();
    ToDoubleFunction<Frame> distance =
        frame ->
            Math.max(0, Math.max((frame.left() - x) / 3, x - frame.right()))
                + Math.max(0, Math.max(frame.top() - y, (y - frame.bottom()) / 3));
    return IntStream.range(0, frames.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> distance.applyAsDouble(frames.get(i))))
        .orElseThrow();
  }

  /** The name of the legend's entry at a pixel, if one is there. */
  public Optional<String> legendEntryAt(double x, double y) {
    return charts.stream()
        .flatMap(
            chart ->
                chart
                    .grid()
                    .legendEntryAt(x / scale - chart.left(), y / scale - chart.top())
                    .stream())
        .findFirst();
  }

  /** Whether a pixel lies on the figure's own title. */
  public boolean isTitleAt(double y) {
    return figure.style().titleDrawn() && y < TITLE_HEIGHT * scale;
  }

  /** The figure on an opaque ground, with {@code zoom} of the image's pixels to each of its own. */
  public BufferedImage toImage(double zoom) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(figure.width() * zoom)),
            (int) Math.max(1, Math.round(figure.height() * zoom)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setPaint(Theme.GROUND);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(zoom, zoom);
    drawContent(g, zoom);
    g.dispose();
    return image;
  }

  /** Draws the figure with detail for so many device pixels to each of its own. */
  public void draw(Graphics2D g, double resolution) {
    g.setPaint(Theme.GROUND);
    g.fill(new Rectangle2D.Double(0, 0, figure.width(), figure.height()));
    drawContent(g, resolution);
  }

  private void drawContent(Graphics2D g, double resolution) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.scale(scale, scale);
    if (figure.style().titleDrawn()) {
      double width = figure.width() / scale;
      g.setPaint(Theme.TEXT);
      type.bold.drawCentred(
          g, List.of(figure.title()), width / 2, (TITLE_HEIGHT + PADDING) / 2, width - 2 * PADDING);
    }
    for (Placed chart : charts) {
      g.translate(chart.left(), chart.top());
      chart.grid().draw(g, resolution * scale);
      g.setPaint(Theme.TEXT);
      type.letter.draw(g, chart.letter(), PADDING, PADDING - 1 - LETTER_HEIGHT, 0, 1);
      g.translate(-chart.left(), -chart.top());
    }
  }

  /** The charts of a row share its width by their own widths, and the tallest sets its height. */
  private void placeParts(double top, double width, double height) {
    List<List<Figure.Part>> rows = Figure.Part.inRows(figure.parts(), figure.columns());
    double natural = rows.stream().mapToInt(Figure.Part::heightOf).sum();
    double above = figure.letters() ? LETTER_HEIGHT : 0;
    double y = top;
    int first = 0;
    for (List<Figure.Part> row : rows) {
      double rowHeight = Math.floor(height * Figure.Part.heightOf(row) / natural);
      double rowWidth = row.stream().mapToInt(Figure.Part::width).sum();
      double x = 0;
      for (Figure.Part part : row) {
        Figure chart = part.of(figure, first);
        double cell = Math.floor(width * part.width() / rowWidth);
        String letter = figure.letters() ? PanelGrid.letter(charts.size()) : "";
        double own = Math.min(rowHeight, MOST_STRETCH * height * part.height() / natural);
        charts.add(new Placed(grid(chart, cell, own - above), letter, x, y + above));
        x += cell;
        first += part.panels();
      }
      y += rowHeight;
    }
  }

  private PanelGrid grid(Figure chart, double width, double height) {
    return new PanelGrid(chart.withSize((int) Math.max(1, width), (int) Math.max(1, height)), type);
  }
}
