package org.rivalry.workbench.ui;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;

/** Variants of a control's font, which are disposed with the control. */
public final class Fonts {
  private Fonts() {}

  public static Font derived(Control owner, int style, int morePoints) {
    return JFaceResources.managerFor(owner)
        .create(
            FontDescriptor.createFrom(owner.getFont()).setStyle(style).increaseHeight(morePoints));
  }
}
