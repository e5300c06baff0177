package org.rivalry.charts.render;

import java.awt.Graphics2D;
import java.util.List;

/** What stands above a panel: its letter, its title and its legend. */
record Heading(String letter, String title, Legend legend, Typeface type) {
  private static final double LINE = 17;

  double height() {
    double legendHeight = legend.height() == 0 ? 0 : legend.height() + 2;
    return title.isEmpty()
        ? Math.max(letter.isEmpty() ? 0 : LINE, legendHeight)
        : LINE + legendHeight;
  }

  /** Draws it from the top down, between the ends of the panel's cell. */
  void draw(Graphics2D g, Frame frame, double top, double cellLeft, double cellRight) {
    g.setPaint(Theme.TEXT);
    type.letter.draw(g, letter, cellLeft, top + 1, 0, 1);
    double room = cellRight - frame.left();
    Lettering lettering = type.label.fitting(List.of(title), room);
    lettering.draw(g, lettering.shortened(title, room), frame.left(), top + 3, 0, 1);
  }

  /** Puts the legend in its place, for the same top and cell. */
  void placeLegend(Frame frame, double top, double cellRight) {
    legend.moveTo(
        Math.min(frame.left(), cellRight - legend.width()), title.isEmpty() ? top : top + LINE);
  }
}
