package org.rivalry.workbench.projects;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.rivalry.workbench.ui.Labels;

/** The rules for a name that the user gives to a file, a folder or a project. */
public final class FileNames {
  private static final Pattern FORBIDDEN = Pattern.compile("[/\\\\:*?\"<>|\\p{Cntrl}]");
  private static final int LONGEST_BYTES = 200;

  private FileNames() {}

  /** Why a new entry of a folder cannot have this name. The rules are those of every system. */
  static Optional<String> nameError(Path folder, String name) {
    if (name.isBlank()) {
      return Optional.of("Give a name.");
    }
    if (FORBIDDEN.matcher(name).find()) {
      return Optional.of("A name cannot hold any of / \\ : * ? \" < > |");
    }
    if (name.startsWith(".") || name.endsWith(".")) {
      return Optional.of("A name cannot begin or end with a full stop.");
    }
    if (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_BYTES) {
      return Optional.of("This name is too long.");
    }
    return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
        ? Optional.of("'" + name + "' exists already in that folder.")
        : Optional.empty();
  }

  /** The stem, numbered if the folder already holds it with this ending. */
  public static String unused(Path folder, String stem, String ending) {
    String name = stem;
    for (int i = 2; Files.exists(folder.resolve(name + ending)); i++) {
      name = stem + "-" + i;
    }
    return name;
  }

  /**
   * Asks for a file to write, starting from a suggestion. The ending is added unless it was typed.
   */
  public static Optional<Path> askWhereToSave(Shell shell, Path suggestion, String ending) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Save As");
    dialog.setFilterPath(String.valueOf(suggestion.getParent()));
    dialog.setFileName(String.valueOf(suggestion.getFileName()));
    dialog.setOverwrite(true);
    Optional<String> typed = dialog.openDialog();
    if (typed.isEmpty() || typed.get().endsWith(ending)) {
      return typed.map(Path::of);
    }
    // The system asked about the name as it was typed, not about this one.
    Path file = Path.of(typed.get() + ending);
    return !Files.exists(file)
            || MessageDialog.openConfirm(
                shell, "Replace", Labels.literal(file + " exists already. Replace it?"))
        ? Optional.of(file)
        : Optional.empty();
  }

  /** Asks for the name of a new entry of a folder. The ending is added unless it was typed. */
  public static Optional<String> ask(
      Shell shell, String title, Path folder, String stem, String ending) {
    UnaryOperator<String> whole =
        typed ->
            typed.isBlank() || typed.strip().endsWith(ending)
                ? typed.strip()
                : typed.strip() + ending;
    InputDialog dialog =
        new InputDialog(
            shell,
            title,
            "&Name:",
            stem,
            typed -> {
              Optional<String> nameError = nameError(folder, whole.apply(typed));
              return nameError.isPresent() ? nameError.get() : null;
            });
    return dialog.open() == Window.OK
        ? Optional.of(whole.apply(dialog.getValue()))
        : Optional.empty();
  }
}
