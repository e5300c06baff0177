package org.rivalry.views.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.Table;
import org.rivalry.common.text.Message;
import org.rivalry.views.help.Glossary;
import org.rivalry.views.work.KeyLabels;

/** The system's table, with columns that are fitted to its width. */
public final class TableGrid extends org.eclipse.swt.widgets.Table {
  /** The others show one line of a heading or a cell, whatever it holds. */
  private static final boolean WRAPS = SWT.getPlatform().equals("gtk");

  /** The keys of columns whose cells name a measure or a rule, and are not the user's own words. */
  private static final Set<String> NAMING =
      Set.of("measure", "statistic", "outcome", "rule", "description");

  private static final int ROWS_MEASURED = 120;
  static final int PADDING = 16;
  private static final int NARROWEST_TEXT = 110;
  private static final int WIDEST_TEXT = 420;

  private final Runnable copy;
  private final Font bold;
  private final Subscripts subscripts = new Subscripts(this, index -> rows().get(index));
  private List<String> headings = List.of();
  private List<ColumnWidths.Need> needs = List.of();
  private List<List<Object>> rows = List.of();
  private List<ShownColumn> shown = List.of();
  private int[] widths = {};

  /**
   * @param lazy whether rows are filled only as they come into sight; their cells cannot wrap then
   */
  TableGrid(Composite parent, boolean lazy, Runnable copy) {
    super(parent, (lazy ? SWT.VIRTUAL : SWT.NONE) | SWT.MULTI | SWT.FULL_SELECTION);
    this.copy = copy;
    FontDescriptor small = FontDescriptor.createFrom(getFont()).increaseHeight(-1);
    setFont(JFaceResources.managerFor(this).create(small));
    bold = JFaceResources.managerFor(this).create(small.setStyle(SWT.BOLD));
    setHeaderVisible(true);
    setHeaderForeground(getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND));
    setLinesVisible(true);
    addListener(SWT.MouseMove, event -> explainCellAt(new Point(event.x, event.y)));
    addListener(
        SWT.SetData,
        event -> {
          // GTK may ask for a row that is just being removed.
          if (event.index >= 0 && event.index < rows.size() && !event.item.isDisposed()) {
            ((TableItem) event.item).setText(texts(rows.get(event.index)));
          }
        });
  }

  /** The workbench's Copy command finds this method by its name. */
  public void copy() {
    copy.run();
  }

  void setColumns(List<ShownColumn> columns, Consumer<TableColumn> clicked) {
    setRows(List.of());
    setSortColumn(null);
    Stream.of(getColumns()).forEach(TableColumn::dispose);
    shown = columns;
    subscripts.paint(columns);
    headings =
        columns.stream().map(each -> Markup.plain(each.heading()).replace("²_", "²")).toList();
    needs = Collections.nCopies(headings.size(), new ColumnWidths.Need(0, 0, 0));
    widths = new int[0];

    for (int i = 0; i < headings.size(); i++) {
      TableColumn column = new TableColumn(this, columns.get(i).isNumeric() ? SWT.RIGHT : SWT.LEFT);
      String heading = headings.get(i).replace("&", "&&");
      column.setData(heading);
      column.setToolTipText(
          heading + Glossary.tipFor(headings.get(i)).map(tip -> "\n" + tip).orElse(""));
      column.addListener(SWT.Selection, event -> clicked.accept(column));
    }
  }

  /**
   * A column's need grows with its cells and never shrinks, so that it stands still as they change.
   */
  void measure(Table table) {
    GC gc = new GC(this);
    needs = IntStream.range(0, headings.size()).mapToObj(i -> need(gc, table, i)).toList();
    gc.dispose();
  }

  void setRows(List<List<Object>> sorted) {
    rows = sorted;
    setItemCount(rows.size());
    fill();
  }

  /** Whether its columns can be made to fit a width. */
  boolean fits(int width) {
    return needs.stream().mapToInt(ColumnWidths.Need::least).sum() <= width;
  }

  void fitTo(int width) {
    int[] wanted = ColumnWidths.of(needs, width);
    // GTK would give all that is left over to the last column.
    int spare = Math.max(0, width - IntStream.of(wanted).sum()) / Math.max(1, wanted.length);
    Arrays.setAll(wanted, i -> wanted[i] + spare);
    if (Arrays.equals(wanted, widths)) {
      return;
    }
    widths = wanted;
    GC gc = new GC(this);
    gc.setFont(bold);
    for (int i = 0; i < widths.length; i++) {
      getColumn(i).setText(wrapped(gc, headings.get(i), i).replace("&", "&&"));
      getColumn(i).setWidth(widths[i]);
    }
    gc.dispose();
    if (wrapsCells()) {
      fill();
    }
  }

  /** The height of the headings and the first rows. */
  int heightOf(int rowCount) {
    GC gc = new GC(this);
    int line = gc.textExtent("A\nA").y - gc.textExtent("A").y;
    gc.dispose();
    int count = Math.min(rowCount, getItemCount());
    int height =
        Math.max(
            getHeaderHeight(),
            line * lines(Stream.of(getColumns()).map(TableColumn::getText)) + line);
    // The system gives the height of the first row, which may have several lines.
    int padding = count == 0 ? 0 : Math.max(line / 2, getItemHeight() - line * linesOf(0));
    for (int i = 0; i < count; i++) {
      height += line * linesOf(i) + padding;
    }
    return height + 2;
  }

  private List<List<Object>> rows() {
    return rows;
  }

  @Override
  protected void checkSubclass() {
    // Subclassed only so that Copy finds its method.
  }

  private void explainCellAt(Point place) {
    TableItem item = getItem(place);
    String tip =
        item == null
            ? ""
            : IntStream.range(0, shown.size())
                .boxed()
                .filter(
                    i -> NAMING.contains(shown.get(i).key()) && item.getBounds(i).contains(place))
                .flatMap(i -> Glossary.tipFor(shown.get(i).text(rows.get(indexOf(item)))).stream())
                .findFirst()
                .orElse("");
    if (!tip.equals(Objects.requireNonNullElse(getToolTipText(), ""))) {
      // Only null lets the system show a clipped cell in full.
      setToolTipText(tip.isEmpty() ? null : tip);
    }
  }

  private static int lines(Stream<String> texts) {
    return texts.mapToInt(text -> text.split("\n").length).max().orElse(1);
  }

  private int linesOf(int row) {
    return lines(IntStream.range(0, getColumnCount()).mapToObj(getItem(row)::getText));
  }

  private boolean wrapsCells() {
    return WRAPS && (getStyle() & SWT.VIRTUAL) == 0;
  }

  private void fill() {
    if ((getStyle() & SWT.VIRTUAL) != 0) {
      clearAll();
      return;
    }
    GC gc = new GC(this);
    for (int row = 0; row < rows.size(); row++) {
      String[] texts = texts(rows.get(row));
      for (int i = 0; i < widths.length; i++) {
        texts[i] = wrapped(gc, texts[i], i);
      }
      getItem(row).setText(texts);
    }
    gc.dispose();
  }

  private String wrapped(GC gc, String text, int column) {
    return WRAPS
        ? ColumnWidths.wrapped(text, widths[column] - PADDING, part -> gc.stringExtent(part).x)
        : text;
  }

  private ColumnWidths.Need need(GC gc, Table table, int column) {
    List<String> texts =
        table.rows().stream()
            .limit(ROWS_MEASURED)
            .map(row -> text(shown.get(column), row))
            .toList();
    gc.setFont(getFont());
    int cell = Math.min(WIDEST_TEXT, widest(gc, texts.stream()));
    int word = widest(gc, texts.stream().flatMap(text -> Stream.of(text.split(" "))));
    int leastCell =
        wrapsCells() && !shown.get(column).isNumeric()
            ? Math.min(cell, Math.max(word, NARROWEST_TEXT))
            : cell;
    gc.setFont(bold);
    int heading = widest(gc, Stream.of(headings.get(column)));
    int leastHeading = WRAPS ? widest(gc, Stream.of(headings.get(column).split(" "))) : heading;
    ColumnWidths.Need before = needs.get(column);
    return new ColumnWidths.Need(
        Math.max(before.whole(), PADDING + Math.max(cell, heading)),
        Math.max(before.cells(), PADDING + Math.max(cell, leastHeading)),
        Math.max(before.least(), PADDING + Math.max(leastCell, leastHeading)));
  }

  /** Measuring is slow, and the widest text is among the longest. */
  private static int widest(GC gc, Stream<String> texts) {
    return texts
        .distinct()
        .sorted(Comparator.comparingInt(String::length).reversed())
        .limit(3)
        .mapToInt(text -> gc.stringExtent(text).x)
        .max()
        .orElse(0);
  }

  private String[] texts(List<Object> row) {
    return shown.stream().map(column -> text(column, row)).toArray(String[]::new);
  }

  private static String text(ShownColumn column, List<Object> row) {
    return column.value(row) instanceof Message message
        ? KeyLabels.spell(message)
        : column.text(row);
  }
}
