package org.rivalry.workbench.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.LatestWork;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.document.ExperimentDocument;
import org.rivalry.workbench.ui.Banner;
import org.rivalry.workbench.ui.Labels;

/** Keeps a document and its file in step, so that a change on either side loses nothing. */
final class FileLink {
  private static final int POLL_MS = 1000;

  /** So long the window waits for a file that it opens. A slower one appears when it has come. */
  private static final int OPENING_MS = 300;

  private final StoredFile file;
  private final ExperimentDocument document;

  private Optional<LatestWork<Optional<StoredFile.Look>>> looking = Optional.empty();
  private boolean saving;

  FileLink(Path path, ExperimentDocument document) {
    this.file = new StoredFile(path);
    this.document = document;
    CompletableFuture.supplyAsync(file.news(), work -> new Thread(work, "Opening the file").start())
        .completeOnTimeout(Optional.empty(), OPENING_MS, TimeUnit.MILLISECONDS)
        .join()
        .ifPresent(this::take);
  }

  Path path() {
    return file.path();
  }

  void movedTo(Path other) {
    looking.ifPresent(LatestWork::cancel);
    file.movedTo(other);
    poll();
  }

  /** False if the file has never been readable: then there is nothing to edit or to save. */
  boolean isLoaded() {
    return file.base().isPresent();
  }

  boolean isAwaited() {
    return file.latest() instanceof StoredFile.Awaited;
  }

  boolean isDirty() {
    return isLoaded() && (isEdited() || file.changedOutside());
  }

  /**
   * Polls until a control is disposed. The looking is done off the UI thread, where a network disk
   * that is slow to answer does not hold the window.
   */
  void watch(Control owner) {
    looking =
        Optional.of(
            new LatestWork<>(
                owner, "Watching the file", news -> news.ifPresent(this::take), fault -> {}));
    Runnable tick =
        new Runnable() {
          @Override
          public void run() {
            owner.getDisplay().timerExec(POLL_MS, this);
            poll();
          }
        };
    owner.addDisposeListener(event -> event.display.timerExec(-1, tick));
    tick.run();
  }

  private void poll() {
    Supplier<Optional<StoredFile.Look>> news = file.news();
    looking
        .filter(look -> !saving && !look.isBusy())
        .ifPresent(look -> look.submit((progress, drafts) -> news.get()));
  }

  /** Takes the file's new content unless that would replace unsaved changes. */
  private void take(StoredFile.Look found) {
    file.note(found);
    if (file.latest() instanceof StoredFile.Readable now
        && (!isEdited() || now.content().text().equals(text()))) {
      loadLatest();
    } else {
      document.announce();
    }
  }

  /** What the user must know about the file, if anything. */
  Optional<Banner.Notice> notice() {
    if (file.latest() instanceof StoredFile.Awaited) {
      return Optional.of(new Banner.Notice(false, "Waiting for the disk to send this file…"));
    }
    if (!isLoaded()) {
      return Optional.of(
          new Banner.Notice(
              true,
              file.latest() instanceof StoredFile.Unreadable fault
                  ? fault.reason() + " The file is left as it is."
                  : "This file cannot be found. It may have been moved or deleted, or its drive is not connected."));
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
                : "The file has been deleted or moved, or its drive is not connected. Its text is safe here, and Save writes it again."));
  }

  /** Throws {@link CancellationException} if the user chooses not to replace another's changes. */
  void save(Shell shell) throws IOException, CoreException {
    withoutWatching(
        () -> {
          settleConflict(shell);
          file.save(text(), path());
        });
  }

  private void settleConflict(Shell shell) throws IOException, CoreException {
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
        Waiting.until("Copying the other version", file::keepCopy);
      } else if (answer != 2) {
        throw new CancellationException("Cancelled.");
      }
    }
  }

  void saveAs(Path target) throws IOException, CoreException {
    withoutWatching(() -> file.save(text(), target));
  }

  /** The window goes on while the disk works, and a look then would take the save for another's. */
  private void withoutWatching(Failures.Attempt save) throws IOException, CoreException {
    saving = true;
    looking.ifPresent(LatestWork::cancel);
    try {
      save.run();
      document.closeStep();
    } finally {
      saving = false;
    }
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
