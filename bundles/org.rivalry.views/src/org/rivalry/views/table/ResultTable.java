package org.rivalry.views.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Table;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.views.help.HelpTopics;
import org.rivalry.views.help.ManualWindow;
import org.rivalry.views.internal.Actions;
import org.rivalry.views.internal.Exports;
import org.rivalry.views.work.LatestWork;

/**
 * Shows a table. A click on a heading sorts by it, upwards, then downwards, then not at all. The
 * selected rows, or all, copy to a spreadsheet or a document.
 */
public final class ResultTable extends Composite {
  /** GTK takes its time over every row, even of a virtual table. */
  private static final int MOST_ROWS = 10_000;

  /** In a report, a longer table scrolls by itself. */
  private static final int MOST_ROWS_IN_REPORT = 24;

  private static final int MOST_ROWS_WRAPPED = 200;
  private static final int FEWEST_ROWS_FILTERED = 9;
  private static final int SCROLL_BAR = 16;

  private final Composite tools;
  private final Text filter;
  private final TableGrid grid;
  private final Action copy = Actions.of("&Copy for Excel", "copy", this::copy);
  private final Action copyForWord = Actions.of("Copy for &Word", "", this::copyForWord);
  private final Action export = Actions.of("&Export as CSV…", "export", this::export);
  private final Label remark;
  private final LatestWork<List<List<Object>>> sorter =
      new LatestWork<>(this, "Sorting", this::setRows, this::showRemark);
  private Table table = Table.named("table", "").build();
  private List<ShownColumn> columns = List.of();
  private List<List<Object>> rows = List.of();

  /** A table that fills the space that it is given. */
  public ResultTable(Composite parent) {
    this(parent, true);
  }

  private ResultTable(Composite parent, boolean lazy) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);
    tools = new Composite(this, SWT.NONE);
    GridDataFactory.fillDefaults().exclude(true).applyTo(tools);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(tools);
    tools.setVisible(false);
    filter = new Text(tools, SWT.SEARCH | SWT.ICON_CANCEL);
    createTools();
    grid = new TableGrid(this, lazy, this::copy);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(grid);
    remark = new Label(this, SWT.NONE);
    GridDataFactory.fillDefaults().exclude(true).applyTo(remark);
    grid.addListener(SWT.KeyDown, this::key);
    addListener(SWT.Resize, event -> fitColumns());
    MenuManager menu = new MenuManager();
    Stream.of(copy, copyForWord, export).forEach(menu::add);
    MenuManager sorting = new MenuManager("&Sort By");
    sorting.setRemoveAllWhenShown(true);
    sorting.addMenuListener(
        opened ->
            Stream.of(grid.getColumns())
                .forEach(
                    column ->
                        opened.add(
                            Actions.of((String) column.getData(), "", () -> sortBy(column)))));
    menu.add(sorting);
    menu.add(
        Actions.of(
            "What the Columns &Mean",
            "",
            () -> ManualWindow.open(getShell(), HelpTopics.GLOSSARY)));
    grid.setMenu(menu.createContextMenu(grid));
    addDisposeListener(event -> menu.dispose());
  }

  /**
   * A table that asks for the height of its rows, with its tools above it.
   *
   * @param title adds one control to the row of the tools, where it takes the room that they leave
   */
  public static ResultTable inReport(Composite parent, Table table, Consumer<Composite> title) {
    ResultTable made = new ResultTable(parent, table.rows().size() > MOST_ROWS_WRAPPED).withTools();
    title.accept(made.tools);
    Control[] row = made.tools.getChildren();
    row[row.length - 1].moveAbove(made.filter);
    ((GridData) row[1].getLayoutData()).grabExcessHorizontalSpace = false;
    made.show(table, ShownColumn.withValues(table));
    return made;
  }

  /** Puts a filter and links to copy it above it. */
  public ResultTable withTools() {
    tools.setVisible(true);
    ((GridData) tools.getLayoutData()).exclude = false;
    return this;
  }

  /** Shows a table in place of the last. Sorting, filter and widths stay if the columns do. */
  public void show(Table newTable) {
    show(newTable, ShownColumn.of(newTable));
  }

  private void show(Table newTable, List<ShownColumn> shown) {
    boolean sameColumns = newTable.columns().equals(table.columns());
    table = newTable;
    if (!sameColumns) {
      columns = shown;
      grid.setColumns(columns, this::sortBy);
      filter.setText("");
    }
    boolean filters = table.rows().size() >= FEWEST_ROWS_FILTERED || filter.getCharCount() > 0;
    if (filters != filter.getVisible()) {
      filter.setVisible(filters);
      ((GridData) filter.getLayoutData()).exclude = !filters;
      layout(true, true);
    }
    grid.measure(table);
    fitColumns();
    refresh();
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    if (widthHint == SWT.DEFAULT || heightHint != SWT.DEFAULT) {
      return super.computeSize(widthHint, heightHint, changed);
    }
    grid.fitTo(room(widthHint));
    // The height stays while a filter hides rows, so that the page does not move under the typing.
    int height =
        filter.getCharCount() > 0
            ? getSize().y
            : tools.computeSize(widthHint, SWT.DEFAULT).y
                + grid.heightOf(MOST_ROWS_IN_REPORT)
                + (grid.fits(room(widthHint)) ? 0 : SCROLL_BAR);
    return new Point(widthHint, height);
  }

  @Override
  public boolean setFocus() {
    return grid.setFocus();
  }

  /** Whether, in a report, it has more rows than are in sight. */
  public boolean scrollsItself() {
    return rows.size() > MOST_ROWS_IN_REPORT;
  }

  /** The table, with the rows that are shown, in their order. */
  public Table table() {
    return new Table(table.name(), table.title(), table.columns(), rows);
  }

  /** Copy and export, for a toolbar. */
  public List<IAction> actions() {
    return List.of(copy, export);
  }

  /** Copies the selected rows, or all if none is selected, under their headings. */
  public void copy() {
    putOnClipboard(new Object[] {plainText()}, TextTransfer.getInstance());
  }

  private void copyForWord() {
    putOnClipboard(
        new Object[] {CellFormat.forDocument(table.title(), columns, chosen()), plainText()},
        HTMLTransfer.getInstance(),
        TextTransfer.getInstance());
  }

  private String plainText() {
    return CellFormat.forSpreadsheet(
        table.columns(), chosen(), Locale.getDefault(Locale.Category.FORMAT));
  }

  private List<List<Object>> chosen() {
    return grid.getSelectionCount() == 0
        ? rows
        : Arrays.stream(grid.getSelectionIndices()).sorted().mapToObj(rows::get).toList();
  }

  private void putOnClipboard(Object[] forms, Transfer... kinds) {
    Clipboard clipboard = new Clipboard(getDisplay());
    try {
      clipboard.setContents(forms, kinds);
    } finally {
      clipboard.dispose();
    }
  }

  private void export() {
    Table shown = table();
    Exports.choose(getShell(), Exports.folder().resolve(shown.name() + ".csv"))
        .ifPresent(
            file ->
                Exports.write(
                    getShell(), file, AtomicFile.utf8(out -> CsvOutput.write(shown, out))));
  }

  private void createTools() {
    Font small =
        JFaceResources.managerFor(this)
            .create(FontDescriptor.createFrom(getFont()).increaseHeight(-1));
    filter.setFont(small);
    filter.setMessage("Filter");
    filter.setToolTipText(
        "Words that a row must hold, or a limit such as p < 0.05. Join several with semicolons.");
    filter.setData("name", "Filter");
    filter.addListener(
        SWT.Modify,
        event -> {
          grid.deselectAll();
          refresh();
        });
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(filter);
    Link links = new Link(tools, SWT.NONE);
    links.setFont(small);
    links.setText("Copy for <a>Word</a> or <a>Excel</a>");
    links.setToolTipText(
        "The selected rows, or all: for Word as they read here, for Excel with every digit");
    links.addListener(
        SWT.Selection, event -> (event.text.equals("Word") ? copyForWord : copy).run());
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(links);
  }

  private void fitColumns() {
    grid.fitTo(room(getSize().x));
  }

  private int room(int width) {
    return width - (table.rows().size() > MOST_ROWS_IN_REPORT ? SCROLL_BAR : 2);
  }

  private void key(Event event) {
    if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
      copy();
    } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
      grid.selectAll();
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
    if (grid.getSortColumn() == null && filter.getCharCount() == 0) {
      setRows(all);
      return;
    }
    Predicate<List<Object>> wanted = RowSearch.of(filter.getText(), columns);
    Comparator<List<Object>> order = order();
    if (all.size() <= MOST_ROWS) {
      setRows(all.stream().filter(wanted).sorted(order).toList());
    } else {
      sorter.submit((progress, drafts) -> all.stream().filter(wanted).sorted(order).toList());
    }
  }

  private Comparator<List<Object>> order() {
    if (grid.getSortColumn() == null) {
      return (one, other) -> 0;
    }
    int index = grid.indexOf(grid.getSortColumn());
    return CellFormat.order(columns.get(index), grid.getSortDirection() == SWT.UP);
  }

  private void setRows(List<List<Object>> sorted) {
    rows = sorted;
    grid.setRows(rows.subList(0, Math.min(MOST_ROWS, rows.size())));
    showRemark(
        rows.size() > MOST_ROWS
            ? " The first "
                + MOST_ROWS
                + " of "
                + rows.size()
                + " rows. Sorting, the filter and export take all."
            : rows.size() < table.rows().size()
                ? " " + rows.size() + " of " + table.rows().size() + " rows."
                : "");
  }

  private void showRemark(String text) {
    if (!text.equals(remark.getText())) {
      remark.setText(text);
      remark.setVisible(!text.isEmpty());
      GridDataFactory.fillDefaults().exclude(text.isEmpty()).applyTo(remark);
      layout();
    }
  }
}
