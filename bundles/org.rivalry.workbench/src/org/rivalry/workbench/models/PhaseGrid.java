package org.rivalry.workbench.models;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.rivalry.common.Numbers;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Parameter;
import org.rivalry.experiment.PhaseTable;
import org.rivalry.experiment.toml.TextEdit;
import org.rivalry.views.work.Failures;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/**
 * A paradigm's phases, a row each. Each change is an edit of its text, which the rows then follow.
 */
@NonNullByDefault({})
final class PhaseGrid {
  /**
   * @param fallback what holds if the cell is empty
   * @param choices none if the value is typed
   */
  private record Heading(
      String key, String title, String fallback, String help, List<String> choices) {}

  private static final List<Heading> HEADINGS =
      List.of(
          new Heading("name", "Name", "", "What the phase is called.", List.of()),
          new Heading(
              "duration",
              "Duration (ms)",
              "unlimited",
              "A number, or a formula of the parameters.",
              List.of()),
          new Heading(
              "until",
              "Until",
              "no report",
              "The report that ends the phase early.",
              List.of("", "breakthrough", "suppression")),
          new Heading(
              "target",
              "Target's input",
              "s0",
              "A formula of the parameters, of t (ms in this phase) and of start, such as ramp(start, gamma, t).",
              List.of()),
          new Heading(
              "set",
              "Sets",
              "nothing",
              "Other values for the model's parameters, such as m = 0 for no mask.",
              List.of()),
          new Heading(
              "observe",
              "Observe",
              "continuous",
              "Each switch is reported, or one percept is, or nothing.",
              List.of("", "once", "none")),
          new Heading("next", "Next", "below", "A phase's name, or end.", List.of()));

  private final Composite whole;
  private final TableColumnLayout widths = new TableColumnLayout();
  private final TableViewer viewer;
  private final Label parameters;
  private final Consumer<Function<PhaseTable, TextEdit>> editor;
  private final boolean editable;
  private final Map<Button, IntPredicate> buttons = new HashMap<>();
  private Optional<PhaseTable> phases = Optional.empty();
  private List<Problem> problems = List.of();
  private String text = "";

  PhaseGrid(Composite parent, boolean editable, Consumer<Function<PhaseTable, TextEdit>> editor) {
    this.editor = editor;
    this.editable = editable;
    whole = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 6).applyTo(whole);
    Composite frame = new Composite(whole, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(frame);

    frame.setLayout(widths);
    viewer = new TableViewer(frame, SWT.BORDER | SWT.FULL_SELECTION);
    viewer.getTable().setHeaderVisible(true);
    viewer.getTable().setLinesVisible(true);
    Labels.name(viewer.getTable(), "Phases");
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    HEADINGS.forEach(this::addColumn);
    fitColumns();
    viewer.addSelectionChangedListener(event -> enableButtons());
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    viewer.getTable().addListener(SWT.DefaultSelection, event -> viewer.editElement(row(), 0));
    parameters = new Label(whole, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(parameters);
    if (editable) {
      addButtons();
    }
  }

  Control control() {
    return whole;
  }

  /**
   * @param own the paradigm's parameters; empty while it has an error
   */
  void show(String newText, List<Problem> found, Optional<List<Parameter>> own) {
    if (!newText.equals(text) || !found.equals(problems) || viewer.getInput() == null) {
      text = newText;
      problems = found;
      phases = PhaseTable.of(text);
      int selected = row();
      viewer.setInput(IntStream.range(0, size()).boxed().toList());
      select(selected);
      fitColumns();
    }
    if (phases.isEmpty()) {
      parameters.setText("The table cannot show this text. Mend it on the Text tab.");
    }
    own.ifPresent(
        list ->
            parameters.setText(
                Labels.literal(
                    list.isEmpty()
                        ? "It has no parameters of its own."
                        : list.stream()
                            .map(
                                each ->
                                    (each.id()
                                            + " = "
                                            + Numbers.forFile(each.defaultValue())
                                            + " "
                                            + each.unit())
                                        .strip())
                            .collect(Collectors.joining(", ", "Parameters: ", ".")))));
    whole.layout();
  }

  /** Each column gets room in proportion to its longest text. */
  private void fitColumns() {
    for (int i = 0; i < HEADINGS.size(); i++) {
      int column = i;
      TableColumn shown = viewer.getTable().getColumn(column);
      int longest =
          Stream.of(viewer.getTable().getItems())
              .mapToInt(row -> row.getText(column).length())
              .reduce(shown.getText().length(), Math::max);
      widths.setColumnData(shown, new ColumnWeightData(longest + 4, 80));
    }
    viewer.getTable().getParent().layout();
  }

  private void addButtons() {
    Composite bar = new Composite(whole, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(6).applyTo(bar);
    button(
        bar,
        "Add Phase",
        row -> true,
        row -> {
          int after = row < 0 ? size() - 1 : row;
          change(table -> table.withPhaseAfter(after), after + 1);
        });
    button(
        bar,
        "Remove",
        row -> row >= 0 && size() > 1,
        row -> change(table -> table.without(row), row));
    button(
        bar,
        "Move Up",
        row -> row > 0,
        row -> change(table -> table.withSwapped(row - 1), row - 1));
    button(
        bar,
        "Move Down",
        row -> row >= 0 && row < size() - 1,
        row -> change(table -> table.withSwapped(row), row + 1));
    button(bar, "Add Parameter…", row -> true, row -> askForParameter());
  }

  private void askForParameter() {
    InputDialog dialog =
        new InputDialog(
            whole.getShell(),
            "Add Parameter",
            "Its name, its value and any unit, as in delay = 500 ms.",
            "",
            null);
    if (dialog.open() == Window.OK) {
      change(table -> table.withParameter(dialog.getValue()), row());
    }
  }

  private void button(Composite bar, String label, IntPredicate enabled, IntConsumer action) {
    buttons.put(
        WidgetFactory.button(SWT.PUSH)
            .text(label)
            .onSelect(event -> action.accept(row()))
            .create(bar),
        enabled);
  }

  private void enableButtons() {
    buttons.forEach(
        (button, enabled) -> button.setEnabled(phases.isPresent() && enabled.test(row())));
  }

  private void change(Function<PhaseTable, TextEdit> edit, int selected) {
    if (Failures.attempt(whole.getShell(), () -> editor.accept(edit))) {
      select(selected);
    }
  }

  private void select(int row) {
    viewer.getTable().setSelection(Math.min(row, size() - 1));
    enableButtons();
  }

  private int row() {
    return viewer.getTable().getSelectionIndex();
  }

  private int size() {
    return phases.map(PhaseTable::size).orElse(0);
  }

  private String cell(Object row, Heading heading) {
    return phases
        .filter(table -> (int) row < table.size())
        .map(table -> table.cell((int) row, heading.key()))
        .orElse("");
  }

  private void addColumn(Heading heading) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(heading.title());
    column.getColumn().setToolTipText(heading.help());
    column.setLabelProvider(
        new CellLabelProvider() {
          @Override
          public void update(ViewerCell shown) {
            int row = (int) shown.getElement();
            String value = cell(row, heading);
            Palette palette = Palette.of(whole);
            boolean faulty =
                problems.stream()
                    .anyMatch(
                        each ->
                            each.isError()
                                && phases.orElseThrow().isAt(row, heading.key(), each.offset()));
            shown.setText(
                !value.isEmpty()
                    ? value
                    : heading.key().equals("next") && row == size() - 1
                        ? "first"
                        : heading.fallback());
            shown.setForeground(
                faulty ? palette.error() : value.isEmpty() ? palette.muted() : null);
            shown.setBackground(faulty ? palette.tint(palette.error()) : null);
          }
        });
    column.setEditingSupport(new Cells(heading));
  }

  /** Edits the cells of one column. */
  private final class Cells extends EditingSupport {
    private final Heading heading;
    private final CellEditor field;

    Cells(Heading heading) {
      super(viewer);
      this.heading = heading;
      field =
          heading.choices().isEmpty()
              ? new TextCellEditor(viewer.getTable())
              : new ComboBoxCellEditor(
                  viewer.getTable(),
                  heading.choices().stream()
                      .map(each -> each.isEmpty() ? heading.fallback() : each)
                      .toArray(String[]::new),
                  SWT.READ_ONLY);
      Labels.name(field.getControl(), heading.title());
      if (field.getControl() instanceof CCombo list) {
        list.addListener(SWT.Selection, event -> viewer.applyEditorValue());
      }
      // The text editor's commands would take keys such as Home, Delete and Ctrl+V from the cell.
      IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
      field.getControl().addListener(SWT.FocusIn, event -> keys.setKeyFilterEnabled(false));
      field.getControl().addListener(SWT.FocusOut, event -> keys.setKeyFilterEnabled(true));
      field.getControl().addListener(SWT.Dispose, event -> keys.setKeyFilterEnabled(true));
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      return field;
    }

    @Override
    protected boolean canEdit(Object row) {
      return editable;
    }

    @Override
    protected Object getValue(Object row) {
      return heading.choices().isEmpty()
          ? cell(row, heading)
          : Math.max(0, heading.choices().indexOf(cell(row, heading)));
    }

    @Override
    protected void setValue(Object row, Object value) {
      String typed =
          value instanceof Integer choice
              ? heading.choices().get(Math.max(0, choice))
              : value.toString();
      if (!typed.equals(cell(row, heading))) {
        change(table -> table.withCell((int) row, heading.key(), typed), (int) row);
      }
    }
  }
}
