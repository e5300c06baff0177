package org.rivalry.workbench.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The standard dialogs. */
public final class Dialogs {
  private Dialogs() {}

  /** Returns the index of the button that was pressed, or -1. The first is the default. */
  public static int ask(Shell shell, String title, String question, String... buttons) {
    return MessageDialog.open(
        MessageDialog.QUESTION, shell, title, Labels.literal(question), SWT.NONE, buttons);
  }

  /** The same, with a warning's icon. */
  public static int warn(Shell shell, String title, String warning, String... buttons) {
    return MessageDialog.open(
        MessageDialog.WARNING, shell, title, Labels.literal(warning), SWT.NONE, buttons);
  }

  /** Asks for a file of a kind, which patterns between semicolons match, or for any other. */
  public static Optional<Path> chooseFile(Shell shell, String title, String kind, String patterns) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {kind, "All files"});
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    return dialog.openDialog().map(Path::of);
  }

  public static Optional<Path> chooseFolder(Shell shell, String title) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText(title);
    return dialog.openDialog().map(Path::of);
  }
}
