package org.rivalry.workbench.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.LatestWork;
import org.rivalry.views.work.Waiting;
import org.rivalry.workbench.document.ExperimentDocument;
import org.rivalry.workbench.ui.Background;
import org.rivalry.workbench.ui.Banner;
import org.rivalry.workbench.ui.Dialogs;

/** Keeps a document and its file in step, so that a change on either side loses nothing. */
final class FileLink {
  private static final int POLL_MS = 1000;

  /** How long the window waits for a file that it opens. A slower one appears once it is read. */
  private static final int OPENING_MS = 300;

  private final StoredFile file;
  private final ExperimentDocument document;

  private Optional<LatestWork<Optional<StoredFile.Snapshot>>> poller = Optional.empty();
  private boolean saving;

  FileLink(Path path, ExperimentDocument document) {
    this.file = new StoredFile(path);
    this.document = document;
    CompletableFuture.supplyAsync(
            file.changeCheck(), work -> new Thread(work, "Opening the file").start())
        .completeOnTimeout(Optional.empty(), OPENING_MS, TimeUnit.MILLISECONDS)
        .join()
        .ifPresent(this::accept);
  }

  Path path() {
    return file.path();
  }

  void movedTo(Path other) {
    poller.ifPresent(LatestWork::cancel);
    file.movedTo(other);
    poll();
  }

  /** False if the file has never been readable: then there is nothing to edit or to save. */
  boolean isLoaded() {
    return file.base().isPresent();
  }

  boolean isPending() {
    return file.latest() instanceof StoredFile.Pending;
  }

  boolean isDirty() {
    return isLoaded() && (isEdited() || file.changedOutside());
  }

  /**
   * Polls until a control is disposed. It reads off the UI thread, where a network disk that is
   * slow to answer does not hold the window.
   */
  void watch(Control owner) {
    poller =
        Optional.of(
            new LatestWork<>(
                owner, "Watching the file", change -> change.ifPresent(this::accept), fault -> {}));
    Background.repeat(owner, POLL_MS, this::poll);
  }

  private void poll() {
    Supplier<Optional<StoredFile.Snapshot>> change = file.changeCheck();
    poller
        .filter(idle -> !saving && !idle.isBusy())
        .ifPresent(idle -> idle.submit((progress, drafts) -> change.get()));
  }

  /** Takes the file's new content unless that would replace unsaved changes. */
  private void accept(StoredFile.Snapshot found) {
    file.update(found);
    if (file.latest() instanceof StoredFile.Readable now
        && (!isEdited() || now.content().text().equals(text()))) {
      loadLatest();
    } else {
      document.announce();
    }
  }

  /** What the user must know about the file, if anything. */
  Optional<Banner.Notice> notice() {
    if (file.latest() instanceof StoredFile.Pending) {
      return Optional.of(new Banner.Notice(false, "Reading this file…"));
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
          resolveConflict(shell);
          file.save(text(), path());
        });
  }

  private void resolveConflict(Shell shell) throws IOException, CoreException {
    file.reread();
    if (file.changedOutside() && !(file.latest() instanceof StoredFile.Missing)) {
      int answer =
          Dialogs.warn(
              shell,
              "File Changed",
              "Another program has changed "
                  + path().getFileName()
                  + " since you opened it.\n\nKeep Both saves yours, and puts the other version beside it under a new name.",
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

  /**
   * The window goes on while the disk works, and a poll would take the save for an outside change.
   */
  private void withoutWatching(Failures.Attempt save) throws IOException, CoreException {
    saving = true;
    poller.ifPresent(LatestWork::cancel);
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
