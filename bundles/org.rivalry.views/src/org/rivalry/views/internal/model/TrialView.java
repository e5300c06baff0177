package org.rivalry.views.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.render.Frame;
import org.rivalry.charts.render.Span;
import org.rivalry.charts.render.Viewport;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.engine.Range;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.simulate.Trace;
import org.rivalry.explore.simulate.TrialFigure;
import org.rivalry.views.canvas.Handle;
import org.rivalry.views.internal.Actions;

/**
 * The trial over time. It is sampled anew for the stretch in view, so a zoom shows every detail.
 */
@NonNullByDefault({})
public final class TrialView extends ChartView<Chart> {
  private static final double INITIAL_SPAN_MS = 30_000;
  private static final int INITIAL_SWITCHES = 4;
  private static final int GRAB_PIXELS = 6;

  private Action whole;

  /** The first 30 s, doubled until they hold a few switches; the axis then seldom moves. */
  static double initialSpanMs(Trial trial) {
    List<Switch> switches = trial.switches();
    double neededMs =
        switches.isEmpty()
            ? 0
            : switches.get(Math.min(INITIAL_SWITCHES, switches.size()) - 1).timeMs();
    double ms = INITIAL_SPAN_MS;
    while (ms < neededMs) {
      ms *= 2;
    }
    return Math.min(ms, Trace.legibleMs(trial));
  }

  @Override
  void createSide(Composite parent) {
    whole =
        Actions.of(
            "Show the &Whole Trial",
            "whole",
            () -> {
              canvas().setViewport(Viewport.WHOLE);
              if (whole.isChecked() && canvas().chosenX().isPresent()) {
                // Only a zoom overrides an edited range.
                Span all = new Span(0, endMs() / 1000);
                canvas()
                    .figure()
                    .ifPresent(
                        figure -> canvas().setViewport(Viewport.WHOLE.withX(figure, 0, all)));
              }
              refresh();
            });
    whole.setChecked(false);
    getViewSite().getActionBars().getToolBarManager().add(whole);
    canvas().addToMenu(List.of(whole));
    canvas().addZoomListener(this::refresh);
    canvas().setHandle(new TimeHandle());
    canvas().setScreenForm(this::withCursor);
    viewState().onTimeChange(canvas(), this::refresh);
  }

  @Override
  protected Computation<Chart> computation(Experiment current) {
    List<Experiment> pins = viewState().pins();
    Optional<Span> zoom = canvas().chosenX();
    boolean all = whole.isChecked();
    boolean marked = hasCursor();
    return (progress, drafts) -> {
      Simulated simulated = viewState().simulated(current, progress);
      Trial trial = simulated.trial();
      Range shownMs =
          zoom.map(span -> new Range(1000 * span.from(), 1000 * span.to()))
              .orElse(new Range(0, all ? trial.endMs() : initialSpanMs(trial)));
      Figure figure =
          withPins(
              figureOf(trial, shownMs),
              current,
              pins,
              pin -> figureOf(viewState().simulated(pin, progress).trial(), shownMs));
      List<String> remarks = new ArrayList<>();
      if (marked) {
        remarks.add("Click to set the phase plane's time.");
      }
      if (pins.isEmpty() && remarks.isEmpty()) {
        remarks.add("Pin these curves to compare.");
      }
      String comparison =
          pins.isEmpty() ? "" : comparison(pins.get(pins.size() - 1), current, progress);
      return new Chart(figure, note(simulated, remarks) + comparison);
    };
  }

  @Override
  protected void show(Chart chart) {
    showChart(chart);
  }

  private double endMs() {
    return experiment().map(each -> each.simulation().durationMs()).orElse(0.0);
  }

  private boolean hasCursor() {
    return viewState().isTimeInUse() && !Double.isNaN(viewState().timeMs());
  }

  /** The phase plane's time is marked on the screen, and is no part of the figure. */
  private Figure withCursor(Figure figure) {
    if (!hasCursor()) {
      return figure;
    }

    Layer mark = Layer.atX(Ink.STRONG, Math.min(viewState().timeMs(), endMs()) / 1000).dashed();
    return figure.withPanels(figure.panels().stream().map(panel -> panel.with(mark)).toList());
  }

  /** A pin's numbers, to set beside the current ones. */
  private String comparison(Experiment pin, Experiment current, Progress progress) {
    if (pin.equals(current)) {
      return " Pinned: now change a value.";
    }
    try {
      String pinned = summary(viewState().simulated(pin, progress));
      return "\nLast pinned: " + Character.toLowerCase(pinned.charAt(0)) + pinned.substring(1);
    } catch (BadInputException unable) {
      return "";
    }
  }

  private static Figure figureOf(Trial trial, Range shownMs) {
    Range run = new Range(0, trial.endMs());
    return TrialFigure.of(Trace.between(trial, run.clamp(shownMs.min()), run.clamp(shownMs.max())));
  }

  private final class TimeHandle implements Handle {
    @Override
    public boolean isAt(Frame frame, double pixelX, double pixelY) {
      return viewState().isTimeInUse()
          && Math.abs(frame.pixelX(viewState().timeMs() / 1000) - pixelX) <= GRAB_PIXELS;
    }

    @Override
    public boolean followsClicks() {
      return true;
    }

    @Override
    public void moveTo(Frame frame, double x, double y) {
      viewState().setTimeMs(Math.max(0, Math.round(1000 * x)));
    }
  }
}
