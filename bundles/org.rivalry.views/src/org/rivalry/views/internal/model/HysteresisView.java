package org.rivalry.views.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.rivalry.analysis.model.Simulated;
import org.rivalry.analysis.model.Trace;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.model.HysteresisFigure;
import org.rivalry.engine.MinimalEquations;
import org.rivalry.experiment.Experiment;

/** The bifurcation diagram, with the trial's last cycle on it. */
@NonNullByDefault({})
public final class HysteresisView extends ChartView<Chart> {
  @Override
  void createSide(Composite parent) {
    canvas().setRearranging(true);
  }

  @Override
  protected Computation<Chart> computation(Experiment current) {
    List<Experiment> pins = bench().pins();
    return (progress, drafts) -> {
      Function<Experiment, Figure> figureOf =
          each -> HysteresisFigure.of(Trace.lastCycle(bench().simulated(each, progress).trial()));
      Simulated simulated = bench().simulated(current, progress);
      List<String> remarks = new ArrayList<>(simulated.remarks());
      if (!MinimalEquations.describe(current.setup())) {
        remarks.add("This model has no closed-form equilibria, so only its path is drawn.");
      }
      return new Chart(
          withPins(figureOf.apply(current), current, pins, figureOf),
          sentences(summary(simulated.cycle()), remarks));
    };
  }

  @Override
  protected void show(Chart chart) {
    canvas().show(chart.figure());
    setNote(chart.note());
  }
}
