package org.rivalry.workbench.views;

import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IViewReference;
import org.junit.jupiter.api.AfterEach;
import org.rivalry.views.ExperimentView;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;

/** Opens chart views on an experiment, and waits for them as a user does. */
abstract class ViewTestBase extends WindowTestBase {
  static final String BASELINE = "format = 1\n";

  @AfterEach
  void restoreTheLayout() throws Exception {
    page.closeAllEditors(false);
    // Pins belong to the window, and would outlast the test.
    press(show("trial"), "Remove the Pins");
    for (IViewReference view : page.getViewReferences()) {
      // A closed view forgets its choices.
      if (view.getView(false) instanceof ExperimentView<?>) {
        page.hideView(view);
      }
    }
    command("resetLayout");
  }

  ExperimentView<?> show(String name) throws Exception {
    ExperimentView<?> view = (ExperimentView<?>) page.showView("org.rivalry.views." + name);
    awaitViews(view);
    return view;
  }

  void awaitViews(ExperimentView<?>... views) {
    await("the views", () -> Stream.of(views).allMatch(ExperimentView::isUpToDate));
  }

  Control contentOf(ExperimentView<?> view) {

    return view.getSite().getService(Composite.class);
  }

  FigureCanvas canvasOf(ExperimentView<?> view) {
    return Widgets.all(contentOf(view), FigureCanvas.class).get(0);
  }

  Control inhibitionSlider() {
    return Widgets.named(window(), Canvas.class, "Inhibition slider");
  }

  static void choose(Control root, String item) {
    Combo list =
        Widgets.all(root, Combo.class).stream()
            .filter(each -> each.indexOf(item) >= 0)
            .findFirst()
            .orElseThrow();
    list.select(list.indexOf(item));
    list.notifyListeners(SWT.Selection, new Event());
  }

  static void press(ExperimentView<?> view, String label) {
    Stream.of(view.getViewSite().getActionBars().getToolBarManager().getItems())
        .filter(ActionContributionItem.class::isInstance)
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(action -> action.getText().replace("&", "").startsWith(label))
        .findFirst()
        .orElseThrow()
        .run();
  }
}
