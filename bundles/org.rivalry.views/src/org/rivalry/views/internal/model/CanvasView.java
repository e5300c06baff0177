package org.rivalry.views.internal.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.charts.render.Viewport;
import org.rivalry.views.ExperimentView;
import org.rivalry.views.canvas.FigureCanvas;

/** A view whose figure and messages go on one canvas. */
@NonNullByDefault({})
abstract class CanvasView<T> extends ExperimentView<T> {
  private FigureCanvas canvas;

  final FigureCanvas createCanvas(Composite parent) {
    canvas = new FigureCanvas(parent);
    return canvas;
  }

  final FigureCanvas canvas() {
    return canvas;
  }

  final void showChart(Chart chart) {
    canvas.show(chart.figure());
    setNote(chart.note());
  }

  @Override
  protected void showMessage(String text) {
    canvas.showMessage(text);
  }

  @Override
  protected void sourceChanged() {
    canvas.setViewport(Viewport.WHOLE);
  }

  @Override
  public boolean isUpToDate() {
    return super.isUpToDate() && canvas.isUpToDate();
  }
}
