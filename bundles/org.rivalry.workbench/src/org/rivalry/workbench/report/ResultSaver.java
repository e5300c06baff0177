package org.rivalry.workbench.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.views.work.MonitorProgress;
import org.rivalry.views.work.Waiting;

/**
 * Writes a page's result into the project. It goes on when the page closes, and quitting waits for
 * it.
 */
public final class ResultSaver extends Job {

  private final StoredResult result;
  private final Waiting.Work<Path> folder;
  private final CompletableFuture<StoredResult> kept = new CompletableFuture<>();

  private ResultSaver(StoredResult result, Waiting.Work<Path> folder) {
    super("Saving the result");
    this.result = result;
    this.folder = folder;
  }

  /**
   * @param folder writes the results folder
   */
  public static CompletableFuture<StoredResult> start(
      StoredResult result, Waiting.Work<Path> folder) {
    ResultSaver job = new ResultSaver(result, folder);
    job.schedule();
    return job.kept;
  }

  @Override
  @NonNullByDefault({})
  public boolean belongsTo(Object family) {
    return family == ResultSaver.class;
  }

  @Override
  @NonNullByDefault({})
  protected IStatus run(IProgressMonitor monitor) {
    try {
      kept.complete(result.storedIn(folder.run(new MonitorProgress(getName(), monitor))));
    } catch (IOException | CoreException | RuntimeException e) {
      kept.completeExceptionally(e);
    }
    return Status.OK_STATUS;
  }
}
