package org.rivalry.views.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.rivalry.charts.edit.Composition;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.edit.FigureSpot;
import org.rivalry.charts.edit.LayoutEdit;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.render.Millimetres;
import org.rivalry.charts.render.Viewport;
import org.rivalry.common.BadInputException;

/** Sets several charts as one lettered figure. One without charts is removed. */
@NonNullByDefault({})
final class CombineDialog extends EditDialog {
  private final List<OfferedChart> offered;
  private final List<String> existing;
  private String name;
  private ChartsForm charts;
  private WholeFigureForm whole;

  /**
   * Opens at a lettered figure: the one given, one that holds the chart given, or else a new one.
   */
  CombineDialog(
      Shell parent,
      String figure,
      List<OfferedChart> offered,
      FigureEdits edits,
      Predicate<FigureEdits> save) {
    super(parent, edits, save);
    this.offered = offered;
    existing = edits.composed();
    String key = FigureEdits.keyOf(figure);
    name =
        existing.stream()
            .filter(each -> each.equals(key) || edits.of(each).charts().contains(key))
            .findFirst()
            .orElse(unusedName());
    if (!existing.contains(name)) {
      this.edits = edits.with(name, FigureEdit.NONE.madeOf(List.of(key)));
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Combine Charts");
  }

  @Override
  List<EditForm> createForms(TabFolder tabs) {
    charts =
        new ChartsForm(
            tabs, offered, this::chartsChanged, chart -> editChart(chart, FigureSpot.WHOLE));
    charts.quietly(
        () -> {
          Stream.concat(existing.stream(), Stream.of(unusedName())).forEach(charts.name::add);
          charts.name.setText(name);
        });
    whole = new WholeFigureForm(tabs, this::changed);
    return List.of(charts, whole);
  }

  @Override
  String name() {
    return name;
  }

  @Override
  Figure unedited(FigureEdits with) {
    Composition.checkName(charts.name.getText().strip());
    if (!charts.name.getText().strip().equals(name)) {
      throw new BadInputException(
          "",
          "Another figure has this name.",
          "Type another, or choose that figure from the list.");
    }
    if (with.of(name).charts().isEmpty()) {
      showNoFigure("Tick the charts to combine.");
      throw new BadInputException(
          "", "This figure has no charts.", "Tick some, or press OK to remove it.");
    }
    Figure figure = with.compose(name, offered.stream().map(OfferedChart::figure).toList());
    whole.follow(figure, with.of(name));
    return figure;
  }

  @Override
  Figure toFillFrom() {
    return Figure.of(name, name, Panel.of(Axis.of(""), Axis.of("")))
        .lettered()
        .withSize(Millimetres.toPixels(LayoutEdit.TWO_COLUMNS_MM), 1);
  }

  @Override
  FigureEdit blank() {
    return FigureEdit.NONE.madeOf(edits.of(name).charts());
  }

  @Override
  boolean canAcceptWithoutFigure() {
    return edits.of(name).charts().isEmpty();
  }

  @Override
  protected void buttonPressed(int button) {
    if (button == IDialogConstants.OK_ID && canAcceptWithoutFigure()) {
      edits = edits.with(name, FigureEdit.NONE);
    }
    super.buttonPressed(button);
  }

  @Override
  void focusOn(FigureSpot spot) {
    int panel = spot.panel();
    for (String key : edits.of(name).charts()) {
      Optional<Figure> chart = charts.chart(FigureEdits.keyOf(key)).map(OfferedChart::figure);
      int count = chart.map(each -> edits.of(key).shownIn(each).size()).orElse(0);
      if (panel < count) {
        editChart(chart.get(), new FigureSpot(spot.kind(), panel, spot.label()));
        return;
      }
      panel -= count;
    }
  }

  /** A name chosen from the list turns to that figure, and a typed one renames this one. */
  private void chartsChanged() {
    String typed = charts.name.getText().strip();
    if (!typed.equals(name) && charts.name.getSelectionIndex() >= 0) {
      if (canAcceptWithoutFigure()) {
        edits = edits.with(name, FigureEdit.NONE);
      }
      name = typed;
      fill();
      return;
    }
    if (!typed.isEmpty() && edits.of(typed).equals(FigureEdit.NONE)) {
      edits =
          edits
              .with(typed, edits.of(name))
              .with(name, typed.equals(name) ? edits.of(name) : FigureEdit.NONE);
      name = typed;
    }
    changed();
  }

  private void editChart(Figure chart, FigureSpot spot) {
    new ChartDialog(
            getShell(),
            chart,
            edits,
            changed -> {
              edits = changed;
              return true;
            })
        .openAt(spot, Viewport.WHOLE);
    changed();
  }

  private String unusedName() {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> "Figure " + number)
        .filter(each -> !existing.contains(each))
        .findFirst()
        .orElseThrow();
  }
}
