package org.rivalry.views.canvas;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.FigureFormat;
import org.rivalry.views.internal.Exports;

/** The size and resolution of earlier exports, which outlast a restart. */
final class ExportSettings {
  private static final String RESOLUTION = "resolution";
  private static final String LAST_WIDTH = "width";

  private final IDialogSettings settings = Exports.settings();
  private final Figure figure;

  ExportSettings(Figure figure) {
    this.figure = figure;
  }

  /**
   * As this figure was last exported, unless it has since been given another size or other panels.
   */
  Optional<Figure> ownSize() {
    return numbers(key())
        .filter(each -> each.length == 3)
        .map(size -> figure.withSize(size[0], size[1]).inColumns(size[2]));
  }

  /** The journal's width in mm that the last export had, if it had one. */
  Optional<Integer> lastWidth() {
    return numbers(LAST_WIDTH).map(each -> each[0]);
  }

  int dotsPerInch() {
    return numbers(RESOLUTION).map(each -> each[0]).orElse(FigureFormat.PRINT_DPI);
  }

  void remember(Figure exported, Optional<Integer> journalWidth, int dotsPerInch) {
    settings.put(key(), exported.width() + " " + exported.height() + " " + exported.columns());
    settings.put(LAST_WIDTH, journalWidth.map(String::valueOf).orElse(""));
    settings.put(RESOLUTION, dotsPerInch);
  }

  private String key() {
    return "size of %s %s %s %s"
        .formatted(
            FigureEdits.keyOf(figure.name()),
            figure.width(),
            figure.height(),
            figure.panels().size());
  }

  private Optional<int[]> numbers(String key) {
    return Optional.of(String.valueOf(settings.get(key)))
        .filter(text -> text.matches("([1-9]\\d{0,4}( |$))+"))
        .map(text -> Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray());
  }
}
