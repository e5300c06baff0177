package org.rivalry.workbench.runs;

import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.ui.Background;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.WindowCommand;

/** Run > Cancel: stops every run that is under way. */
public final class CancelRuns extends WindowCommand {

  /**
   * Whether the window may close. It asks first if that would stop a run, then waits for the stop.
   */
  public static boolean beforeQuitting(Shell shell) {
    if (!RunJob.anyRunning()) {
      return true;
    }
    if (Dialogs.ask(
            shell,
            "Quit",
            "A run is under way. Quitting cancels it; earlier results stay as they are.",
            "Keep Running",
            "&Quit")
        != 1) {
      return false;
    }
    RunJob.cancelAll();
    return Failures.attempt(
        shell, () -> Waiting.until("Cancelling the run", () -> Background.await(RunJob.class)));
  }

  @Override
  protected void run(IWorkbenchPage page) {
    RunJob.cancelAll();
  }
}
