package org.rivalry.workbench.editor.form;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.report.Report;
import org.rivalry.common.Table;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.views.table.ResultTable;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** A report's paragraphs, figures and tables, one below the other in a narrow, scrolling page. */
final class ReportBody {
  private static final int MOST_ROWS_SHOWN = 12;

  /** In a narrow page a figure's panels stand one above the other. */
  private static final int HEIGHT_OF_A_PANEL = 230;

  private final Composite column;

  /** Fills a grid of one column. */
  ReportBody(Composite column) {
    this.column = column;
    // The wheel scrolls the page past a figure, and zooms it only with Ctrl.
    Listener scrolling =
        event -> {
          if (event.widget instanceof FigureCanvas canvas
              && canvas.getParent() == column
              && (event.stateMask & SWT.MOD1) == 0) {
            event.type = SWT.None;
          }
        };
    column.getDisplay().addFilter(SWT.MouseVerticalWheel, scrolling);
    column.addDisposeListener(
        event -> event.display.removeFilter(SWT.MouseVerticalWheel, scrolling));
  }

  void show(Report report) {
    Stream.of(column.getChildren()).forEach(Control::dispose);
    for (Report.Block block : report.blocks()) {
      if (block instanceof Report.Heading heading) {
        heading(heading.text());
      } else if (block instanceof Report.Paragraph paragraph) {
        Label label = text(paragraph.text());
        if (paragraph.warning()) {
          label.setForeground(Palette.of(column).warning());
        }
      } else if (block instanceof Report.Illustration illustration) {
        figure(illustration.figure());
      } else if (block instanceof Report.Listing listing && listing.shown()) {
        table(listing.table());
      }
    }
  }

  private void figure(Figure figure) {
    heading(figure.title());
    FigureCanvas canvas = new FigureCanvas(column);
    canvas.setRearranging(true);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, Math.max(280, HEIGHT_OF_A_PANEL * figure.panels().size()))
        .applyTo(canvas);
    canvas.show(figure);
    Label caption = text(figure.caption());
    caption.setFont(Fonts.derived(caption, SWT.NORMAL, -2));
    caption.setForeground(Palette.of(column).muted());
  }

  private void table(Table table) {
    Label title = heading(table.title());
    ResultTable rows = new ResultTable(column);
    rows.show(table);
    int rowHeight = title.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 6;
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, rowHeight * (Math.min(MOST_ROWS_SHOWN, table.rows().size()) + 2))
        .applyTo(rows);
  }

  private Label heading(String text) {
    Label label = text(text);
    label.setFont(Fonts.derived(label, SWT.BOLD, 0));
    ((GridData) label.getLayoutData()).verticalIndent = 8;
    return label;
  }

  private Label text(String text) {
    Label label = new Label(column, SWT.WRAP);
    label.setText(Labels.literal(Markup.plain(text)));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    return label;
  }
}
