package org.rivalry.views.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.BadInputException;

/** One tab of a dialog that edits a figure: a grid of labels and controls. */
@NonNullByDefault({})
abstract class EditForm {
  private static final int LONGEST_TEXT = 5000;

  final Composite grid;
  private final TabItem tab;
  private final Runnable onChange;
  private boolean filling;

  EditForm(TabFolder tabs, String title, Runnable onChange) {
    this.onChange = onChange;
    grid = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).spacing(8, 5).applyTo(grid);
    tab = new TabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(grid);
  }

  /** Puts an edit of a figure into the controls. */
  abstract void fill(Figure figure, FigureEdit edit);

  /**
   * The edit with what the controls say. Throws {@link BadInputException} if one cannot be read.
   */
  abstract FigureEdit read(FigureEdit edit);

  /** Sets controls without that counting as the user's change. */
  final void quietly(Runnable setting) {
    boolean before = filling;
    filling = true;
    try {
      setting.run();
    } finally {
      filling = before;
    }
  }

  final void changed() {
    if (!filling) {
      onChange.run();
    }
  }

  /** Turns to this tab, ready for typing over a control's text. */
  final void focus(Control control) {
    tab.getParent().setSelection(tab);
    control.setFocus();
    if (control instanceof Text text) {
      text.selectAll();
    }
  }

  final Text text(String label, int style) {
    label(label);
    return text(grid, label, style);
  }

  final Text text(Composite parent, String name, int style) {
    Text text = new Text(parent, SWT.BORDER | style);
    text.setTextLimit(LONGEST_TEXT);
    text.addListener(SWT.Modify, event -> changed());
    return placed(text, name);
  }

  final Combo combo(String label, int style, List<String> items) {
    label(label);
    Combo combo = new Combo(grid, style);
    items.forEach(combo::add);
    combo.addListener(SWT.Modify, event -> changed());
    return placed(combo, label);
  }

  /** Several controls beside one label. */
  final Composite row(String label, int columns) {
    label(label);
    Composite row = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
    return placed(row, "");
  }

  /** A list across the tab, which takes the height that is left. */
  final Table checkList(String name) {
    Table list = new Table(grid, SWT.BORDER | SWT.CHECK | SWT.SINGLE | SWT.FULL_SELECTION);
    list.setData("name", name);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 70).applyTo(list);
    return list;
  }

  /** Shows a control of the grid with its label, or takes both out. */
  final void reveal(Control control, boolean shown) {
    List<Control> all = List.of(grid.getChildren());
    for (Control each : List.of(all.get(all.indexOf(control) - 1), control)) {
      ((GridData) each.getLayoutData()).exclude = !shown;
      each.setVisible(shown);
    }
    grid.layout(true);
  }

  final void note(String text) {
    Label note = new Label(grid, SWT.WRAP);
    note.setText(text);
    GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).grab(true, false).applyTo(note);
  }

  /** Empty if the field holds the words that the figure came with. */
  static Optional<String> changedFrom(String original, Text field) {
    return Optional.of(field.getText()).filter(text -> !text.equals(oneLine(original)));
  }

  static String oneLine(String text) {
    return text.replace('\n', ' ');
  }

  /** Empty for an empty field. A decimal comma and a typeset minus are understood. */
  static Optional<Double> number(String typed, String name) {
    String text = typed.strip().replace('−', '-');
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (text.matches("-?[1-9]\\d{0,2},\\d{3}")) {
      throw new BadInputException(
          "",
          name + ": '" + text + "' can be read in two ways.",
          "Leave the comma out, or type a point.");
    }
    if (!text.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?")) {
      throw new BadInputException(
          "", name + ": '" + text + "' is not a number.", "Type one, or leave it empty.");
    }
    return Optional.of(Double.parseDouble(text.replace(',', '.')));
  }

  private void label(String text) {
    WidgetFactory.label(SWT.NONE)
        .text(text.isEmpty() ? "" : text + ":")
        .layoutData(new GridData())
        .create(grid);
  }

  private static <C extends @NonNull Control> C placed(C control, String name) {
    control.setData("name", name.replace("&", ""));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }
}
