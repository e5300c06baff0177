package org.rivalry.views.canvas;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.rivalry.charts.edit.EditsFile;
import org.rivalry.charts.results.ResultsFolder;

/**
 * What the figures inside a part of the window belong to: where their edits are kept, and which
 * other charts they can be combined with. A canvas finds its context among its ancestors.
 */
public final class FigureContext {
  private static final String KEY = FigureContext.class.getName();

  private final Supplier<Optional<Path>> experiment;
  private final BooleanSupplier current;
  private final Optional<Path> results;

  private FigureContext(
      Supplier<Optional<Path>> experiment, BooleanSupplier current, Optional<Path> results) {
    this.experiment = experiment;
    this.current = current;
    this.results = results;
  }

  /**
   * @param current whether the figures in there show the experiment as it stands
   */
  public static void setExperiment(
      Control part, Supplier<Optional<Path>> file, BooleanSupplier current) {
    part.setData(KEY, new FigureContext(file, current, Optional.empty()));
  }

  /** The edits are those of the experiment that was run, or the folder's own if that has gone. */
  public static void setResults(Control part, ResultsFolder results) {
    Optional<Path> file = Optional.of(SavedCharts.experimentOf(results));
    part.setData(KEY, new FigureContext(() -> file, () -> false, Optional.of(results.folder())));
  }

  static FigureContext of(Control control) {
    for (Control each = control; each != null; each = each.getParent()) {
      if (each.getData(KEY) instanceof FigureContext context) {
        return context;
      }
    }
    return new FigureContext(Optional::empty, () -> false, Optional.empty());
  }

  Optional<Path> editsFile() {
    return experiment.get().map(file -> EditsFile.beside(file.toAbsolutePath().normalize()));
  }

  /** Looks at the window now, and at the disk when the supplier is asked, on any thread. */
  Supplier<List<OfferedChart>> charts(Shell window) {
    if (results.isPresent()) {
      return () -> SavedCharts.in(results.get());
    }
    List<OfferedChart> shown =
        canvasesIn(window)
            .filter(
                canvas ->
                    of(canvas).current.getAsBoolean() && of(canvas).editsFile().equals(editsFile()))
            .flatMap(canvas -> canvas.unedited().stream())
            .filter(figure -> figure.parts().isEmpty())
            .map(figure -> new OfferedChart(figure, "as shown"))
            .toList();
    Optional<Path> file = experiment.get();
    return () -> {
      Set<String> seen = new HashSet<>();
      return Stream.concat(
              shown.stream(), file.stream().flatMap(each -> SavedCharts.latestOf(each).stream()))
          .filter(chart -> seen.add(chart.key()))
          .toList();
    };
  }

  private static Stream<FigureCanvas> canvasesIn(Control control) {
    if (control instanceof FigureCanvas canvas) {
      return Stream.of(canvas);
    }
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).flatMap(FigureContext::canvasesIn)
        : Stream.empty();
  }
}
