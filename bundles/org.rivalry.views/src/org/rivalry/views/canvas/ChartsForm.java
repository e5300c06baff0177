package org.rivalry.views.canvas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.rivalry.charts.edit.Composition;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.edit.FigureEdits;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.BadInputException;

/** Which charts a lettered figure is made of. The ticked ones head the list, in their order. */
@NonNullByDefault({})
final class ChartsForm extends EditForm {
  final Combo name;
  private final Table list;
  private final List<OfferedChart> offered;
  private final List<String> chosen = new ArrayList<>();
  private List<String> listed = List.of();

  /**
   * @param onEdit takes the chart whose own edits the user wants to change
   */
  ChartsForm(
      TabFolder tabs, List<OfferedChart> offered, Runnable onChange, Consumer<Figure> onEdit) {
    super(tabs, "Charts", onChange);
    this.offered = offered;
    name = combo("&Name", SWT.NONE, List.of());
    name.setToolTipText("Choose a figure to change, or type the name of a new one");
    note(
        "Tick the charts in their order. Open a view or run the experiment to have more of them here.");
    list = checkList("Charts");
    list.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            toggle(listed.get(list.indexOf((TableItem) event.item)));
          }
        });
    Composite buttons = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(buttons);
    WidgetFactory.button(SWT.PUSH).text("&Earlier").onSelect(event -> move(-1)).create(buttons);
    WidgetFactory.button(SWT.PUSH).text("&Later").onSelect(event -> move(1)).create(buttons);
    WidgetFactory.button(SWT.PUSH)
        .text("Edit Char&t…")
        .onSelect(
            event -> selected().flatMap(this::chart).map(OfferedChart::figure).ifPresent(onEdit))
        .create(buttons);
  }

  @Override
  void fill(Figure figure, FigureEdit edit) {
    chosen.clear();
    edit.charts().stream().map(FigureEdits::keyOf).forEach(chosen::add);
    relist("");
  }

  @Override
  FigureEdit read(FigureEdit edit) {
    if (chosen.size() > Composition.MOST_CHARTS) {
      throw new BadInputException(
          "", "A figure holds up to " + Composition.MOST_CHARTS + " charts.", "Make two of it.");
    }
    return edit.madeOf(chosen);
  }

  Optional<OfferedChart> chart(String key) {
    return offered.stream().filter(chart -> chart.key().equals(key)).findFirst();
  }

  private Optional<String> selected() {
    return IntStream.of(list.getSelectionIndices()).mapToObj(listed::get).findFirst();
  }

  private void toggle(String key) {
    if (!chosen.remove(key)) {
      chosen.add(key);
    }
    relist(key);
    changed();
  }

  private void move(int step) {
    int from = selected().map(chosen::indexOf).orElse(-1);
    if (from >= 0 && from + step >= 0 && from + step < chosen.size()) {
      Collections.swap(chosen, from, from + step);
      relist(chosen.get(from + step));
      changed();
    }
  }

  private void relist(String selectedKey) {
    listed =
        Stream.concat(chosen.stream(), offered.stream().map(OfferedChart::key)).distinct().toList();
    list.setItemCount(listed.size());
    for (int i = 0; i < listed.size(); i++) {
      String key = listed.get(i);
      boolean ticked = chosen.contains(key);
      list.getItem(i).setChecked(ticked);
      list.getItem(i)
          .setText(
              (ticked ? (char) ('A' + i) + "  " : "")
                  + chart(key).map(ChartsForm::describe).orElse(key + " (not drawn yet)"));
    }
    list.setSelection(Math.max(0, listed.indexOf(selectedKey)));
  }

  private static String describe(OfferedChart chart) {
    return Markup.plain(chart.figure().title())
        + (chart.origin().isEmpty() ? "" : " (" + chart.origin() + ")");
  }
}
