package org.rivalry.workbench.application;

import java.util.List;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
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
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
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
      boolean explorerOpen = page.findViewReference(ProjectExplorer.ID) != null;
      List<String> weights = panes().stream().map(MUIElement::getContainerData).toList();
      page.setPerspective(workbench.getPerspectiveRegistry().findPerspectiveWithId(wanted));
      Perspective.hideIdeActions(page);
      keepExplorer(explorerOpen, weights);
      page.activate(
          active instanceof ProjectExplorer || editor == null
              ? page.findView(ProjectExplorer.ID)
              : editor);
    }
  }

  /**
   * Each layout has its own Project Explorer. One of another width would move the editor's tabs.
   */
  private void keepExplorer(boolean open, List<String> weights) {
    try {
      if (open) {
        page.showView(ProjectExplorer.ID, null, IWorkbenchPage.VIEW_VISIBLE);
      } else {
        page.hideView(page.findViewReference(ProjectExplorer.ID));
      }
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
    List<MUIElement> panes = panes();
    for (int i = 0; panes.size() == weights.size() && i < panes.size(); i++) {
      panes.get(i).setContainerData(weights.get(i));
    }
  }

  /** The explorer's pane and those beside it, whose container data are their relative widths. */
  private List<MUIElement> panes() {
    IWorkbenchWindow window = page.getWorkbenchWindow();
    EModelService model = window.getService(EModelService.class);
    @Nullable
    MUIElement pane =
        model.find(
            Perspective.PROJECTS, model.getActivePerspective(window.getService(MWindow.class)));
    return pane == null ? List.of() : pane.getParent().getChildren();
  }
}
