package org.rivalry.views.internal.model;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.work.Workers;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.sensitivity.Sensitivity;
import org.rivalry.explore.sensitivity.SensitivityReport;
import org.rivalry.views.canvas.FigureCanvas;

/** How much each parameter moves the experiment's cycle. */
@NonNullByDefault({})
public final class SensitivityView extends CanvasView<Chart> {
  private static final List<Integer> PERCENTS = List.of(1, 5, 10, 20);

  private double percent = Sensitivity.DEFAULT_PERCENT;

  @Override
  protected Control createContent(Composite parent) {
    FigureCanvas canvas = createCanvas(parent);
    IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
    canvas.actions().forEach(toolbar::add);
    List<IAction> sizes = PERCENTS.stream().map(this::changeBy).toList();
    sizes.forEach(getViewSite().getActionBars().getMenuManager()::add);
    canvas.addToMenu(sizes);
    return canvas;
  }

  private IAction changeBy(int size) {
    Action action =
        new Action("Change Each by " + size + "%", IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              percent = size;
              refresh();
            }
          }
        };
    action.setChecked(size == percent);
    return action;
  }

  @Override
  protected Computation<Chart> computation(Experiment current) {
    double change = percent;
    return (progress, drafts) -> {
      Sensitivity sensitivity =
          Sensitivity.of(
              current.setup(), current.simulation(), change, Workers.allCores(), progress);
      return new Chart(SensitivityReport.figure(sensitivity), Markup.plain(sensitivity.summary()));
    };
  }

  @Override
  protected void show(Chart chart) {
    canvas().show(chart.figure());
    setNote(chart.note());
  }
}
