package org.rivalry.workbench.report;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.views.table.ResultTable;

/**
 * Sets controls one below the other at one width. A control's layout data is the gap above it. The
 * first figure gives up some height if that brings the first table onto the first screen.
 */
final class ColumnLayout extends org.eclipse.swt.widgets.Layout {
  /** Marks a control that the reader has opened, which must not make the figure jump. */
  static final String OPENED = "opened";

  private static final int MARGIN = 14;

  /** Longer lines are hard to read. */
  private static final int WIDEST = 1000;

  /** Below this share of its height, or these pixels, a figure's lettering crowds out its plot. */
  private static final double LEAST_SHARE = 0.65;

  private static final int LEAST_FIGURE = 190;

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
    Control[] controls = column.getChildren();
    int[] heights = Stream.of(controls).mapToInt(control -> heightOf(control, width)).toArray();
    fitFirstScreen(controls, heights, column.getParent().getSize().y);
    int y = 0;
    for (int i = 0; i < controls.length; i++) {
      y += (Integer) controls[i].getLayoutData();
      controls[i].setBounds(MARGIN, y, width, heights[i]);
      y += heights[i];
    }
    return y + MARGIN;
  }

  private static void fitFirstScreen(Control[] controls, int[] heights, int screen) {
    int figure = -1;
    int bottom = 0;
    for (int i = 0; i < controls.length; i++) {
      if (controls[i].getData(OPENED) != null) {
        continue;
      }
      bottom += (Integer) controls[i].getLayoutData() + heights[i];
      if (controls[i] instanceof FigureCanvas && figure < 0) {
        figure = i;
      } else if (controls[i] instanceof ResultTable && figure >= 0) {
        int least = Math.max(LEAST_FIGURE, (int) (LEAST_SHARE * heights[figure]));
        heights[figure] =
            Math.min(heights[figure], Math.max(least, heights[figure] + screen - bottom));
        return;
      }
    }
  }

  private static int heightOf(Control control, int width) {
    int trim =
        control instanceof StyledText text ? text.getLeftMargin() + text.getRightMargin() + 1 : 0;
    return control.computeSize(Math.max(1, width - trim), SWT.DEFAULT).y;
  }
}
