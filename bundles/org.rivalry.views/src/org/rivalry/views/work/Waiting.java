package org.rivalry.views.work;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.rivalry.common.Progress;

/** Work that the user waits for: off the UI thread, with progress and Cancel if it takes long. */
public final class Waiting {
  /** The work, which must not touch a widget. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws IOException, CoreException;
  }

  private Waiting() {}

  /** For work that returns nothing. */
  public static void until(String title, Failures.Attempt work) throws IOException, CoreException {
    on(
        title,
        progress -> {
          work.run();
          return title;
        });
  }

  /** Empty if the user has cancelled it, or has been told under a title why it failed. */
  public static <T> Optional<T> attempt(Shell shell, String title, String failure, Work<T> work) {
    List<T> result = new ArrayList<>();
    Failures.attempt(shell, failure, () -> result.add(on(title, work)));
    return result.stream().findFirst();
  }

  /** Returns what the work returns and throws what it throws. */
  public static <T> T on(String title, Work<T> work) throws IOException, CoreException {
    List<T> result = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  result.add(work.run(new MonitorProgress(title, monitor)));
                } catch (IOException | CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InterruptedException e) {
      throw new CancellationException("Cancelled.");
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      if (e.getCause() instanceof CoreException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
    return result.get(0);
  }
}
