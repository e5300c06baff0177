package org.rivalry.views.work;

import org.eclipse.core.runtime.IProgressMonitor;
import org.rivalry.common.Progress;

/** Shows the progress of the core's work on a monitor of the platform, and passes Cancel back. */
public final class MonitorProgress implements Progress {
  private static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private int reported;

  public MonitorProgress(String title, IProgressMonitor monitor) {
    this.monitor = monitor;
    monitor.beginTask(title, TICKS);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  @Override
  public synchronized void reached(double fraction) {
    int ticks = (int) (Math.min(1, fraction) * TICKS);
    if (ticks > reported) {
      monitor.worked(ticks - reported);
      reported = ticks;
    }
  }

  @Override
  public synchronized void starting(String task) {
    monitor.subTask(task);
  }
}
