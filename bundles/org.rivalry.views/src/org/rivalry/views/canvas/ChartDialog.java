package org.rivalry.views.canvas;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.edit.FigureSpot;
import org.rivalry.charts.edit.PanelEdit;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.render.Viewport;

/** Edits one chart. */
@NonNullByDefault({})
final class ChartDialog extends EditDialog {
  private Figure figure;
  private WholeFigureForm whole;
  private PanelsForm panels;
  private SeriesForm series;

  ChartDialog(Shell parent, Figure figure, FigureEdits edits, Predicate<FigureEdits> save) {
    super(parent, edits, save);
    this.figure = figure;
  }

  /** Opens it at a part of the figure, which may be zoomed on the screen. */
  void openAt(FigureSpot spot, Viewport zoom) {
    create();
    FigureEdit opening = edits.of(name());
    if (!zoom.isWhole()) {
      panels.onTakeZoom(
          () -> {
            edits = edits.with(name(), edits.of(name()).withRanges(figure, opening, zoom));
            fill();
          });
    }
    focusOn(spot);
    // The focus stays only if it is given once the dialog is open.
    getShell()
        .getDisplay()
        .asyncExec(
            () -> {
              if (getShell() != null) {
                focusOn(spot);
              }
            });
    open();
  }

  /** Shows the same chart from other numbers, as after its view has computed a longer range. */
  void follow(Figure renewed) {
    if (renewed.name().equals(name())
        && PanelEdit.namesIn(renewed).equals(PanelEdit.namesIn(figure))) {
      figure = renewed;
      changed();
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Edit Figure");
  }

  @Override
  List<EditForm> createForms(TabFolder tabs) {
    whole = new WholeFigureForm(tabs, this::changed);
    panels = new PanelsForm(tabs, this::changed);
    series = new SeriesForm(tabs, this::changed);
    return List.of(whole, panels, series);
  }

  @Override
  String name() {
    return figure.name();
  }

  @Override
  Figure unedited(FigureEdits with) {
    return figure;
  }

  @Override
  FigureEdit blank() {
    return FigureEdit.NONE;
  }

  @Override
  void focusOn(FigureSpot spot) {
    switch (spot.kind()) {
      case FIGURE -> whole.focus(whole.title);
      case SERIES -> series.focus(spot);
      default -> panels.focus(spot);
    }
  }
}
