package org.rivalry.views.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.charts.figure.Figure;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Range;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.simulate.HysteresisFigure;
import org.rivalry.explore.simulate.Simulated;
import org.rivalry.explore.simulate.Trace;

/** The bifurcation diagram, with the trial's last cycle on it. */
@NonNullByDefault({})
public final class HysteresisView extends ChartView<Chart> {
  /** The least share of the axis that the loops may shrink to before it follows them. */
  private static final double LEAST_SHARE = 0.3;

  private volatile Range drives = new Range(0, 0);

  @Override
  void createSide(Composite parent) {
    canvas().setRearranging(true);
  }

  @Override
  protected Computation<Chart> computation(Experiment current) {
    List<Experiment> pins = viewState().pins();
    return (progress, drafts) -> {
      if (current.setup().schedule().phases().stream().anyMatch(each -> !each.set().isEmpty())) {
        throw new BadInputException(
            "",
            "A hysteresis loop needs a steady mask, and this paradigm's phases change more than the target.",
            "The Trial view shows both inputs.");
      }
      Function<Experiment, Trace> cycleOf =
          each -> Trace.lastCycle(viewState().simulated(each, progress).trial());
      Range shown =
          stableRange(
              Stream.concat(Stream.of(current), pins.stream())
                  .filter(each -> each.setup().model().id().equals(current.setup().model().id()))
                  .map(cycleOf)
                  .map(HysteresisFigure::drivesAround)
                  .toList());
      Function<Experiment, Figure> figureOf =
          each -> HysteresisFigure.of(cycleOf.apply(each), shown);
      Simulated simulated = viewState().simulated(current, progress);
      List<String> remarks = new ArrayList<>();
      if (current.setup().schedule().isAutonomous() && !ModelAxes.hasThresholds(current.setup())) {
        remarks.add("The contrast is constant, so there is no hysteresis loop.");
      }
      if (!MinimalEquations.describe(current.setup())) {
        remarks.add("This model has no closed-form equilibria, so only its trajectory is drawn.");
      }
      return new Chart(
          withPins(figureOf.apply(current), current, pins, figureOf), note(simulated, remarks));
    };
  }

  @Override
  protected void show(Chart chart) {
    showChart(chart);
  }

  /** Keeps the axis while the loops suit it, so that a slider is seen to widen or narrow them. */
  private Range stableRange(List<Range> loops) {
    double from = loops.stream().mapToDouble(Range::min).min().orElseThrow();
    double to = loops.stream().mapToDouble(Range::max).max().orElseThrow();
    double width = to - from;
    if (!drives.contains(from + width / 8)
        || !drives.contains(to - width / 8)
        || width < LEAST_SHARE * (drives.max() - drives.min())) {
      drives = new Range(from - width / 4, to + width / 4);
    }
    return drives;
  }
}
