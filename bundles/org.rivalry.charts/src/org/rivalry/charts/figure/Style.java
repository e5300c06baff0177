package org.rivalry.charts.figure;

import java.util.Locale;

/**
 * How a figure is lettered.
 *
 * @param font a family's name; Arial stands in if it is empty or the system lacks it
 * @param points the size of axis labels. Other text, lines and dots keep their proportion to it.
 * @param titleDrawn whether the figure's title stands above its panels
 */
public record Style(String font, double points, LegendPlace legend, boolean titleDrawn) {
  public static final Style PLAIN = new Style("", 9, LegendPlace.ABOVE, false);

  /** Where a legend stands: above its panel, in one of the panel's corners, or nowhere. */
  public enum LegendPlace {
    ABOVE,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_LEFT,
    BOTTOM_RIGHT,
    NONE;

    /** Its name in a file, such as {@code top-left}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Style {
    if (!(points >= 1 && points <= 100)) {
      throw new IllegalArgumentException("Text cannot be " + points + " points high");
    }
  }

  /** How much larger than usual text and lines are. */
  public double scale() {
    return points / PLAIN.points;
  }

  public Style withLegend(LegendPlace place) {
    return new Style(font, points, place, titleDrawn);
  }
}
