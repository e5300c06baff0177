package org.rivalry.workbench.ui;

import java.io.IOException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.rivalry.views.work.Failures;

/** A menu item, button or key. Whatever it throws is shown to the user as a message. */
public abstract class WindowCommand extends AbstractHandler {
  protected abstract void run(IWorkbenchPage page) throws IOException, CoreException;

  @Override
  @NonNullByDefault({})
  public final Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Failures.attempt(window.getShell(), () -> run(window.getActivePage()));
    return null;
  }

  protected static Shell shell(IWorkbenchPage page) {
    return page.getWorkbenchWindow().getShell();
  }
}
