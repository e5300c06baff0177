package org.rivalry.charts.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.figure.Style;
import org.rivalry.charts.render.Drawing;
import org.rivalry.charts.render.Millimetres;
import org.rivalry.common.BadInputException;

/** Sets several charts as one figure, with a letter for each. */
public final class Composition {
  /** As many as there are letters. */
  public static final int MOST_CHARTS = 26;

  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}]([\\p{L}\\p{N} _-]{0,58}[\\p{L}\\p{N}])?");

  /** In pixels at the usual size of text: the axes and legend of a row of panels. */
  private static final int MARGINS = 80;

  private static final int HEIGHT_IN_A_STACK = 90;
  private static final int SECOND_AXIS = 30;
  private static final int HIGHEST_ROW = 250;

  private Composition() {}

  /** Returns the name, or throws {@link BadInputException} if files cannot be named after it. */
  public static String checkName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new BadInputException(
          "",
          "'" + name + "' cannot name a figure's files.",
          "Use up to 60 letters, digits, spaces and hyphens, as in Figure 1.");
    }
    return name;
  }

  /**
   * The figure before its own edit is applied.
   *
   * @param charts with their edits. Their fonts and sizes give way to those of the whole.
   */
  static Figure of(String name, FigureEdit edit, List<Figure> charts) {
    double widthMm = edit.layout().widthMm().orElse((double) LayoutEdit.TWO_COLUMNS_MM);
    double scale = edit.style().scale();
    int columns =
        edit.layout()
            .columns()
            .orElse(
                widthMm >= LayoutEdit.ONE_AND_A_HALF_COLUMNS_MM
                        && pairWell(partsOf(charts, 2, widthMm / scale))
                    ? 2
                    : 1);
    List<Figure.Part> parts = partsOf(charts, columns, widthMm / scale);
    double height =
        scale * Figure.Part.inRows(parts, columns).stream().mapToInt(Figure.Part::heightOf).sum();
    return new Figure(
        name,
        name,
        IntStream.range(0, charts.size())
            .mapToObj(i -> (char) ('A' + i) + ": " + charts.get(i).title() + ".")
            .collect(Collectors.joining(" ")),
        Millimetres.toPixels(widthMm),
        (int) Math.min(height, Millimetres.toPixels(LayoutEdit.MOST_MM)),
        charts.stream().flatMap(Composition::panelsOf).toList(),
        columns,
        false,
        true,
        Style.PLAIN,
        parts);
  }

  private static List<Figure.Part> partsOf(List<Figure> charts, int columns, double widthMm) {
    List<Figure.Part> parts = new ArrayList<>();
    for (List<Figure> row : Figure.Part.inRows(charts, columns)) {
      double shares = row.stream().mapToDouble(Composition::share).sum();
      row.forEach(chart -> parts.add(part(chart, widthMm * share(chart) / shares)));
    }
    return parts;
  }

  /** Whether no chart would stand beside a far taller one. */
  private static boolean pairWell(List<Figure.Part> parts) {
    return Figure.Part.inRows(parts, 2).stream()
        .allMatch(
            row ->
                row.stream()
                    .allMatch(
                        part -> part.height() * Drawing.MOST_STRETCH >= Figure.Part.heightOf(row)));
  }

  /** A chart's own title heads its first panel, unless that has one. */
  private static Stream<Panel> panelsOf(Figure chart) {
    Panel first = chart.panels().get(0);
    return Stream.concat(
        Stream.of(
            chart.style().titleDrawn() && first.title().isEmpty()
                ? first.titled(chart.title())
                : first),
        chart.panels().stream().skip(1));
  }

  private static double share(Figure chart) {
    return Math.sqrt(chart.columns());
  }

  private static Figure.Part part(Figure chart, double widthMm) {
    Figure fitted = LayoutEdit.ofWidth(Math.max(1, widthMm)).applyTo(chart);
    double row = Math.min(HIGHEST_ROW, MARGINS + 0.6 * fitted.width() / fitted.columns());
    double stacked = fitted.panels().stream().mapToDouble(Panel::height).sum() / fitted.columns();
    double height =
        (fitted.sharedX()
                ? Math.max(row, MARGINS + HEIGHT_IN_A_STACK * stacked)
                : row * fitted.rows())
            + (fitted.panels().get(0).x().second().isPresent() ? SECOND_AXIS : 0);
    return new Figure.Part(
        fitted.panels().size(),
        fitted.columns(),
        fitted.sharedX(),
        chart.style().legend(),
        fitted.width(),
        (int) height);
  }
}
