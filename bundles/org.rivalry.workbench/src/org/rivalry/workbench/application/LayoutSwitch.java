package org.rivalry.workbench.application;

import java.util.Optional;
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
      Optional<Double> width = explorerPane().map(pane -> weightOf(pane) / weightBeside(pane));
      page.setPerspective(workbench.getPerspectiveRegistry().findPerspectiveWithId(wanted));
      Perspective.hideIdeActions(page);
      keepExplorer(explorerOpen, width);
      page.activate(
          active instanceof ProjectExplorer || editor == null
              ? page.findView(ProjectExplorer.ID)
              : editor);
    }
  }

  /**
   * Each layout has its own Project Explorer. One of another width would move the editor's tabs.
   *
   * @param width as a multiple of that of the panes beside it
   */
  private void keepExplorer(boolean open, Optional<Double> width) {
    try {
      if (open) {
        page.showView(ProjectExplorer.ID, null, IWorkbenchPage.VIEW_VISIBLE);
      } else {
        page.hideView(page.findViewReference(ProjectExplorer.ID));
      }
    } catch (PartInitException e) {
      ILog.get().log(e.getStatus());
    }
    Optional<MUIElement> pane = explorerPane();
    if (pane.isPresent() && width.filter(Double::isFinite).isPresent()) {
      pane.get()
          .setContainerData(String.valueOf(Math.round(width.get() * weightBeside(pane.get()))));
    }
  }

  /** A view that was opened and closed again leaves a pane that is not rendered. */
  private static double weightBeside(MUIElement pane) {
    return pane.getParent().getChildren().stream()
        .filter(each -> each != pane && each.isToBeRendered() && each.isVisible())
        .mapToDouble(LayoutSwitch::weightOf)
        .sum();
  }

  /** A pane's container data are its relative width; NaN if it has none. */
  private static double weightOf(MUIElement pane) {
    String weight = String.valueOf(pane.getContainerData());
    return weight.matches("\\d+") ? Double.parseDouble(weight) : Double.NaN;
  }

  private Optional<MUIElement> explorerPane() {
    IWorkbenchWindow window = page.getWorkbenchWindow();
    EModelService model = window.getService(EModelService.class);
    return Optional.ofNullable(
        model.find(
            Perspective.PROJECTS, model.getActivePerspective(window.getService(MWindow.class))));
  }
}
