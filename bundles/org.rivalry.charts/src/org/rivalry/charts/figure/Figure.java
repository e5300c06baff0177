package org.rivalry.charts.figure;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Panels in a grid, filled row by row. Every text of a figure may hold {@link Markup}.
 *
 * @param name the stem of its files' names
 * @param title shown beside the figure, as is the caption, and drawn in it only if the style says
 *     so
 * @param width its preferred width in pixels of 1/96 inch; text is 12 pixels, or 9 points, high
 * @param sharedX whether the panels of a column have one x axis, drawn under the last
 * @param letters whether the panels are marked A, B, C
 * @param parts empty unless it is made of several charts. Then the columns and letters are those of
 *     the charts.
 */
public record Figure(
    String name,
    String title,
    String caption,
    int width,
    int height,
    List<Panel> panels,
    int columns,
    boolean sharedX,
    boolean letters,
    Style style,
    List<Part> parts) {
  /**
   * One chart of a figure that is made of several. It has the next so many of the figure's panels.
   *
   * @param width its share of its row's width
   * @param height the height that suits it
   */
  public record Part(
      int panels, int columns, boolean sharedX, Style.LegendPlace legend, int width, int height) {
    /** Some parts in rows of so many; the last row has the rest. */
    public static <T> List<List<T>> inRows(List<T> parts, int columns) {
      return IntStream.iterate(0, first -> first < parts.size(), first -> first + columns)
          .mapToObj(first -> parts.subList(first, Math.min(parts.size(), first + columns)))
          .toList();
    }

    public static int heightOf(List<Part> row) {
      return row.stream().mapToInt(Part::height).max().orElse(0);
    }

    /** This part as a figure of its own, given the index of its first panel. */
    public Figure of(Figure whole, int first) {
      Style.LegendPlace chosen = whole.style().legend();
      return new Figure(
              whole.name(),
              "",
              "",
              width,
              height,
              whole.panels().subList(first, first + panels),
              columns,
              sharedX,
              false)
          .styled(whole.style().withLegend(chosen == Style.LegendPlace.ABOVE ? legend : chosen));
    }
  }

  public Figure(
      String name,
      String title,
      String caption,
      int width,
      int height,
      List<Panel> panels,
      int columns,
      boolean sharedX,
      boolean letters) {
    this(
        name,
        title,
        caption,
        width,
        height,
        panels,
        columns,
        sharedX,
        letters,
        Style.PLAIN,
        List.of());
  }

  public Figure {
    // A figure that an early release saved has neither.
    style = Objects.requireNonNullElse(style, Style.PLAIN);
    parts = List.copyOf(Objects.requireNonNullElse(parts, List.<Part>of()));
    if (!parts.isEmpty() && parts.stream().mapToInt(Part::panels).sum() != panels.size()) {
      throw new IllegalArgumentException("The parts of " + name + " must hold all its panels");
    }
    panels = List.copyOf(panels);
    if (panels.isEmpty() || columns < 1 || width < 1 || height < 1) {
      throw new IllegalArgumentException(name + " needs a panel, a column and a size");
    }
  }

  /** Panels one above the other, at 480 by 340 pixels. */
  public static Figure of(String name, String title, Panel... panels) {
    return of(name, title, List.of(panels));
  }

  public static Figure of(String name, String title, List<Panel> panels) {
    return new Figure(name, title, "", 480, 340, panels, 1, false, false);
  }

  public Figure named(String newName, String newTitle) {
    return new Figure(
        newName, newTitle, caption, width, height, panels, columns, sharedX, letters, style, parts);
  }

  public Figure withCaption(String text) {
    return new Figure(
        name, title, text, width, height, panels, columns, sharedX, letters, style, parts);
  }

  /** A journal's column is about 330 pixels wide, and its page 680. */
  public Figure withSize(int newWidth, int newHeight) {
    return new Figure(
        name, title, caption, newWidth, newHeight, panels, columns, sharedX, letters, style, parts);
  }

  public Figure withPanels(List<Panel> newPanels) {
    return new Figure(
        name, title, caption, width, height, newPanels, columns, sharedX, letters, style, parts);
  }

  public Figure inColumns(int count) {
    return new Figure(
        name, title, caption, width, height, panels, count, sharedX, letters, style, parts);
  }

  public Figure sharingX() {
    return new Figure(
        name, title, caption, width, height, panels, columns, true, letters, style, parts);
  }

  public Figure lettered() {
    return new Figure(
        name, title, caption, width, height, panels, columns, sharedX, true, style, parts);
  }

  public Figure styled(Style newStyle) {
    return new Figure(
        name, title, caption, width, height, panels, columns, sharedX, letters, newStyle, parts);
  }

  public int rows() {
    return (panels.size() + columns - 1) / columns;
  }
}
