package org.rivalry.views.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.FileFault;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.common.text.Message;

/** Tells the user in plain words why something could not be done. */
public final class Failures {
  /** Something that can fail for reasons outside the product. */
  @FunctionalInterface
  public interface Attempt {
    void run() throws IOException, CoreException;
  }

  private Failures() {}

  /** Whether it was done. If not, the user has cancelled it or been told why. */
  public static boolean attempt(Shell shell, Attempt attempt) {
    return attempt(shell, "Rivalry Workbench", attempt);
  }

  /** The same, with a title for the dialog that tells of a failure. */
  public static boolean attempt(Shell shell, String title, Attempt attempt) {
    try {
      attempt.run();
      return true;
    } catch (CancellationException | OperationCanceledException e) {
      return false;
    } catch (IOException
        | UncheckedIOException
        | CoreException
        | BadInputException
        | PluginException e) {
      MessageDialog.openError(shell, title, LegacyActionTools.escapeMnemonics(describe(e)));
      return false;
    }
  }

  /** Why background work failed. What is not the fault of the input is logged as well. */
  public static String explain(String activity, Throwable failure) {
    if (failure instanceof BadInputException || failure instanceof PluginException) {
      return inOneLine(failure);
    }
    ILog.of(Failures.class).error(activity + " failed", failure);
    return activity
        + " failed: "
        + (failure instanceof OutOfMemoryError ? describe(failure) : failure);
  }

  /** The problem and its remedy, for a message that stands at the place of the fault. */
  public static String advice(BadInputException fault) {
    return KeyLabels.spell(Message.advice(fault));
  }

  public static String inOneLine(Throwable failure) {
    return describe(failure).replace("\n\n", ": ");
  }

  /** For a dialog: the place, if there is one, stands in a paragraph of its own. */
  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more, as with RIVALRY_JAVA_OPTIONS=-Xmx4g.";
    }
    if (failure instanceof BadInputException bad) {
      String place = KeyLabels.spell(bad.placeText());
      return (place.isEmpty() ? "" : place + "\n\n") + advice(bad);
    }
    if (failure instanceof IOException file) {
      FileFault fault = FileFault.of(file);
      return (fault.place().isEmpty() ? "" : fault.place() + "\n\n") + fault.advice();
    }
    if (failure instanceof CoreException core) {
      return describe(core.getStatus());
    }
    @Nullable Throwable cause = failure.getCause();
    if (failure instanceof UncheckedIOException && cause != null) {
      return describe(cause);
    }
    return Objects.toString(failure.getMessage(), failure.toString());
  }

  private static String describe(IStatus status) {
    IStatus[] causes = status.getChildren();
    if (causes.length > 0) {
      return describe(causes[0]);
    }
    return status.getException() instanceof IOException file
        ? status.getMessage() + "\n\n" + FileFault.of(file).advice()
        : status.getMessage();
  }
}
