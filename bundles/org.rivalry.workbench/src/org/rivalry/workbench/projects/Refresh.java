package org.rivalry.workbench.projects;

import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.WindowCommand;

/** Looks for changes made outside the product, without waiting for the next regular look. */
public final class Refresh extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) {

    ProjectWatch.scanSoon();
  }
}
