package org.rivalry.charts.edit;

import java.util.Optional;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.Millimetres;

/**
 * A figure's size in print, and how its panels are set out. What is empty is left to the figure.
 */
public record LayoutEdit(
    Optional<Double> widthMm,
    Optional<Double> heightMm,
    Optional<Integer> columns,
    Optional<Boolean> letters) {
  public static final LayoutEdit NONE =
      new LayoutEdit(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  public static final int ONE_COLUMN_MM = 85;
  public static final int ONE_AND_A_HALF_COLUMNS_MM = 114;
  public static final int TWO_COLUMNS_MM = 174;
  public static final int LEAST_MM = 30;

  /** A square of this side can still be drawn at the resolution of a report's pictures. */
  public static final int MOST_MM = 500;

  public static final int MOST_COLUMNS = 12;

  /** In pixels. A panel that is narrower is mostly its axes. */
  private static final int NARROWEST_PANEL = 150;

  private static final int HEIGHT_OF_A_ROW = 220;

  public static LayoutEdit ofWidth(double millimetres) {
    return new LayoutEdit(
        Optional.of(millimetres), Optional.empty(), Optional.empty(), Optional.empty());
  }

  public boolean isSized() {
    return widthMm.isPresent() || heightMm.isPresent();
  }

  /** Text keeps its size, so panels that would be too narrow go one above another. */
  public Figure applyTo(Figure figure) {
    int width = widthMm.map(Millimetres::toPixels).orElse(figure.width());
    double ratio = (double) width / figure.width();
    boolean single = figure.parts().isEmpty();
    int fitting =
        ratio < 0.75 && single && !figure.sharedX()
            ? Math.max(
                1, Math.min((int) Math.ceil(figure.columns() * ratio), width / NARROWEST_PANEL))
            : figure.columns();
    Figure arranged =
        figure.inColumns(
            Math.min(
                columns.orElse(fitting), single ? figure.panels().size() : figure.parts().size()));
    double natural =
        single && arranged.rows() != figure.rows()
            ? arranged.rows() * Math.min(HEIGHT_OF_A_ROW, figure.height() / figure.rows())
            : figure.height() * (figure.rows() > 1 ? 1 : Math.sqrt(ratio));
    return new Figure(
        figure.name(),
        figure.title(),
        figure.caption(),
        width,
        heightMm
            .map(Millimetres::toPixels)
            .orElse(
                (int)
                    Math.max(
                        1,
                        Math.min(
                            natural, Math.max(figure.height(), Millimetres.toPixels(MOST_MM))))),
        figure.panels(),
        arranged.columns(),
        figure.sharedX() && arranged.columns() == figure.columns(),
        letters.orElse(figure.letters()),
        figure.style(),
        figure.parts());
  }
}
