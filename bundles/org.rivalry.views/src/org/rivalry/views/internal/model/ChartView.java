package org.rivalry.views.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.ImageNames;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.views.canvas.FigureCanvas;

/** A view that is one figure, with the pins under it and perhaps controls at its side. */
@NonNullByDefault({})
abstract class ChartView<T> extends CanvasView<T> {
  private SharedViewState viewState;

  /** Sets up the canvas, and may add one control to its right. */
  void createSide(Composite parent) {}

  @Override
  protected final Control createContent(Composite parent) {
    viewState = SharedViewState.of(getSite());
    Composite content = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(content);
    FigureCanvas canvas = createCanvas(content);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(canvas);
    IToolBarManager toolbar = getViewSite().getActionBars().getToolBarManager();
    createSide(content);
    List<IAction> pinning = viewState.pinActions(canvas, this::experiment, this::refresh);
    pinning.forEach(toolbar::add);
    canvas.addToMenu(pinning);
    toolbar.add(new Separator());
    canvas.actions().forEach(toolbar::add);
    return content;
  }

  final SharedViewState viewState() {
    return viewState;
  }

  /**
   * A figure with the pinned curves under it. A pin whose model cannot make this figure is left
   * out.
   */
  static Figure withPins(
      Figure figure,
      Experiment current,
      List<Experiment> pins,
      Function<Experiment, Figure> figureOf) {
    Figure all = figure;
    for (int i = 0; i < pins.size(); i++) {
      Optional<Figure> pinned = attempt(pins.get(i), figureOf);
      if (pinned.isPresent()) {
        all =
            Pinned.under(
                all,
                pinned.get(),
                Pinned.currentLabel(current, pins),
                Pinned.label(pins.get(i), current),
                i);
      }
    }
    return all;
  }

  private static Optional<Figure> attempt(Experiment pin, Function<Experiment, Figure> figureOf) {
    try {
      return Optional.of(figureOf.apply(pin));
    } catch (BadInputException unable) {
      return Optional.empty();
    }
  }

  /** The limit cycle, the means with noise or the first breakthrough, in a sentence. */
  static String summary(Cycle cycle, Setup setup) {
    if (Double.isNaN(cycle.durationMs())) {
      return cycle.status().meaning();
    }
    String suppression = Numbers.forPeople(cycle.suppressionMs() / 1000, 3) + " s";
    if (cycle.status() == Status.BREAKTHROUGH) {
      return "The target breaks through after " + suppression + ".";
    }
    String dominance = Numbers.forPeople(cycle.dominanceMs() / 1000, 3) + " s";
    String text =
        ImageNames.of(setup.paradigm()) == ImageNames.FIRST_AND_SECOND
            ? "first image seen for " + suppression + ", second image for " + dominance + "."
            : (!ModelAxes.hasThresholds(setup)
                    ? ""
                    : "depth " + Numbers.forPeople(cycle.depthDb(), 3) + " dB; ")
                + "seen for "
                + dominance
                + ", suppressed for "
                + suppression
                + ".";
    return cycle.status() == Status.NOISY || cycle.status() == Status.AVERAGED
        ? "On average: " + text
        : Wording.capitalised(text);
  }

  /** The summary, then the simulation's remarks less what the summary has said, then any more. */
  static String note(Simulated simulated, List<String> more) {
    List<String> rest = new ArrayList<>(simulated.remarks());
    rest.remove(simulated.meaning());
    int trials = simulated.simulation().trials();
    if (simulated.pool().isPresent() && trials > 1) {
      rest.add(0, "The means are over " + trials + " trials; the charts show the first.");
    }
    rest.addAll(more);
    return sentences(summary(simulated), rest);
  }

  static String summary(Simulated simulated) {
    return Double.isNaN(simulated.cycle().durationMs())
        ? simulated.meaning()
        : summary(simulated.cycle(), simulated.setup());
  }

  static String sentences(String first, List<String> more) {
    return Stream.concat(Stream.of(first), more.stream())
        .distinct()
        .collect(Collectors.joining(" "));
  }
}
