package org.rivalry.workbench.application;

import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.WindowCommand;

/** Puts the views back where they were at the first start. */
public final class ResetLayout extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) {
    page.resetPerspective();
    Perspective.hideIdeActions(page);
  }
}
