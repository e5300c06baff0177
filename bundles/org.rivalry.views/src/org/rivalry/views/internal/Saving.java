package org.rivalry.views.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.io.FileFault;

/** Asks where an export goes, and writes it off the UI thread. */
public final class Saving {
  private static final String FOLDER = "folder";

  private Saving() {}

  /** The choices of the last export, which outlast a restart. */
  public static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Saving.class))
        .getDialogSettings();
  }

  /** The platform itself writes them only when it quits in good order. */
  public static void keepSettings() {
    PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Saving.class))
        .saveDialogSettings();
  }

  /** The folder of the last export, or the user's own. */
  public static Path folder() {
    String last = settings().get(FOLDER);
    try {
      if (last != null && Files.isDirectory(Path.of(last))) {
        return Path.of(last);
      }
    } catch (InvalidPathException e) {
      // The workspace has come from another system.
      settings().put(FOLDER, "");
    }
    return Path.of(System.getProperty("user.home"));
  }

  /** Shows the system's dialog, which leaves asking before a replacement to {@link #write}. */
  public static Optional<Path> choose(Shell shell, Path suggestion) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export To");
    dialog.setFilterPath(String.valueOf(suggestion.toAbsolutePath().getParent()));
    dialog.setFileName(String.valueOf(suggestion.getFileName()));
    String chosen = dialog.open();
    return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
  }

  /** Writes a file whole or not at all, and returns false once the user knows that it did not. */
  public static boolean write(Shell shell, Path file, AtomicFile.Content<OutputStream> content) {
    if (Files.isRegularFile(file)
        && MessageDialog.open(
                MessageDialog.QUESTION,
                shell,
                "Replace File",
                shown(file) + " already exists. Replace it?",
                SWT.NONE,
                "&Replace",
                "Cancel")
            != 0) {
      return false;
    }
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                monitor.beginTask("Writing " + file.getFileName(), -1);
                try {
                  AtomicFile.write(
                      file,
                      out -> {
                        content.writeTo(out);
                        if (monitor.isCanceled()) {
                          throw new OperationCanceledException();
                        }
                      });
                } catch (IOException e) {
                  throw new InvocationTargetException(e);
                }
              });
      settings().put(FOLDER, String.valueOf(file.toAbsolutePath().getParent()));
      return true;
    } catch (InvocationTargetException e) {
      MessageDialog.openError(
          shell,
          "Export Failed",
          "Cannot write "
              + shown(file)
              + ".\n"
              + reason(Objects.requireNonNullElse(e.getCause(), e)));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }

  /** Work on a file that may fail. */
  @FunctionalInterface
  public interface FileWork<T> {
    T run() throws IOException;
  }

  /** Waits for work on another thread. Empty once the user knows that it failed. */
  public static <T> Optional<T> attempt(Shell shell, String failure, Path file, FileWork<T> work) {
    List<T> result = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  result.add(work.run());
                } catch (IOException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      MessageDialog.openError(
          shell,
          failure,
          (cause instanceof IOException ? shown(file) + "\n" : "")
              + reason(cause).replace("&", "&&"));
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    }
    return result.stream().findFirst();
  }

  /** A dialog would take an ampersand for the mark of a shortcut. */
  private static String shown(Path file) {
    return file.toString().replace("&", "&&");
  }

  private static String reason(Throwable failure) {
    return failure instanceof IOException file
        ? FileFault.of(file).advice()
        : Failures.explain("Exporting", failure);
  }
}
