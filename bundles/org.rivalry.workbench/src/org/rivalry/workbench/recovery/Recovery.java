package org.rivalry.workbench.recovery;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.ui.Dialogs;
import org.rivalry.workbench.ui.Labels;

/** Offers the unsaved text that an earlier session left behind. */
public final class Recovery {
  private static final int RESTORE = 0;
  private static final int DISCARD = 2;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm", Locale.ENGLISH)
          .withZone(ZoneId.systemDefault());

  private Recovery() {}

  /**
   * Call it before any editor has unsaved text. What is neither restored nor discarded is offered
   * again.
   */
  public static void offer(IWorkbenchPage page) throws IOException, CoreException {
    Map<Path, UnsavedText> left = leftBehind();
    if (left.isEmpty()) {
      return;
    }
    Shell shell = page.getWorkbenchWindow().getShell();
    String list =
        left.values().stream()
            .map(
                each -> each.path() + " (" + TIME.format(Instant.ofEpochMilli(each.keptMs())) + ")")
            .collect(Collectors.joining("\n"));
    int answer =
        Dialogs.ask(
            shell,
            "Unsaved Changes",
            "Rivalry Workbench was stopped with unsaved changes to\n\n"
                + list
                + "\n\nRestore brings them back, unsaved as they were.",
            "&Restore",
            "&Ask Next Time",
            "&Discard");
    for (Map.Entry<Path, UnsavedText> each : left.entrySet()) {
      if (answer == DISCARD
          || answer == RESTORE && Failures.attempt(shell, () -> restore(page, each.getValue()))) {
        Files.deleteIfExists(each.getKey());
      }
    }
  }

  private static Map<Path, UnsavedText> leftBehind() throws IOException {
    Map<Path, UnsavedText> left = new TreeMap<>();
    if (Files.isDirectory(SafetyCopies.folder())) {
      try (DirectoryStream<Path> copies =
          Files.newDirectoryStream(SafetyCopies.folder(), "*" + SafetyCopies.ENDING)) {
        copies.forEach(copy -> UnsavedText.read(copy).ifPresent(text -> left.put(copy, text)));
      }
    }
    return left;
  }

  /** Never over another's changes, or over a text that was restored just before. */
  private static void restore(IWorkbenchPage page, UnsavedText unsaved)
      throws IOException, CoreException {
    Path file = unsaved.path();
    if (Waiting.on("Looking for " + file.getFileName(), progress -> unsaved.fitsItsFile())) {
      Opening.open(page, file);
      Optional<IDocument> text =
          Optional.ofNullable(page.findEditor(Opening.input(file)))
              .filter(editor -> !editor.isDirty())
              .flatMap(SafetyCopies::textOf);
      if (text.isPresent()) {
        text.get().set(unsaved.text());
        return;
      }
    }
    Path copy = Waiting.on("Restoring " + file.getFileName(), progress -> unsaved.writeAsNewFile());
    Opening.open(page, copy);
    MessageDialog.openInformation(
        page.getWorkbenchWindow().getShell(),
        "Unsaved Changes",
        Labels.literal(
            file.getFileName()
                + " has changed since, or cannot be reached. Your version is now a file of its own:\n\n"
                + copy));
  }
}
