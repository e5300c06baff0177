package org.rivalry.views.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.rivalry.charts.edit.AxisEdit;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.edit.FigureSpot;
import org.rivalry.charts.edit.PanelEdit;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.figure.Panel;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;

/** Which panels a figure shows, and the title and axes of the one that is selected. */
@NonNullByDefault({})
final class PanelsForm extends EditForm {
  private final Table list;
  private final Text title;
  private final AxisFields xAxis;
  private final AxisFields yAxis;
  private final Button takeZoom;
  private Figure figure;
  private FigureEdit edit;
  private List<String> names;
  private int panel;

  PanelsForm(TabFolder tabs, Runnable onChange) {
    super(tabs, "Panels and axes", onChange);
    list = checkList("Panels");
    list.setToolTipText("Tick the panels to show. Select one to change it below.");
    list.addListener(
        SWT.Selection,
        event -> {
          changed();
          select(list.indexOf((TableItem) event.item));
        });
    title = text("Panel's &title", SWT.NONE);
    xAxis = new AxisFields("x");
    yAxis = new AxisFields("y");
    takeZoom =
        WidgetFactory.button(SWT.PUSH).text("Use the &Zoom as Axis Ranges").create(row("", 1));
    reveal(takeZoom.getParent(), false);
  }

  /** Offers a button that does this. */
  void onTakeZoom(Runnable action) {
    reveal(takeZoom.getParent(), true);
    takeZoom.addListener(SWT.Selection, event -> action.run());
  }

  @Override
  void fill(Figure shown, FigureEdit now) {
    figure = shown;
    edit = now;
    names = PanelEdit.namesIn(figure);
    xAxis.offerSecond(figure.panels().stream().map(Panel::x));
    yAxis.offerSecond(figure.panels().stream().map(Panel::y));
    list.removeAll();
    for (String name : names) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(name);
      item.setChecked(edit.panel(name).shown());
    }
    select(panel);
  }

  void focus(FigureSpot spot) {
    select(edit.shownIn(figure).get(Math.min(spot.panel(), edit.shownIn(figure).size() - 1)));
    focus(
        switch (spot.kind()) {
          case X_LABEL -> xAxis.label;
          case X_RANGE -> xAxis.ticks();
          case Y_LABEL -> yAxis.label;
          case Y_RANGE -> yAxis.ticks();
          default -> title;
        });
  }

  @Override
  FigureEdit read(FigureEdit before) {
    if (Stream.of(list.getItems()).noneMatch(TableItem::getChecked)) {
      throw new BadInputException("", "A figure needs a panel.", "Tick one.");
    }
    Panel shown = figure.panels().get(panel);
    FigureEdit after =
        before.withX(figure, panel, xAxis.read(shown.x(), before.xOf(figure, panel)));
    PanelEdit own = after.panel(names.get(panel));
    after =
        after.with(
            names.get(panel),
            new PanelEdit(
                true, changedFrom(shown.title(), title), own.x(), yAxis.read(shown.y(), own.y())));
    for (int i = 0; i < names.size(); i++) {
      after =
          after.with(names.get(i), after.panel(names.get(i)).showing(list.getItem(i).getChecked()));
    }
    edit = after;
    return after;
  }

  private void select(int index) {
    panel = index;
    list.setSelection(index);
    Panel shown = figure.panels().get(index);
    PanelEdit own = edit.panel(names.get(index));
    quietly(
        () -> {
          title.setText(own.title().orElse(oneLine(shown.title())));
          xAxis.fill(shown.x(), edit.xOf(figure, index));
          yAxis.fill(shown.y(), own.y());
        });
    changed();
  }

  private final class AxisFields {
    private final String name;
    private final Text label;
    private final Text secondLabel;
    private final Text categories;
    private final Text from;
    private final Text to;

    AxisFields(String name) {
      this.name = name;
      label = text("&" + name + " label", SWT.NONE);
      secondLabel = text("Second " + name + " label", SWT.NONE);
      categories = text(name + " names", SWT.NONE);
      categories.setToolTipText("The names along the axis, between semicolons");
      Composite range = row(name + " from", 3);
      from = text(range, name + " from", SWT.NONE);
      new Label(range, SWT.NONE).setText("to");
      to = text(range, name + " to", SWT.NONE);
      List.of(from, to).forEach(end -> end.setMessage("Automatic"));
    }

    Text ticks() {
      return categories.getVisible() ? categories : from.getEnabled() ? from : label;
    }

    void offerSecond(Stream<Axis> axes) {
      reveal(secondLabel, axes.anyMatch(axis -> axis.second().isPresent()));
    }

    void fill(Axis axis, AxisEdit stored) {
      AxisEdit own = stored.suits(axis) ? stored : AxisEdit.NONE;
      label.setText(own.label().orElse(oneLine(axis.label())));
      secondLabel.setText(
          axis.second().map(unit -> own.secondLabel().orElse(oneLine(unit.label()))).orElse(""));
      secondLabel.setEnabled(axis.second().isPresent());
      from.setText(Double.isNaN(own.from()) ? "" : Numbers.forFile(own.from()));
      to.setText(Double.isNaN(own.to()) ? "" : Numbers.forFile(own.to()));
      categories.setText(oneLine(String.join("; ", own.categoriesOf(axis))));
      List.of(from, to).forEach(end -> end.setEnabled(axis.ticks() && axis.categories().isEmpty()));
      reveal(categories, !axis.categories().isEmpty());
      reveal(from.getParent(), axis.categories().isEmpty());
    }

    private Map<String, String> renamed(Axis axis, AxisEdit own) {
      List<String> originals = axis.categories();
      if (changedFrom(String.join("; ", own.categoriesOf(axis)), categories).isEmpty()) {
        return own.names();
      }
      String[] typed = categories.getText().split(";", -1);
      if (typed.length != originals.size()) {
        throw new BadInputException(
            "",
            "The " + name + " axis has " + originals.size() + " names.",
            "Type as many, between semicolons.");
      }
      Map<String, String> renamed = new HashMap<>();
      for (int i = 0; i < typed.length; i++) {
        if (!typed[i].strip().equals(oneLine(originals.get(i)))) {
          renamed.put(Markup.plain(originals.get(i)), typed[i].strip());
        }
      }
      return renamed;
    }

    /** An edit for another quantity stays until this one is edited, in case that comes back. */
    AxisEdit read(Axis axis, AxisEdit stored) {
      AxisEdit typed =
          new AxisEdit(
              Markup.plain(axis.label()),
              changedFrom(axis.label(), label),
              axis.second().flatMap(unit -> changedFrom(unit.label(), secondLabel)),
              number(from.getText(), name + " from").orElse(Double.NaN),
              number(to.getText(), name + " to").orElse(Double.NaN),
              renamed(axis, stored.suits(axis) ? stored : AxisEdit.NONE));
      if (!typed.isEmpty()) {
        return typed;
      }
      return stored.suits(axis) ? AxisEdit.NONE : stored;
    }
  }
}
