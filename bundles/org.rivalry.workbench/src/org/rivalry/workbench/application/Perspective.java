package org.rivalry.workbench.application;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.rivalry.workbench.data.DataView;
import org.rivalry.workbench.editor.ProblemsView;
import org.rivalry.workbench.projects.ProjectExplorer;

/** The first layout: projects, the experiment, and two stacks of charts. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.rivalry.workbench.perspective";

  static final String PROJECTS = "projects";

  /** How the id of a view that follows the active experiment begins. */
  static final String CHART_VIEWS = "org.rivalry.views.";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    addProjects(layout);
    IFolderLayout upper = layout.createFolder("upper", IPageLayout.RIGHT, 0.41f, editors);
    IFolderLayout lower = layout.createFolder("lower", IPageLayout.BOTTOM, 0.5f, "upper");
    // At 1280 pixels, any more tabs would push a view's toolbar onto a row of its own.
    Stream.of("regime", "hysteresis", "phase").forEach(name -> upper.addView(CHART_VIEWS + name));
    Stream.of("trial", "theory", "results").forEach(name -> lower.addView(CHART_VIEWS + name));
    lower.addView(DataView.ID);
    upper.addPlaceholder(CHART_VIEWS + "distributions");
    lower.addPlaceholder(CHART_VIEWS + "*");
    lower.addPlaceholder(ProblemsView.ID);
    lower.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
  }

  static void addProjects(IPageLayout layout) {
    layout
        .createFolder(PROJECTS, IPageLayout.LEFT, 0.16f, layout.getEditorArea())
        .addView(ProjectExplorer.ID);
  }

  /** Hides the toolbar buttons that the platform's text editor shows in every perspective. */
  static void hideIdeActions(IWorkbenchPage page) {
    page.hideActionSet("org.eclipse.ui.edit.text.actionSet.annotationNavigation");
    page.hideActionSet("org.eclipse.ui.edit.text.actionSet.navigation");
  }
}
