package org.rivalry.workbench.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.views.canvas.FigureCanvas;

/** Sets controls one below the other at one width. A control's layout data is the gap above it. */
final class ColumnLayout extends org.eclipse.swt.widgets.Layout {
  private static final int MARGIN = 14;

  /** Longer lines are hard to read. */
  private static final int WIDEST = 1000;

  @Override
  @NonNullByDefault({})
  protected Point computeSize(Composite column, int width, int height, boolean flush) {
    return new Point(width, arrange(column, width));
  }

  @Override
  @NonNullByDefault({})
  protected void layout(Composite column, boolean flush) {
    // Measuring has placed the controls, and wrapping text is too slow to do twice.
  }

  private static int arrange(Composite column, int whole) {
    int width = Math.max(1, Math.min(WIDEST, whole - 2 * MARGIN));
    int y = 0;
    for (Control control : column.getChildren()) {
      y += (Integer) control.getLayoutData();
      int height = heightOf(control, width);
      control.setBounds(MARGIN, y, width, height);
      y += height;
    }
    return y + MARGIN;
  }

  private static int heightOf(Control control, int width) {
    if (control instanceof FigureCanvas canvas) {
      // Its own height, so that lettering and panels keep the proportions that they have in print.
      return canvas.computeSize(width, SWT.DEFAULT).y;
    }
    int trim =
        control instanceof StyledText text ? text.getLeftMargin() + text.getRightMargin() + 1 : 0;
    return control.computeSize(Math.max(1, width - trim), SWT.DEFAULT).y;
  }
}
