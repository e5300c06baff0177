package org.rivalry.workbench.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.DoubleClickEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.navigator.CommonNavigator;
import org.rivalry.charts.results.ResultsFolder;
import org.rivalry.common.BadInputException;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.ui.Background;

/** The tree of projects, with this product's commands and none of the IDE's. */
public final class ProjectExplorer extends CommonNavigator {
  public static final String ID = "org.rivalry.workbench.projects";

  /** The files and folders chosen in the tree, whichever part is active. */
  public static List<IResource> selection(IWorkbenchPage page) {
    List<IResource> resources = new ArrayList<>();
    if (page.findView(ID) instanceof ProjectExplorer explorer) {
      for (Object each : explorer.getCommonViewer().getStructuredSelection()) {
        if (each instanceof IResource resource) {
          resources.add(resource);
        }
      }
    }
    return resources;
  }

  /** The project that a command is meant for: the active editor's or the one chosen in the tree. */
  public static Optional<IProject> chosenProject(IWorkbenchPage page) {
    if (page.getActivePart() instanceof IEditorPart editor
        && editor.getEditorInput() instanceof IFileEditorInput input
        && input.getFile().getProject().isOpen()) {
      return Optional.of(input.getFile().getProject());
    }
    return Stream.concat(
            selection(page).stream().map(IResource::getProject),
            Projects.all().stream().filter(any -> Projects.all().size() == 1))
        .filter(IProject::isOpen)
        .findFirst();
  }

  /** The same, or a {@link BadInputException} that asks the user to choose one. */
  public static IProject currentProject(IWorkbenchPage page) {
    return chosenProject(page)
        .orElseThrow(
            () ->
                new BadInputException(
                    "",
                    "No project is chosen.",
                    "Click one in the Project Explorer, or make one with File > New Project."));
  }

  /** Those chosen in the tree of the projects that cannot be found. */
  static List<MissingProject> missingSelection(IWorkbenchPage page) {
    return page.findView(ID) instanceof ProjectExplorer explorer
        ? Stream.of(explorer.getCommonViewer().getStructuredSelection().toArray())
            .filter(MissingProject.class::isInstance)
            .map(MissingProject.class::cast)
            .toList()
        : List.of();
  }

  /** Shows a change in the list of missing projects. Any thread may call it. */
  static void refreshList() {
    Background.inWindow(
        () -> {
          for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            if (window.getActivePage() != null
                && window.getActivePage().findView(ID) instanceof ProjectExplorer explorer) {
              explorer.getCommonViewer().refresh();
            }
          }
        });
  }

  public static void reveal(IWorkbenchPage page, IResource resource) {
    if (page.findView(ID) instanceof ProjectExplorer explorer) {
      // After the updates that the change of files has queued for the tree.
      Display.getCurrent()
          .asyncExec(
              () -> {
                if (!explorer.getCommonViewer().getControl().isDisposed()) {
                  explorer.selectReveal(new StructuredSelection(resource));
                }
              });
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    IContextService contexts = getSite().getService(IContextService.class);
    contexts.activateContext(ID);
    // Declared for the whole window, these would conflict with the platform's as the focus moves.
    IHandlerService handlers = getSite().getService(IHandlerService.class);
    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_COPY, new Copy());
    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_PASTE, new Paste());
    // The view's own menu would be empty.
    getViewSite().getActionBars().getMenuManager().setRemoveAllWhenShown(false);
    getViewSite().getActionBars().getMenuManager().removeAll();
    getCommonViewer()
        .addOpenListener(
            event -> {
              for (MissingProject missing : missingSelection(getSite().getPage())) {
                Failures.attempt(
                    getSite().getShell(),
                    () -> ResourceCommand.offerToRemove(getSite().getPage(), missing));
              }
              for (IResource resource : selection(getSite().getPage())) {
                Failures.attempt(
                    getSite().getShell(),
                    () -> Opening.inEditor(getSite().getPage(), Projects.pathOf(resource)));
              }
            });
  }

  /** A results folder opens as figures and tables, and stays folded. */
  @Override
  @NonNullByDefault({})
  protected void handleDoubleClick(DoubleClickEvent event) {
    if (selection(getSite().getPage()).stream()
        .noneMatch(each -> ResultsFolder.isComplete(Projects.pathOf(each)))) {
      super.handleDoubleClick(event);
    }
  }

  @Override
  @NonNullByDefault({})
  protected ActionGroup createCommonActionGroup() {
    return new ActionGroup() {};
  }
}
