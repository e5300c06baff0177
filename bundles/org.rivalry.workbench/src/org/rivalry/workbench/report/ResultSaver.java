package org.rivalry.workbench.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.common.Progress;
import org.rivalry.views.work.MonitorProgress;

/**
 * Writes a page's result into the project. It goes on when the page closes, and quitting waits for
 * it.
 */
public final class ResultSaver extends Job {
  /** Writes the results folder. */
  @FunctionalInterface
  public interface Folder {
    Path write(Progress progress) throws IOException;
  }

  private final StoredResult result;
  private final Folder folder;
  private final CompletableFuture<StoredResult> kept = new CompletableFuture<>();

  private ResultSaver(StoredResult result, Folder folder) {
    super("Saving the result");
    this.result = result;
    this.folder = folder;
  }

  public static CompletableFuture<StoredResult> start(StoredResult result, Folder folder) {
    ResultSaver job = new ResultSaver(result, folder);
    job.schedule();
    return job.kept;
  }

  /** Returns once every result is on the disk. */
  public static void await() {
    try {
      Job.getJobManager().join(ResultSaver.class, null);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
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
      kept.complete(result.storedIn(folder.write(new MonitorProgress(getName(), monitor))));
    } catch (IOException | RuntimeException e) {
      kept.completeExceptionally(e);
    }
    return Status.OK_STATUS;
  }
}
