package org.rivalry.views.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.Readout;

/** What the canvas paints over a figure or in its place, and never exports. */
final class Overlay {
  private static final Color TEXT = new Color(0x1a, 0x1a, 0x1a);
  private static final Color QUIET_TEXT = new Color(0x55, 0x55, 0x55);
  private static final Color BORDER = new Color(0xa0, 0xa0, 0xa0);
  private static final Color BOX = new Color(0xff, 0xff, 0xf6);
  private static final int PADDING = 4;
  private static final int DISTANCE = 14;
  private static final int RING = 4;
  private static final int WIDEST_MESSAGE = 460;

  private Overlay() {}

  static void drawMessage(GC gc, Point size, String message) {
    TextLayout layout = new TextLayout(gc.getDevice());
    try {
      int width = Math.max(1, Math.min(WIDEST_MESSAGE, size.x - 2 * DISTANCE));
      layout.setFont(gc.getFont());
      layout.setText(Markup.plain(message));
      layout.setWidth(width);
      layout.setAlignment(SWT.CENTER);
      gc.setForeground(QUIET_TEXT);
      layout.draw(gc, (size.x - width) / 2, Math.max(0, (size.y - layout.getBounds().height) / 2));
    } finally {
      layout.dispose();
    }
  }

  /** A ring on the point, and a box beside it that stays inside the canvas. */
  static void drawReadout(GC gc, Point size, Readout readout) {
    int x = (int) Math.round(readout.x());
    int y = (int) Math.round(readout.y());
    String text = String.join("\n", readout.lines());
    Point extent = gc.textExtent(text, SWT.DRAW_DELIMITER);
    int width = extent.x + 2 * PADDING;
    int height = extent.y + 2 * PADDING;
    int left = x + DISTANCE + width < size.x ? x + DISTANCE : Math.max(0, x - DISTANCE - width);
    int top = y + DISTANCE + height < size.y ? y + DISTANCE : Math.max(0, y - DISTANCE - height);
    gc.setForeground(TEXT);
    gc.setAntialias(SWT.ON);
    gc.drawOval(x - RING, y - RING, 2 * RING, 2 * RING);
    gc.setBackground(BOX);
    gc.fillRectangle(left, top, width, height);
    gc.drawText(text, left + PADDING, top + PADDING, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
    gc.setForeground(BORDER);
    gc.drawRectangle(left, top, width, height);
  }

  /** Quiet words in the bottom right corner, which figures leave free. */
  static void drawHint(GC gc, Point size, String hint) {
    Point extent = gc.stringExtent(hint);
    gc.setForeground(BORDER);
    gc.drawString(hint, size.x - extent.x - PADDING, size.y - extent.y, true);
  }

  static void drawBox(GC gc, Rectangle box) {
    gc.setForeground(TEXT);
    gc.setLineStyle(SWT.LINE_DASH);
    gc.drawRectangle(box);
  }
}
