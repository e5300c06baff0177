package org.rivalry.views.table;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.table.ShownColumn;

/** Paints the cells that have subscripts, which the system's table would show as "g_M". */
final class Subscripts {
  private static final int RISE = 3;

  private final Table grid;
  private final IntFunction<List<Object>> rows;
  private final Listener painter = this::handle;
  private List<ShownColumn> columns = List.of();

  Subscripts(Table grid, IntFunction<List<Object>> rows) {
    this.grid = grid;
    this.rows = rows;
  }

  /** A table with no such column is left to the system, which is faster. */
  void paint(List<ShownColumn> shown) {
    columns = shown;
    for (int type : new int[] {SWT.EraseItem, SWT.PaintItem}) {
      grid.removeListener(type, painter);
      if (shown.stream().anyMatch(ShownColumn::hasMarkup)) {
        grid.addListener(type, painter);
      }
    }
  }

  private void handle(Event event) {
    TableItem item = (TableItem) event.item;
    int row = grid.indexOf(item);
    if (row < 0 || event.index >= columns.size() || !columns.get(event.index).hasMarkup()) {
      return;
    }
    if (event.type == SWT.EraseItem) {
      event.detail &= ~SWT.FOREGROUND;
      return;
    }
    List<Markup.Run> runs = Markup.runs(columns.get(event.index).markup(rows.apply(row)));
    TextLayout layout = new TextLayout(grid.getDisplay());
    layout.setFont(grid.getFont());
    layout.setText(runs.stream().map(Markup.Run::text).collect(Collectors.joining()));
    if (item.getText(event.index).contains("\n")) {
      layout.setWidth(Math.max(1, grid.getColumn(event.index).getWidth() - TableGrid.PADDING));
    }
    Font small =
        JFaceResources.managerFor(grid)
            .create(FontDescriptor.createFrom(grid.getFont()).increaseHeight(-2));
    int start = 0;
    for (Markup.Run run : runs) {
      if (run.level() != Markup.Level.BASE) {
        TextStyle style = new TextStyle(small, null, null);
        style.rise = run.level() == Markup.Level.SUBSCRIPT ? -RISE : RISE;
        layout.setStyle(style, start, start + run.text().length() - 1);
      }
      start += run.text().length();
    }
    layout.draw(event.gc, event.x + 2, event.y + (event.height - layout.getBounds().height) / 2);
    layout.dispose();
  }
}
