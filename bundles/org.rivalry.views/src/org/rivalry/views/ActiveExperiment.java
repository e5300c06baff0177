package org.rivalry.views;

import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Follows, for a view, the experiment editor that was last in front on its page until that is
 * closed, and whether the view can be seen. Use it on the UI thread.
 */
public final class ActiveExperiment {
  private final IWorkbenchPart view;
  private final Runnable onVisibility;
  private final IWorkbenchPage page;
  private final Runnable listener;
  private final IPartListener2 parts = new Parts();
  private Optional<IEditorPart> editor = Optional.empty();
  private Optional<ExperimentSource> source = Optional.empty();

  private boolean visible = true;

  /**
   * @param owner it ends when this is disposed
   * @param listener runs when another editor is followed, and after each change in that editor
   * @param onVisibility runs when the view is shown or hidden
   */
  public ActiveExperiment(
      IWorkbenchPart view, Control owner, Runnable listener, Runnable onVisibility) {
    this.view = view;
    this.listener = listener;
    this.onVisibility = onVisibility;
    page = view.getSite().getPage();
    page.addPartListener(parts);
    owner.addDisposeListener(
        event -> {
          page.removePartListener(parts);
          forget();
          visible = false;
        });
    follow(page.getActiveEditor());
  }

  public boolean isVisible() {
    return visible;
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

  private void setVisible(IWorkbenchPartReference part, boolean shown) {
    if (part.getPart(false) == view && shown != visible) {
      visible = shown;
      onVisibility.run();
    }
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
      setVisible(part, true);
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      setVisible(part, false);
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
