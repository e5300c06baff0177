package org.rivalry.workbench.projects;

import java.io.IOException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.ui.WindowCommand;

/** Looks for changes made outside the product, without waiting for the next regular look. */
public final class Refresh extends WindowCommand {
  @Override
  protected void run(IWorkbenchPage page) throws IOException, CoreException {
    Projects.reconnect();
    ProjectWatch.lookSoon();
  }
}
