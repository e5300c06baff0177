package org.rivalry.views.table;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ActiveShellExpression;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.rivalry.charts.figure.Markup;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;
import org.rivalry.views.internal.Actions;
import org.rivalry.views.internal.Saving;
import org.rivalry.views.work.LatestWork;

/**
 * Shows a table. A click on a heading sorts by it, upwards, then downwards, then not at all. The
 * selected rows, or all, copy to a spreadsheet.
 */
public final class ResultTable extends Composite {
  /** GTK takes its time over every row, even of a virtual table. */
  private static final int MOST_ROWS = 10_000;

  private static final int ROWS_MEASURED = 50;
  private static final int CELL_PADDING = 26;
  private static final int WIDEST_COLUMN = 420;

  private final org.eclipse.swt.widgets.Table grid;
  private final Action copy = Actions.of("&Copy", "copy", this::copy);
  private final Action export = Actions.of("&Export as CSV…", "export", this::export);
  private final Label remark;
  private final LatestWork<List<List<Object>>> sorter =
      new LatestWork<>(this, "Sorting", this::setRows, this::showRemark);
  private Table table = Table.named("table", "").build();
  private List<List<Object>> rows = List.of();
  private Optional<IHandlerActivation> copyHandler = Optional.empty();

  public ResultTable(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    grid = new org.eclipse.swt.widgets.Table(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    remark = new Label(this, SWT.NONE);
    GridDataFactory.fillDefaults().exclude(true).applyTo(remark);
    grid.setHeaderVisible(true);
    grid.setLinesVisible(true);
    grid.addListener(SWT.SetData, this::fill);
    grid.addListener(SWT.KeyDown, this::key);
    grid.addListener(SWT.FocusIn, event -> takeCopyCommand(true));
    grid.addListener(SWT.FocusOut, event -> takeCopyCommand(false));
    MenuManager menu = new MenuManager();
    actions().forEach(menu::add);
    MenuManager sorting = new MenuManager("&Sort By");
    sorting.setRemoveAllWhenShown(true);
    sorting.addMenuListener(
        opened ->
            Stream.of(grid.getColumns())
                .forEach(
                    column -> opened.add(Actions.of(column.getText(), "", () -> sortBy(column)))));
    menu.add(sorting);
    grid.setMenu(menu.createContextMenu(grid));
    addDisposeListener(
        event -> {
          takeCopyCommand(false);
          menu.dispose();
        });
  }

  /** Shows a table in place of the last. Sorting and widths stay if the columns do. */
  public void show(Table newTable) {
    boolean sameColumns = newTable.columns().equals(table.columns());
    table = newTable;
    if (!sameColumns) {
      rows = List.of();
      grid.setItemCount(0);
      createColumns();
    }
    widenColumns();
    refresh();
  }

  @Override
  public boolean setFocus() {
    return grid.setFocus();
  }

  /** The table, with its rows in the order shown. */
  public Table table() {
    return new Table(table.name(), table.title(), table.columns(), rows);
  }

  /** Copy and export, for a toolbar. */
  public List<IAction> actions() {
    return List.of(copy, export);
  }

  /** Copies the selected rows, or all if none is selected, under their headings. */
  public void copy() {
    List<List<Object>> chosen =
        grid.getSelectionCount() == 0
            ? rows
            : Arrays.stream(grid.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
    String text =
        CellFormat.forSpreadsheet(
            table.columns(), chosen, Locale.getDefault(Locale.Category.FORMAT));
    Clipboard clipboard = new Clipboard(getDisplay());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  private void export() {
    Table shown = table();
    Saving.choose(getShell(), Saving.folder().resolve(shown.name() + ".csv"))
        .ifPresent(
            file ->
                Saving.write(
                    getShell(),
                    file,
                    stream -> {
                      Writer out =
                          new BufferedWriter(
                              new OutputStreamWriter(stream, StandardCharsets.UTF_8));
                      CsvOutput.write(shown, out);
                      out.flush();
                    }));
  }

  /**
   * While the table has the focus, Edit > Copy and its key mean the table, in whatever part it is.
   */
  private void takeCopyCommand(boolean take) {
    IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
    if (handlers != null) {
      copyHandler.ifPresent(handlers::deactivateHandler);
      copyHandler =
          take
              ? Optional.of(
                  handlers.activateHandler(
                      IWorkbenchCommandConstants.EDIT_COPY,
                      new ActionHandler(copy),
                      new ActiveShellExpression(getShell())))
              : Optional.empty();
    }
  }

  private void key(Event event) {
    if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
      copy();
    } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
      grid.selectAll();
    }
  }

  private void createColumns() {
    grid.setSortColumn(null);
    Stream.of(grid.getColumns()).forEach(TableColumn::dispose);
    for (int i = 0; i < table.columns().size(); i++) {
      int index = i;
      boolean numbers =
          table.rows().stream()
              .limit(ROWS_MEASURED)
              .anyMatch(row -> row.get(index) instanceof Number);
      TableColumn column = new TableColumn(grid, numbers ? SWT.RIGHT : SWT.LEFT);
      column.setText(Markup.plain(table.columns().get(i).label()).replace("&", "&&"));
      column.setData(0);
      column.addListener(SWT.Selection, event -> sortBy(column));
    }
  }

  /** A column grows with its cells and never shrinks, so that it stands still as they change. */
  private void widenColumns() {
    GC gc = new GC(grid);
    try {
      for (int i = 0; i < table.columns().size(); i++) {
        int index = i;
        TableColumn column = grid.getColumn(i);
        String longest =
            table.rows().stream()
                .limit(ROWS_MEASURED)
                .map(row -> CellFormat.shown(row.get(index)))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        // Headings may be bold.
        int width =
            Math.min(
                WIDEST_COLUMN,
                CELL_PADDING
                    + Math.max(
                        gc.stringExtent(longest).x, gc.stringExtent(column.getText()).x * 9 / 8));
        if (width > (Integer) column.getData()) {
          column.setData(width);
          column.setWidth(width);
        }
      }
    } finally {
      gc.dispose();
    }
  }

  private void sortBy(TableColumn column) {
    int direction =
        grid.getSortColumn() != column
            ? SWT.UP
            : grid.getSortDirection() == SWT.UP ? SWT.DOWN : SWT.NONE;
    grid.setSortColumn(direction == SWT.NONE ? null : column);
    grid.setSortDirection(direction);
    grid.deselectAll();
    refresh();
  }

  private void refresh() {
    List<List<Object>> all = table.rows();
    sorter.cancel();
    if (grid.getSortColumn() == null) {
      setRows(all);
      return;
    }
    int index = grid.indexOf(grid.getSortColumn());
    Comparator<List<Object>> order =
        Comparator.comparing(
            row -> row.get(index), CellFormat.order(grid.getSortDirection() == SWT.UP));
    if (all.size() <= MOST_ROWS) {
      setRows(all.stream().sorted(order).toList());
    } else {
      sorter.submit((progress, drafts) -> all.stream().sorted(order).toList());
    }
  }

  private void setRows(List<List<Object>> sorted) {
    rows = sorted;
    grid.setItemCount(Math.min(MOST_ROWS, rows.size()));
    grid.clearAll();
    showRemark(
        rows.size() <= MOST_ROWS
            ? ""
            : " The first "
                + MOST_ROWS
                + " of "
                + rows.size()
                + " rows. Sorting and export take all.");
  }

  private void showRemark(String text) {
    if (!text.equals(remark.getText())) {
      remark.setText(text);
      remark.setVisible(!text.isEmpty());
      GridDataFactory.fillDefaults().exclude(text.isEmpty()).applyTo(remark);
      layout();
    }
  }

  private void fill(Event event) {
    if (event.index < rows.size()) {
      ((TableItem) event.item)
          .setText(rows.get(event.index).stream().map(CellFormat::shown).toArray(String[]::new));
    }
  }
}
