package org.rivalry.workbench.ui;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Where background work and the window meet. */
public final class Background {
  private Background() {}

  /**
   * Runs an action on the UI thread soon, unless the window closes first. Any thread may call it.
   */
  public static void inWindow(Runnable action) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (!workbench.isClosing()) {
      workbench
          .getDisplay()
          .asyncExec(
              () -> {
                if (!workbench.isClosing()) {
                  action.run();
                }
              });
    }
  }

  /** Returns once all jobs of a family have ended. */
  public static void await(Object family) {
    try {
      Job.getJobManager().join(family, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Runs an action on the UI thread now, and then at intervals until a control is disposed. */
  public static void repeat(Control owner, int periodMs, Runnable action) {
    Runnable tick =
        new Runnable() {
          @Override
          public void run() {
            owner.getDisplay().timerExec(periodMs, this);
            action.run();
          }
        };
    owner.addDisposeListener(event -> event.display.timerExec(-1, tick));
    tick.run();
  }
}
