package org.rivalry.workbench.application;

import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IPageChangedListener;
import org.eclipse.jface.dialogs.PageChangedEvent;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.rivalry.views.ExperimentSource;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.ProjectExplorer;

/**
 * Shows the live charts beside an experiment, and gives their room to a result or any other editor.
 */
final class LayoutSwitch implements IPartListener2, IPageChangedListener {
  private final IWorkbenchPage page;

  LayoutSwitch(IWorkbenchPage page) {
    this.page = page;
  }

  @Override
  @NonNullByDefault({})
  public void partBroughtToTop(IWorkbenchPartReference part) {
    partActivated(part);
  }

  @Override
  @NonNullByDefault({})
  public void partClosed(IWorkbenchPartReference part) {
    partActivated(part);
  }

  @Override
  @NonNullByDefault({})
  public void partActivated(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      // A layout cannot change in the middle of a part's activation.
      Display.getCurrent().asyncExec(this::update);
    }
  }

  @Override
  @NonNullByDefault({})
  public void pageChanged(PageChangedEvent event) {
    Display.getCurrent().asyncExec(this::update);
  }

  private void update() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (workbench.isClosing() || page.getPerspective() == null) {
      return;
    }
    @Nullable IEditorPart editor = page.getActiveEditor();
    String wanted =
        editor == null
                || (editor instanceof ExperimentEditor experiment
                    ? !experiment.showsResult()
                    : Adapters.adapt(editor, ExperimentSource.class) != null)
            ? Perspective.ID
            : ReadingPerspective.ID;
    if (!page.getPerspective().getId().equals(wanted)) {
      @Nullable IWorkbenchPart active = page.getActivePart();
      page.setPerspective(workbench.getPerspectiveRegistry().findPerspectiveWithId(wanted));
      Perspective.hideIdeActions(page);
      page.activate(
          active instanceof ProjectExplorer || editor == null
              ? page.findView(ProjectExplorer.ID)
              : editor);
    }
  }
}
