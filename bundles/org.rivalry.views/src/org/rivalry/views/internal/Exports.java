package org.rivalry.views.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.rivalry.common.Progress;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.Waiting;

/** Asks where an export goes, and writes it off the UI thread. */
public final class Exports {
  private static final String FOLDER = "folder";

  private Exports() {}

  /** The choices of the last export, which outlast a restart. */
  public static IDialogSettings settings() {
    return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Exports.class))
        .getDialogSettings();
  }

  /** The platform itself writes them only when it quits in good order. */
  public static void keepSettings() {
    PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Exports.class))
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
                LegacyActionTools.escapeMnemonics(file.toString()) + " already exists. Replace it?",
                SWT.NONE,
                "&Replace",
                "Cancel")
            != 0) {
      return false;
    }
    return Failures.attempt(
        shell,
        "Export Failed",
        () -> {
          Waiting.on("Writing " + file.getFileName(), progress -> write(file, content, progress));
          settings().put(FOLDER, String.valueOf(file.toAbsolutePath().getParent()));
        });
  }

  private static Path write(Path file, AtomicFile.Content<OutputStream> content, Progress progress)
      throws IOException {
    AtomicFile.write(
        file,
        out -> {
          content.writeTo(out);
          progress.stopIfCancelled();
        });
    return file;
  }
}
