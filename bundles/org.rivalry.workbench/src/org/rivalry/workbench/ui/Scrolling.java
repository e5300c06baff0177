package org.rivalry.workbench.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** Makes pages that scroll. */
public final class Scrolling {
  private Scrolling() {}

  /** Its content is as wide as it is. Its bar shows whenever there is more to see. */
  public static ScrolledComposite vertical(Composite parent) {
    ScrolledComposite scroll = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroll.setExpandHorizontal(true);
    scroll.setExpandVertical(true);
    // GTK would hide the bar until the pointer moves over it.
    scroll.setScrollbarsMode(SWT.NONE);
    scroll.getVerticalBar().setIncrement(24);
    scroll.setBackground(Palette.of(parent).ground());
    return scroll;
  }
}
