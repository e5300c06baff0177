package org.rivalry.views.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.work.Workers;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.sensitivity.Sensitivity;
import org.rivalry.explore.sensitivity.SensitivityReport;
import org.rivalry.explore.sensitivity.SensitivityTask;
import org.rivalry.views.canvas.FigureCanvas;

/** How much each parameter moves the experiment's cycle. */
@NonNullByDefault({})
public final class SensitivityView extends CanvasView<Chart> {

  @Override
  protected Control createContent(Composite parent) {
    FigureCanvas canvas = createCanvas(parent);
    IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
    canvas.actions().forEach(toolbar::add);

    return canvas;
  }

  @Override
  protected Computation<Chart> computation(Experiment current) {
    double change = current.get(SensitivityTask.CHANGE);
    return (progress, drafts) -> {
      Sensitivity sensitivity =
          Sensitivity.of(
              current.setup(), current.simulation(), change, Workers.allCores(), progress);
      return new Chart(SensitivityReport.figure(sensitivity), Markup.plain(sensitivity.summary()));
    };
  }

  @Override
  protected void show(Chart chart) {
    showChart(chart);
  }
}
