package org.rivalry.charts.figure;

import java.util.List;

/**
 * Panels in a grid, filled row by row. Every text of a figure may hold {@link Markup}.
 *
 * @param name the stem of its files' names
 * @param title shown beside the figure, as is the caption, and never drawn in it
 * @param width its preferred width in pixels of 1/96 inch; text is 12 pixels, or 9 points, high
 * @param sharedX whether the panels of a column have one x axis, drawn under the last
 * @param letters whether the panels are marked A, B, C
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
    boolean letters) {
  public Figure {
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
    return new Figure(newName, newTitle, caption, width, height, panels, columns, sharedX, letters);
  }

  public Figure withCaption(String text) {
    return new Figure(name, title, text, width, height, panels, columns, sharedX, letters);
  }

  /** A journal's column is about 330 pixels wide, and its page 680. */
  public Figure withSize(int newWidth, int newHeight) {
    return new Figure(name, title, caption, newWidth, newHeight, panels, columns, sharedX, letters);
  }

  public Figure withPanels(List<Panel> newPanels) {
    return new Figure(name, title, caption, width, height, newPanels, columns, sharedX, letters);
  }

  public Figure inColumns(int count) {
    return new Figure(name, title, caption, width, height, panels, count, sharedX, letters);
  }

  public Figure sharingX() {
    return new Figure(name, title, caption, width, height, panels, columns, true, letters);
  }

  public Figure lettered() {
    return new Figure(name, title, caption, width, height, panels, columns, sharedX, true);
  }

  public int rows() {
    return (panels.size() + columns - 1) / columns;
  }
}
