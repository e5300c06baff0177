package org.rivalry.charts.render;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Panel;

/**
 * A figure laid out at its size. The panels of a column share their left and right edges, and those
 * of a row their top and bottom.
 */
public final class Drawing {
  private static final double PADDING = 6;
  private static final double COLUMN_GAP = 12;
  private static final double ROW_GAP = 10;

  /** Half a tick label, which reaches above the top of its axis. */
  private static final double HEADROOM = 5;

  /** The usual width of a y axis with its labels, for what is laid out before that is known. */
  private static final double USUAL_MARGIN = 50;

  private final Figure figure;
  private final List<Span> spansX = new ArrayList<>();
  private final List<Span> spansY = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final Legend commonLegend;
  private final double[] above;
  private final double[] below;
  private final double[] before;
  private final double[] after;

  public Drawing(Figure figure) {
    this.figure = figure;
    above = new double[figure.rows()];
    below = new double[figure.rows()];
    before = new double[figure.columns()];
    after = new double[figure.columns()];
    List<Legend.Entry> common = commonEntries(figure);
    commonLegend = new Legend(common, figure.width() - 2 * PADDING);
    double cellWidth = (figure.width() - 2 * PADDING + COLUMN_GAP) / figure.columns() - COLUMN_GAP;
    for (int i = 0; i < figure.panels().size(); i++) {
      Panel panel = figure.panels().get(i);
      spansX.add(spanX(i));
      spansY.add(Extent.ofY(panel, spansX.get(i)));
      String letter = figure.letters() && i < 26 ? Character.toString('A' + i) : "";
      Legend legend =
          new Legend(
              common.isEmpty() ? Legend.entriesOf(panel) : List.of(),
              cellWidth - (letter.isEmpty() ? 0 : 18));
      headings.add(new Heading(letter, panel.title(), legend));
    }
    // Margins depend on the panels' sizes, and those on the margins: a second round settles both.
    place(place(cellWidth - USUAL_MARGIN));
  }

  public Figure figure() {
    return figure;
  }

  /** Where each panel lies, in the figure's order. */
  public List<Frame> frames() {
    return List.copyOf(frames);
  }

  /**
   * The figure on an opaque ground, with {@code scale} of the image's pixels to each of its own.
   */
  public BufferedImage toImage(double scale) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(figure.width() * scale)),
            (int) Math.max(1, Math.round(figure.height() * scale)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setPaint(Theme.GROUND);
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(scale, scale);
    drawContent(g, scale);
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
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      double left = frame.left() - before[column(i)];
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE);
      PanelPlot.draw(g, frame, left, isBare(i), hasSecondX(i), resolution);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      headings
          .get(i)
          .draw(g, frame, frame.top() - above[row(i)], left, frame.right() + after[column(i)]);
    }
    commonLegend.draw(
        g,
        Math.min(frames.get(0).left(), figure.width() - PADDING - commonLegend.width()),
        PADDING - 2);
  }

  /** Lays out the frames for panels of about this width, and returns the width that they got. */
  private double place(double guessedWidth) {
    double[] heights = measureRows(Math.max(1, guessedWidth));
    for (int i = 0; i < figure.panels().size(); i++) {
      Panel panel = figure.panels().get(i);
      double overhang =
          new Ruler(panel.x(), spansX.get(i), Math.max(1, guessedWidth), false, true).overhang();
      double right = PanelPlot.rightMargin(panel, spansY.get(i), heights[row(i)]);
      before[column(i)] =
          Math.max(
              before[column(i)],
              Math.ceil(PanelPlot.leftMargin(panel, spansY.get(i), heights[row(i)])));
      after[column(i)] =
          Math.max(after[column(i)], Math.ceil(Math.max(right, Math.max(8, overhang - 4))));
    }
    double margins =
        2 * PADDING
            + (figure.columns() - 1) * COLUMN_GAP
            + sum(before, before.length)
            + sum(after, after.length);
    double width = Math.max(1, Math.floor((figure.width() - margins) / figure.columns()));
    frames.clear();
    for (int i = 0; i < figure.panels().size(); i++) {
      int row = row(i);
      int column = column(i);
      double left =
          PADDING + sum(before, column + 1) + sum(after, column) + column * (width + COLUMN_GAP);
      double top =
          PADDING
              + commonLegend.height()
              + sum(above, row + 1)
              + sum(below, row)
              + sum(heights, row);
      frames.add(
          new Frame(
              figure.panels().get(i),
              left,
              top,
              width,
              heights[row],
              spansX.get(i),
              spansY.get(i)));
    }
    return width;
  }

  private double[] measureRows(double width) {
    double[] shares = new double[figure.rows()];
    Arrays.fill(above, 0);
    Arrays.fill(below, 0);
    for (int i = 0; i < figure.panels().size(); i++) {
      Panel panel = figure.panels().get(i);
      int row = row(i);
      double second =
          hasSecondX(i)
              ? Ruler.second(panel.x(), spansX.get(i), width, false).map(Ruler::depth).orElse(0.0)
              : 0;
      double axis = new Ruler(panel.x(), spansX.get(i), width, false, isBare(i)).depth();
      double gap = row == shares.length - 1 || isBare(i) ? 0 : ROW_GAP;
      above[row] = Math.max(above[row], Math.ceil(headings.get(i).height() + second + HEADROOM));
      below[row] = Math.max(below[row], Math.ceil(axis + gap));
      shares[row] = Math.max(shares[row], panel.height());
    }
    double room =
        figure.height()
            - 2 * PADDING
            - commonLegend.height()
            - sum(above, above.length)
            - sum(below, below.length);
    return Arrays.stream(shares)
        .map(share -> Math.max(1, Math.floor(room * share / sum(shares, shares.length))))
        .toArray();
  }

  private Span spanX(int index) {
    List<Panel> sharing =
        IntStream.range(0, figure.panels().size())
            .filter(i -> i == index || figure.sharedX() && column(i) == column(index))
            .mapToObj(figure.panels()::get)
            .toList();
    Axis fixed =
        sharing.stream()
            .map(Panel::x)
            .filter(axis -> !Double.isNaN(axis.from()) || !Double.isNaN(axis.to()))
            .findFirst()
            .orElse(sharing.get(0).x());
    return Extent.ofX(fixed, sharing);
  }

  /**
   * One legend serves all panels if they share an axis, or if one panel's legend holds the others'.
   */
  private static List<Legend.Entry> commonEntries(Figure figure) {
    List<List<Legend.Entry>> legends =
        figure.panels().stream()
            .map(Legend::entriesOf)
            .filter(entries -> !entries.isEmpty())
            .toList();
    Map<String, Legend.Entry> byName = new LinkedHashMap<>();
    for (Legend.Entry entry : legends.stream().flatMap(List::stream).toList()) {
      Legend.Entry first = byName.computeIfAbsent(entry.name(), name -> entry);
      if (!first.look().equals(entry.look())) {
        return List.of();
      }
    }

    boolean alike =
        legends.size() > 1 && legends.stream().anyMatch(entries -> entries.size() == byName.size());
    return figure.sharedX() || alike ? List.copyOf(byName.values()) : List.of();
  }

  private boolean isBare(int index) {
    return figure.sharedX() && index + figure.columns() < figure.panels().size();
  }

  private boolean hasSecondX(int index) {
    return !figure.sharedX() || row(index) == 0;
  }

  private int row(int index) {
    return index / figure.columns();
  }

  private int column(int index) {
    return index % figure.columns();
  }

  private static double sum(double[] values, int count) {
    return Arrays.stream(values, 0, count).sum();
  }
}
