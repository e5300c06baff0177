package org.rivalry.workbench.application;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.rivalry.workbench.projects.ProjectWatch;

/** The window's size and trim. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final Point LARGEST_FIRST_SIZE = new Point(1600, 1000);

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(
            Math.min(screen.width, LARGEST_FIRST_SIZE.x),
            Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
    window.setTitle("Rivalry Workbench");
    window.setShowCoolBar(true);
    window.setShowStatusLine(true);
    window.setShowProgressIndicator(true);
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    // Coming back from a terminal or a file manager is when outside changes are expected to show.
    window.getShell().addListener(SWT.Activate, event -> ProjectWatch.scanSoon());
    Perspective.hideIdeActions(window.getActivePage());
    SaveInFront.install(window);
    window.getActivePage().addPartListener(new LayoutSwitch(window.getActivePage()));
  }
}
