package org.rivalry.charts.render;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.figure.Style;

/**
 * One chart laid out at its size. The panels of a column share their left and right edges, and
 * those of a row their top and bottom.
 */
final class PanelGrid {
  private static final double PADDING = 6;
  private static final double COLUMN_GAP = 12;
  private static final double ROW_GAP = 10;

  /** Half a tick label, which reaches above the top of its axis. */
  private static final double HEADROOM = 5;

  /** The usual width of a y axis with its labels, for what is laid out before that is known. */
  private static final double USUAL_MARGIN = 50;

  private final Figure figure;
  private final Typeface type;
  private final PanelPlot plot;
  private final List<Legend> legends = new ArrayList<>();
  private final List<Span> spansX = new ArrayList<>();
  private final List<Span> spansY = new ArrayList<>();
  private final List<Heading> headings = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final Legend commonLegend;
  private final double[] above;
  private final double[] below;
  private final double[] before;
  private final double[] after;

  PanelGrid(Figure figure, Typeface type) {
    this.type = type;
    plot = new PanelPlot(type);
    this.figure = figure;
    above = new double[figure.rows()];
    below = new double[figure.rows()];
    before = new double[figure.columns()];
    after = new double[figure.columns()];
    List<Legend.Entry> common =
        figure.style().legend() == Style.LegendPlace.ABOVE ? commonEntries(figure) : List.of();
    commonLegend = new Legend(common, figure.width() - 2 * PADDING, type);
    double cellWidth = (figure.width() - 2 * PADDING + COLUMN_GAP) / figure.columns() - COLUMN_GAP;
    for (int i = 0; i < figure.panels().size(); i++) {
      Panel panel = figure.panels().get(i);
      spansX.add(spanX(i));
      spansY.add(Extent.ofY(panel, spansX.get(i)));
      String letter = figure.letters() ? letter(i) : "";
      Legend legend =
          new Legend(
              common.isEmpty() && legendPlace(panel) == Style.LegendPlace.ABOVE
                  ? Legend.entriesOf(panel)
                  : List.of(),
              cellWidth - (letter.isEmpty() ? 0 : 18),
              type);
      headings.add(new Heading(letter, panel.title(), legend, type));
    }
    // Margins depend on the panels' sizes, and those on the margins: a second round settles both.
    place(place(cellWidth - USUAL_MARGIN));
    placeLegends();
  }

  static String letter(int index) {
    return index < 26 ? Character.toString('A' + index) : "";
  }

  /** Where each panel lies, in the figure's order. */
  List<Frame> frames() {
    return frames;
  }

  Optional<String> legendEntryAt(double x, double y) {
    return legends.stream().flatMap(legend -> legend.entryAt(x, y).stream()).findFirst();
  }

  void draw(Graphics2D g, double resolution) {
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      double left = frame.left() - before[column(i)];
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE);
      plot.draw(g, frame, left, isBare(i), hasSecondX(i), resolution);
      g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      headings
          .get(i)
          .draw(g, frame, frame.top() - above[row(i)], left, frame.right() + after[column(i)]);
    }
    legends.forEach(legend -> legend.draw(g));
  }

  private void placeLegends() {
    commonLegend.moveTo(
        Math.min(frames.get(0).left(), figure.width() - PADDING - commonLegend.width()),
        PADDING - 2);
    legends.add(commonLegend);
    Set<List<Object>> explained = new HashSet<>();
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      headings
          .get(i)
          .placeLegend(frame, frame.top() - above[row(i)], frame.right() + after[column(i)]);
      legends.add(headings.get(i).legend());
      Style.LegendPlace place = legendPlace(frame.panel());
      if (place != Style.LegendPlace.ABOVE && place != Style.LegendPlace.NONE) {
        List<Legend.Entry> entries = Legend.entriesOf(frame.panel());
        if (explained.addAll(entries.stream().map(Legend.Entry::look).toList())) {
          legends.add(Legend.inCorner(entries, frame, place, type));
        }
      }
    }
  }

  /** A strip has no room for a legend in its corner. */
  private Style.LegendPlace legendPlace(Panel panel) {
    Style.LegendPlace place = figure.style().legend();
    return panel.y().ticks() || place == Style.LegendPlace.NONE ? place : Style.LegendPlace.ABOVE;
  }

  /** Lays out the frames for panels of about this width, and returns the width that they got. */
  private double place(double guessedWidth) {
    double[] heights = measureRows(Math.max(1, guessedWidth));
    for (int i = 0; i < figure.panels().size(); i++) {
      Panel panel = figure.panels().get(i);
      double overhang =
          new MarkupAxis(panel.x(), spansX.get(i), Math.max(1, guessedWidth), false, true, type)
              .overhang();
      double right = plot.rightMargin(panel, spansY.get(i), heights[row(i)]);
      before[column(i)] =
          Math.max(
              before[column(i)], Math.ceil(plot.leftMargin(panel, spansY.get(i), heights[row(i)])));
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
              ? MarkupAxis.second(panel.x(), spansX.get(i), width, false, type)
                  .map(MarkupAxis::depth)
                  .orElse(0.0)
              : 0;
      double axis = new MarkupAxis(panel.x(), spansX.get(i), width, false, isBare(i), type).depth();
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
   * It stands over the first panel, so that must have a part in it.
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
        legends.size() > 1
            && !Legend.entriesOf(figure.panels().get(0)).isEmpty()
            && legends.stream().anyMatch(entries -> entries.size() == byName.size());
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
