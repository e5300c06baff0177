package org.rivalry.views.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.rivalry.charts.figure.Figure;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.simulate.PhasePlane;
import org.rivalry.explore.simulate.PhasePlaneFigure;

/** The nullclines and equilibria at a time that is chosen here or on the trial. */
@NonNullByDefault({})
public final class PhasePlaneView extends ChartView<PhasePlaneView.Moment> {
  /** The fields count in ms; these are their arrow and page steps. */
  private static final int STEP_MS = 10;

  private static final int PAGE_MS = 250;

  record Moment(Figure figure, Trial trial, double timeMs) {}

  private Spinner field;
  private Scale slider;
  private Optional<Trial> trial = Optional.empty();

  @Override
  void createSide(Composite parent) {
    ControlColumn side = new ControlColumn(parent);
    side.label("&Time (s)");
    field =
        WidgetFactory.spinner(SWT.BORDER)
            .increment(STEP_MS, PAGE_MS)
            .layoutData(
                GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).create())
            .onSelect(event -> viewState().setTimeMs(field.getSelection()))
            .create(side.composite());
    field.setDigits(3);
    slider = new Scale(side.composite(), SWT.HORIZONTAL);
    slider.setToolTipText("Time in the trial");
    GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(slider);
    slider.addListener(SWT.Selection, event -> viewState().setTimeMs(slider.getSelection()));
    side.button("&Previous Switch", () -> jump(false));
    side.button("&Next Switch", () -> jump(true));
    side.text()
        .setText(
            "Or click on the Trial view. Each firing rate is constant on its nullcline. The nullclines cross at the equilibria.");
    viewState()
        .onTimeChange(
            canvas(),
            () -> {
              if (viewState().isTimeInUse()) {
                refresh();
              }
            });
  }

  @Override
  protected void visibilityChanged(boolean visible) {
    viewState().setTimeInUse(visible);
  }

  @Override
  protected Computation<Moment> computation(Experiment current) {
    List<Experiment> pins = viewState().pins();
    double chosenMs = viewState().timeMs();
    return (progress, drafts) -> {
      Trial simulated = viewState().simulated(current, progress).trial();
      double timeMs =
          Double.isNaN(chosenMs) ? defaultTimeMs(simulated) : Math.min(chosenMs, simulated.endMs());
      Function<Experiment, Figure> figureOf =
          each ->
              PhasePlaneFigure.of(
                  PhasePlane.of(viewState().simulated(each, progress).trial(), timeMs));
      return new Moment(
          withPins(figureOf.apply(current), current, pins, figureOf), simulated, timeMs);
    };
  }

  @Override
  protected void show(Moment moment) {
    trial = Optional.of(moment.trial());
    canvas().show(moment.figure());
    setNote(moment.figure().caption());
    if (Double.isNaN(viewState().timeMs())) {
      viewState().setTimeMs(moment.timeMs());
    }
    int endMs = (int) Math.max(1, moment.trial().endMs());
    int timeMs = (int) Math.min(viewState().timeMs(), endMs);
    if (field.getMaximum() != endMs || field.getSelection() != timeMs) {
      field.setValues(timeMs, 0, endMs, 3, STEP_MS, PAGE_MS);
    }
    int initialSpanMs = (int) Math.max(1, TrialView.initialSpanMs(moment.trial()));
    // The slider keeps its length while it is in use, and otherwise matches the Trial view.
    if (!slider.isFocusControl() || timeMs > slider.getMaximum()) {
      slider.setMaximum(timeMs > initialSpanMs ? endMs : initialSpanMs);
      slider.setIncrement(STEP_MS);
      slider.setPageIncrement(PAGE_MS);
    }
    slider.setSelection(timeMs);
  }

  @Override
  protected void showMessage(String text) {
    trial = Optional.empty();
    super.showMessage(text);
  }

  /** The middle of the fourth period, after the initial transient. */
  private static double defaultTimeMs(Trial simulated) {
    List<Switch> switches = simulated.perceptSwitches();
    return Math.floor(
        switches.size() < 4
            ? TrialView.initialSpanMs(simulated) / 2
            : (switches.get(2).timeMs() + switches.get(3).timeMs()) / 2);
  }

  private void jump(boolean forward) {
    double nowMs = viewState().timeMs();
    DoubleStream timesMs =
        trial.stream()
            .flatMap(simulated -> simulated.perceptSwitches().stream())
            .mapToDouble(each -> Math.round(each.timeMs()));
    (forward ? timesMs.filter(ms -> ms > nowMs).min() : timesMs.filter(ms -> ms < nowMs).max())
        .ifPresent(viewState()::setTimeMs);
  }
}
