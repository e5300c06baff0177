package org.rivalry.views.canvas;

import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.figure.Figure;

/**
 * A chart that can be part of a lettered figure, without its edits.
 *
 * @param origin says whether it is from the window or from an earlier run
 */
record OfferedChart(Figure figure, String origin) {
  String key() {
    return FigureEdits.keyOf(figure.name());
  }
}
