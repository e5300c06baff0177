package org.rivalry.workbench.ui;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** Variants of a control's font, which are disposed with the control. */
public final class Fonts {
  /** Windows starts from 9 points, and two fewer are too small to read. */
  private static final int LEAST_POINTS = 8;

  private Fonts() {}

  public static Font derived(Control owner, int style, int morePoints) {
    int points = owner.getFont().getFontData()[0].getHeight();
    int wanted = Math.max(points + morePoints, Math.min(points, LEAST_POINTS));
    return JFaceResources.managerFor(owner)
        .create(FontDescriptor.createFrom(owner.getFont()).setStyle(style).setHeight(wanted));
  }
}
