package org.rivalry.workbench.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.rivalry.common.BadInputException;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.MonitorProgress;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.Projects;
import org.rivalry.workbench.ui.Background;
import org.rivalry.workbench.ui.Labels;

/** Makes a results folder in the background, then shows it. */
final class RunJob extends Job {

  /** Active while any run is under way; it enables Cancel. */
  private static final String RUNNING = "org.rivalry.workbench.running";

  private final IWorkbenchPage page;
  private final Waiting.Work<Path> work;

  /**
   * @param work returns the finished folder, and leaves nothing if it fails or is cancelled
   */
  RunJob(IWorkbenchPage page, String title, Waiting.Work<Path> work) {
    super(title);
    this.page = page;
    this.work = work;
  }

  static boolean anyRunning() {
    return Stream.of(Job.getJobManager().find(RunJob.class))
        .anyMatch(job -> job.getState() != Job.NONE);
  }

  static void cancelAll() {
    Job.getJobManager().cancel(RunJob.class);
  }

  void start() {
    status("");
    IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
    IContextActivation running = contexts.activateContext(RUNNING);
    addJobChangeListener(
        IJobChangeListener.onDone(
            event -> Background.inWindow(() -> contexts.deactivateContext(running))));
    schedule();
  }

  @Override
  @NonNullByDefault({})
  public boolean belongsTo(Object family) {
    return family == RunJob.class;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    try {
      Path folder = work.run(new MonitorProgress(getName(), monitor));
      Projects.find(folder);
      Background.inWindow(() -> Failures.attempt(shell(), () -> Opening.open(page, folder)));
      return Status.OK_STATUS;
    } catch (CancellationException e) {
      Background.inWindow(() -> status("The run was cancelled. Nothing was written."));
    } catch (IOException
        | UncheckedIOException
        | CoreException
        | BadInputException
        | PluginException
        | OutOfMemoryError e) {
      Background.inWindow(
          () ->
              MessageDialog.openError(
                  shell(), "The Run Failed", Labels.literal(Failures.describe(e))));
    }
    return Status.CANCEL_STATUS;
  }

  private void status(String message) {
    if (page.getActivePart() instanceof IEditorPart editor) {
      editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
    } else if (page.getActivePart() instanceof IViewPart view) {
      view.getViewSite().getActionBars().getStatusLineManager().setMessage(message);
    }
  }

  private Shell shell() {
    return page.getWorkbenchWindow().getShell();
  }
}
