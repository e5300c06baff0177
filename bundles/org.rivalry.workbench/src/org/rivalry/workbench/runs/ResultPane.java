package org.rivalry.workbench.runs;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.FigureJson;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.results.ResultsFolder.SavedFigure;
import org.rivalry.charts.results.SavedTable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Table;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.views.table.ResultTable;
import org.rivalry.views.work.Failures;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.report.ReportView;
import org.rivalry.workbench.ui.Fonts;
import org.rivalry.workbench.ui.Labels;
import org.rivalry.workbench.ui.Palette;

/** Shows a section of a report, or one saved figure or table, which it reads in the background. */
final class ResultPane {
  private static final int MOST_ROWS = 20_000;

  /** Reads something off the UI thread, and returns the step that shows it. */
  @FunctionalInterface
  private interface Loader {
    Supplier<Control> load() throws IOException;
  }

  private final Composite pane;
  private final Label heading;
  private final Composite stack;
  private final StackLayout layers = new StackLayout();
  private final FigureCanvas canvas;
  private final SavedPicture picture;
  private final ResultTable table;
  private final ReportView report;
  private final Label caption;
  private final LatestWork<Runnable> reader;

  ResultPane(Composite parent) {
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(12, 8).applyTo(pane);
    heading = new Label(pane, SWT.WRAP);
    heading.setFont(Fonts.derived(heading, SWT.BOLD, 0));
    stack = new Composite(pane, SWT.NONE);
    stack.setLayout(layers);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stack);
    canvas = new FigureCanvas(stack);
    picture = new SavedPicture(stack);
    table = new ResultTable(stack).withTools();
    report = new ReportView(stack);
    caption = new Label(pane, SWT.WRAP);
    caption.setForeground(Palette.of(pane).muted());
    GridDataFactory wrapping =
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
    wrapping.applyTo(heading);
    wrapping.applyTo(caption);
    canvas.onCaption(
        text -> {
          caption.setText(Labels.literal(Markup.plain(text)));
          pane.layout(true, true);
        });
    reader = new LatestWork<>(pane, "Reading the results", Runnable::run, this::showFault);
  }

  void show(Report section) {
    reader.cancel();
    present(
        section.title(),
        "",
        () -> {
          report.show(section);
          report.scrollToTop();
          return report.control();
        });
  }

  void show(SavedFigure saved) {
    load(
        saved.title(),
        saved.caption(),
        () -> {
          Optional<Figure> figure = FigureJson.beside(saved.png());
          if (figure.isPresent()) {
            return () -> {
              canvas.show(figure.get());
              return canvas;
            };
          }
          ImageData data = SavedPicture.read(saved.png());
          return () -> picture.show(data);
        });
  }

  void show(SavedTable saved) {
    String file = saved.file().getFileName().toString();
    String note =
        saved.rows() > MOST_ROWS
            ? "Only the first "
                + MOST_ROWS
                + " of "
                + saved.rows()
                + " rows are shown, sorted and copied here. "
                + file
                + " has them all."
            : saved.rows() + (saved.rows() == 1 ? " row" : " rows") + ", from " + file + ".";
    load(
        saved.title(),
        note,
        () -> {
          Table rows = saved.read(MOST_ROWS);
          return () -> {
            table.show(rows);
            return table;
          };
        });
  }

  void showFault(String fault) {
    present("This cannot be shown", "", () -> message(fault));
  }

  private Control message(String fault) {
    canvas.showMessage(fault);
    return canvas;
  }

  private void load(String title, String note, Loader loader) {
    reader.cancel();
    reader.submit(
        (progress, drafts) -> {
          Supplier<Control> content = attempt(loader);
          return () -> present(title, note, content);
        });
  }

  private Supplier<Control> attempt(Loader loader) {
    try {
      return loader.load();
    } catch (IOException | BadInputException e) {
      return () -> message(Failures.inOneLine(e));
    }
  }

  private void present(String title, String note, Supplier<Control> content) {
    heading.setText(Labels.literal(Markup.plain(title)));
    caption.setText(Labels.literal(Markup.plain(note)));
    layers.topControl = content.get();
    pane.layout(true, true);
  }
}
