package org.rivalry.explore.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Variable;
import org.rivalry.explore.axes.ModelAxes;

/**
 * Each population's rate against the target's drive: the bifurcation diagram with a cycle on it.
 */
public final class HysteresisFigure {
  private HysteresisFigure() {}

  /** For a trace such as {@link Trace#lastCycle}. */
  public static Figure of(Trace cycle) {
    return of(cycle, drivesAround(cycle));
  }

  /** Over a given range of the target's drive. */
  public static Figure of(Trace cycle, Range drives) {
    return Figure.of(
            "hysteresis",
            "Hysteresis",
            panel(cycle, Population.TARGET, drives),
            panel(cycle, Population.MASK, drives))
        .sharingX()
        .withSize(480, 460)
        .withCaption(
            "The trial's last cycle, over the equilibria that the model would reach if the contrast stood still. "
                + "The loop's width is the suppression depth.");
  }

  /** The drives that a cycle passes through, and some more on each side. */
  public static Range drivesAround(Trace cycle) {
    DoubleSummaryStatistics span = Arrays.stream(cycle.stimulus()).summaryStatistics();
    double pad =
        Math.max((span.getMax() - span.getMin()) / 4, Math.max(Math.abs(span.getMax()), 0.1) / 40);
    return new Range(span.getMin() - pad, span.getMax() + pad);
  }

  private static Panel panel(Trace cycle, Population population, Range drives) {
    Setup setup = cycle.trial().setup();
    List<Variable> variables = setup.model().variables();
    int index = setup.model().rateOf(population);
    double[] stimulus = cycle.stimulus();
    List<Layer> layers = new ArrayList<>();
    Branches.of(setup, drives)
        .ifPresent(
            branches -> {
              layers.add(
                  ModelAxes.line(Ink.STRONG, branches.rate(population, true))
                      .named("Stable equilibria"));
              layers.add(
                  ModelAxes.line(Ink.NEUTRAL, branches.rate(population, false))
                      .dashed()
                      .named("Unstable"));
            });
    Layer path = Layer.line(ModelAxes.ink(population), stimulus, cycle.variable(index)).arrows();
    layers.add(path.named(ModelAxes.name(setup, population)).unlisted());
    return Panel.of(
            ModelAxes.drive(setup).between(drives.min(), drives.max()),
            Axis.of(ModelAxes.name(setup, population) + "'s rate " + variables.get(index).symbol()))
        .with(layers);
  }
}
