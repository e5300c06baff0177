package org.rivalry.workbench.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.projects.Opening;
import org.rivalry.workbench.projects.Projects;

/**
 * Copies each editor's unsaved text into the workspace every second, until it is saved or given up.
 */
public final class SafetyCopies {
  static final String ENDING = ".json";
  private static final int PERIOD_MS = 1000;
  private static final int LAST_WRITES_S = 10;

  private final IWorkbenchPage page;
  private final Map<IWorkbenchPart, Copy> copies = new HashMap<>();
  private final ExecutorService disk = Executors.newSingleThreadExecutor();
  private final Runnable tick = this::tick;

  private SafetyCopies(IWorkbenchPage page) {
    this.page = page;
  }

  public static SafetyCopies start(IWorkbenchPage page) {
    SafetyCopies copies = new SafetyCopies(page);
    page.addPartListener(copies.new Closing());
    copies.tick();
    return copies;
  }

  static Path folder() {
    return Projects.home().resolve(".metadata/unsaved");
  }

  /** Empty for an editor that has no text, or has not read it yet. */
  static Optional<IDocument> textOf(IEditorPart editor) {
    return editor instanceof ITextEditor plain
        ? Optional.ofNullable(plain.getDocumentProvider().getDocument(editor.getEditorInput()))
        : Optional.ofNullable(editor.getAdapter(IDocument.class));
  }

  /** Call it on quitting, when the user has saved or given up every text. */
  public void discard() {
    Display.getCurrent().timerExec(-1, tick);
    copies.values().forEach(Copy::delete);
    disk.shutdown();
    try {
      disk.awaitTermination(LAST_WRITES_S, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void tick() {
    Display.getCurrent().timerExec(PERIOD_MS, tick);
    if (!PlatformUI.getWorkbench().isClosing()) {
      for (IEditorPart editor : page.getDirtyEditors()) {
        copies.computeIfAbsent(editor, any -> new Copy(editor)).update();
      }
    }
  }

  /**
   * At once, or a kill before the next tick would offer text that was saved or given up. While the
   * workbench closes, perhaps in an emergency, only {@link #discard} deletes.
   */
  private void delete(IWorkbenchPart editor) {
    if (!PlatformUI.getWorkbench().isClosing()) {
      Optional.ofNullable(copies.remove(editor)).ifPresent(Copy::delete);
    }
  }

  private void onDisk(Failures.Attempt work) {
    disk.execute(
        () -> {
          try {
            work.run();
          } catch (IOException | CoreException e) {
            ILog.get().warn("A safety copy of unsaved text could not be kept up to date", e);
          }
        });
  }

  private final class Closing implements IPartListener2 {
    @Override
    @NonNullByDefault({})
    public void partClosed(IWorkbenchPartReference part) {
      delete(part.getPart(false));
    }
  }

  /** One editor's. Its name is new each time, so that it never replaces one still to be offered. */
  private final class Copy {
    private final Path place = folder().resolve(UUID.randomUUID() + ENDING);
    private final IEditorPart editor;
    private final IPropertyListener saves = (source, property) -> noteSave(property);
    private long sinceMs = System.currentTimeMillis();
    private List<Object> written = List.of();

    Copy(IEditorPart editor) {
      this.editor = editor;
      editor.addPropertyListener(saves);
    }

    void update() {
      Optional<Path> file = Opening.pathOf(editor.getEditorInput());
      Optional<String> text = textOf(editor).map(IDocument::get);
      if (file.isPresent() && text.isPresent() && !written.equals(List.of(file, text, sinceMs))) {
        written = List.of(file, text, sinceMs);
        UnsavedText unsaved =
            new UnsavedText(
                UnsavedText.FORMAT,
                file.get().toUri().toString(),
                sinceMs,
                System.currentTimeMillis(),
                text.get());
        onDisk(() -> unsaved.write(place));
      }
    }

    void delete() {
      editor.removePropertyListener(saves);
      onDisk(() -> Files.deleteIfExists(place));
    }

    private void noteSave(int property) {
      if (property == IEditorPart.PROP_DIRTY) {
        sinceMs = System.currentTimeMillis();
        if (!editor.isDirty()) {
          SafetyCopies.this.delete(editor);
        }
      }
    }
  }
}
