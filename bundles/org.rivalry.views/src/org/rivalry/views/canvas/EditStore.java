package org.rivalry.views.canvas;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.rivalry.charts.edit.EditsFile;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.views.work.Waiting;

/**
 * The figures' edits as they were last read, for all canvases of a display. Files are read off the
 * UI thread, and again whenever a window comes to the front.
 */
final class EditStore {
  private static final String KEY = EditStore.class.getName();

  private final Display display;
  private final Map<Path, FigureEdits> known = new HashMap<>();
  private final Set<Path> reading = new HashSet<>();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private int saves;

  private EditStore(Display display) {
    this.display = display;
    display.addFilter(SWT.Activate, event -> List.copyOf(known.keySet()).forEach(this::reread));
  }

  static EditStore of(Display display) {
    if (display.getData(KEY) instanceof EditStore store) {
      return store;
    }
    EditStore store = new EditStore(display);
    display.setData(KEY, store);
    return store;
  }

  /** None until the file has been read; then the listeners run. */
  FigureEdits editsIn(Path file) {
    if (!known.containsKey(file)) {
      reread(file);
    }
    return known.getOrDefault(file, FigureEdits.NONE);
  }

  void addListener(Control owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  /** Reads the file now. Empty once the user knows that it cannot be read. */
  Optional<FigureEdits> read(Shell shell, Path file) {
    Optional<FigureEdits> edits =
        Waiting.attempt(
            shell,
            "Reading the edits",
            "The Edits Cannot Be Read",
            progress -> EditsFile.read(file));
    edits.ifPresent(found -> remember(file, found));
    return edits;
  }

  /**
   * Writes what differs between two states, and leaves the file's other figures as they now are.
   */
  boolean save(Shell shell, Path file, FigureEdits before, FigureEdits after) {
    if (before.equals(after)) {
      return true;
    }
    Optional<FigureEdits> saved =
        Waiting.attempt(
            shell,
            "Saving the edits",
            "The Edits Cannot Be Saved",
            progress -> EditsFile.update(file, now -> now.withChanges(before, after)));
    saves++;
    saved.ifPresent(edits -> remember(file, edits));
    return saved.isPresent();
  }

  private void reread(Path file) {
    if (!reading.add(file)) {
      return;
    }
    int savesBefore = saves;
    // A faulty file leaves the figures as they come. Editing one, or a run, names the fault.
    CompletableFuture.supplyAsync(
            () -> EditsFile.read(file),
            task -> new Thread(task, "Reading the figures' edits").start())
        .exceptionally(fault -> FigureEdits.NONE)
        .thenAccept(
            edits ->
                display.asyncExec(
                    () -> {
                      reading.remove(file);
                      if (saves == savesBefore) {
                        remember(file, edits);
                      }
                    }));
  }

  private void remember(Path file, FigureEdits edits) {
    FigureEdits before = known.getOrDefault(file, FigureEdits.NONE);
    known.put(file, edits);
    if (!edits.equals(before)) {
      listeners.forEach(Runnable::run);
    }
  }
}
