package org.rivalry.fitting.report;

import org.rivalry.charts.figure.Figure;

/** The sizes of a fit's figures. One row leaves room for the answer and a table on one screen. */
final class FitLayout {
  private FitLayout() {}

  /** At most so many panels to a row, at a journal page's width. */
  static Figure inGrid(Figure figure, int columns) {
    int count = figure.panels().size();
    Figure grid = figure.inColumns(Math.min(columns, count));
    return count == 1
        ? figure.withSize(480, 270)
        : grid.withSize(680, 35 + (columns == 1 ? 160 : 195) * grid.rows()).lettered();
  }
}
