package org.rivalry.workbench.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.document.ExperimentDocument;
import org.rivalry.workbench.ui.Banner;
import org.rivalry.workbench.ui.Labels;

/** Keeps a document and its file in step, so that a change on either side loses nothing. */
final class FileLink {
  private static final int POLL_MS = 1000;

  private final StoredFile file;
  private final ExperimentDocument document;

  FileLink(Path path, ExperimentDocument document) {
    this.file = new StoredFile(path);
    this.document = document;
    file.base().ifPresent(document::load);
  }

  Path path() {
    return file.path();
  }

  void movedTo(Path other) {
    file.movedTo(other);
  }

  /** False if the file has never been readable: then there is nothing to edit or to save. */
  boolean isLoaded() {
    return file.base().isPresent();
  }

  boolean isDirty() {
    return isLoaded() && (isEdited() || file.changedOutside());
  }

  /**
   * Polls until a control is disposed. The looking is done off the UI thread, where a network disk
   * that is slow to answer does not hold the window.
   */
  void watch(Control owner) {
    LatestWork<Boolean> look =
        new LatestWork<>(
            owner,
            "Watching the file",
            touched -> {
              if (touched) {
                poll();
              }
            },
            fault -> {});
    Runnable tick =
        new Runnable() {
          @Override
          public void run() {
            owner.getDisplay().timerExec(POLL_MS, this);
            if (!look.isBusy()) {
              BooleanSupplier touched = file.touched();
              look.submit((progress, drafts) -> touched.getAsBoolean());
            }
          }
        };
    owner.addDisposeListener(event -> event.display.timerExec(-1, tick));
    tick.run();
  }

  /** Looks at the file, and takes its new content unless that would replace unsaved changes. */
  void poll() {
    if (!file.poll()) {
      return;
    }
    if (file.latest() instanceof StoredFile.Readable now
        && (!isEdited() || now.content().text().equals(text()))) {
      loadLatest();
    } else {
      document.announce();
    }
  }

  /** What the user must know about the file, if anything. */
  Optional<Banner.Notice> notice() {
    if (!isLoaded()) {
      return Optional.of(
          new Banner.Notice(
              true,
              file.latest() instanceof StoredFile.Unreadable fault
                  ? fault.reason() + " The file is left as it is."
                  : "This file does not exist. It may have been moved or deleted."));
    }
    if (!file.changedOutside()) {
      return Optional.empty();
    }
    if (file.latest() instanceof StoredFile.Readable) {
      return Optional.of(
          new Banner.Notice(
              false,
              "Another program has changed this file, and you have unsaved changes.",
              "Load its version",
              this::loadLatest));
    }
    return Optional.of(
        new Banner.Notice(
            false,
            file.latest() instanceof StoredFile.Unreadable fault
                ? "The file on the disk can no longer be read. " + fault.reason()
                : "The file has been deleted or moved. Save to write it again."));
  }

  /** Throws {@link CancellationException} if the user chooses not to replace another's changes. */
  void save(Shell shell) throws IOException {
    file.reread();
    if (file.changedOutside() && !(file.latest() instanceof StoredFile.Missing)) {
      int answer =
          MessageDialog.open(
              MessageDialog.WARNING,
              shell,
              "File Changed",
              Labels.literal(
                  "Another program has changed "
                      + path().getFileName()
                      + " since you opened it.\n\nKeep Both saves yours, and puts the other version beside it under a new name."),
              SWT.NONE,
              "&Keep Both",
              "Cancel",
              "&Replace It");
      if (answer == 0) {
        file.keepCopy();
      } else if (answer != 2) {
        throw new CancellationException("Cancelled.");
      }
    }
    saveAs(path());
  }

  void saveAs(Path target) throws IOException {
    file.save(text(), target);
    document.closeStep();
  }

  private void loadLatest() {
    file.acceptLatest();
    file.base().ifPresent(document::load);
  }

  private boolean isEdited() {
    return file.base().filter(base -> !base.text().equals(text())).isPresent();
  }

  private String text() {
    return document.document().get();
  }
}
