package org.rivalry.views;

import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Follows the experiment editor that was last in front on a page, until that is closed. Use it on
 * the UI thread, and close it when done.
 */
public final class ActiveExperiment implements AutoCloseable {
  private final IWorkbenchPage page;
  private final Runnable listener;
  private final IPartListener2 parts = new Parts();
  private Optional<IEditorPart> editor = Optional.empty();
  private Optional<ExperimentSource> source = Optional.empty();

  /** The listener runs when another editor is followed, and after each change in that editor. */
  public ActiveExperiment(IWorkbenchPage page, Runnable listener) {
    this.page = page;
    this.listener = listener;
    page.addPartListener(parts);
    follow(page.getActiveEditor());
  }

  /** Empty while no experiment is open. */
  public Optional<ExperimentSource> source() {
    return source;
  }

  /** What a view says while it has no experiment to show. */
  public String whyNoExperiment() {
    return source.isEmpty()
        ? "Open an experiment to see it here."
        : "The experiment has errors. Correct them in the editor to see it here.";
  }

  @Override
  public void close() {
    page.removePartListener(parts);
    forget();
  }

  private boolean follow(@Nullable Object part) {
    if (!(part instanceof IEditorPart candidate) || editor.equals(Optional.of(candidate))) {
      return false;
    }
    if (!((Object) Adapters.adapt(candidate, ExperimentSource.class)
        instanceof ExperimentSource offered)) {
      return false;
    }
    forget();
    editor = Optional.of(candidate);
    source = Optional.of(offered);
    offered.addListener(listener);
    return true;
  }

  private void forget() {
    source.ifPresent(followed -> followed.removeListener(listener));
    editor = Optional.empty();
    source = Optional.empty();
  }

  @NonNullByDefault({})
  private final class Parts implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      if (follow(part.getPart(false))) {
        listener.run();
      }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      partActivated(part);
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
      if (source.isEmpty()) {
        partActivated(part);
      }
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      if (editor.filter(followed -> followed == part.getPart(false)).isPresent()) {
        forget();
        if (page.getActiveEditor() != part.getPart(false)) {
          follow(page.getActiveEditor());
        }
        listener.run();
      }
    }
  }
}
