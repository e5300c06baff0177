package org.rivalry.explore.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Population;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Variable;
import org.rivalry.explore.axes.ModelAxes;

/**
 * A trial over time: what is seen, the contrast with its switches, the model's variables and the
 * drives.
 */
public final class TrialFigure {
  private TrialFigure() {}

  public static Figure of(Trace trace) {
    Axis time = ModelAxes.TIME.between(trace.startMs() / 1000, trace.endMs() / 1000);
    double[] timesS = trace.timesS();
    List<Panel> panels =
        new ArrayList<>(List.of(percepts(trace, time), contrast(trace, time, timesS)));
    List<Variable> variables = trace.trial().setup().model().variables();
    for (String quantity : variables.stream().map(Variable::quantity).distinct().toList()) {
      panels.add(
          Panel.of(time, Axis.of(quantity))
              .with(
                  IntStream.range(0, variables.size())
                      .filter(i -> variables.get(i).quantity().equals(quantity))
                      .mapToObj(
                          i -> population(variables.get(i).population(), timesS, trace.variable(i)))
                      .toList()));
    }
    double[] maskDrive = trace.drive(Population.MASK);
    if (!Double.isNaN(maskDrive[0])) {
      panels.add(
          Panel.of(
              time,
              Axis.of("Net drive"),
              Layer.atY(Ink.NEUTRAL, 0),
              population(Population.MASK, timesS, maskDrive),
              population(Population.TARGET, timesS, trace.drive(Population.TARGET))));
    }
    return Figure.of("trial", "The trial", panels)
        .sharingX()
        .withSize(680, 60 + 100 * panels.size())
        .withCaption(
            "The strip shows which image is seen. The target's contrast is relative to its start. "
                + "Rates, adaptation and drives are in the model's units."
                + Simulated.stop(trace.trial()).map(why -> " " + why).orElse(""));
  }

  private static Layer population(Population population, double[] timesS, double[] values) {
    return Layer.line(ModelAxes.ink(population), timesS, values)
        .named(ModelAxes.name(population))
        .unlisted();
  }

  private static Panel percepts(Trace trace, Axis time) {
    double[] edgesS =
        DoubleStream.concat(
                DoubleStream.of(trace.startMs(), trace.endMs()),
                trace.switches().stream().mapToDouble(Switch::timeMs))
            .map(ms -> ms / 1000)
            .sorted()
            .toArray();
    Panel panel = Panel.of(time, Axis.blank("Seen")).withHeight(0.16);
    for (Population population : Population.values()) {
      int first = (population == Population.TARGET) == trace.startsSeen() ? 0 : 1;
      int[] periods = IntStream.iterate(first, i -> i < edgesS.length - 1, i -> i + 2).toArray();
      panel =
          panel.with(
              Layer.spans(
                      ModelAxes.ink(population),
                      Arrays.stream(periods).mapToDouble(i -> edgesS[i]).toArray(),
                      Arrays.stream(periods).mapToDouble(i -> edgesS[i + 1]).toArray())
                  .named(ModelAxes.name(population)));
    }
    return panel;
  }

  private static Panel contrast(Trace trace, Axis time, double[] timesS) {
    double fullContrast = trace.trial().setup().fullContrast();
    Panel panel =
        Panel.of(
            time,
            Axis.of("Contrast (dB)"),
            Layer.line(Ink.STRONG, timesS, trace.contrastDb()).named("Contrast").thin().unlisted());
    for (Switch.Kind kind : Switch.Kind.values()) {
      List<Switch> switches =
          trace.switches().stream().filter(each -> each.kind() == kind).toList();
      panel =
          panel.with(
              ModelAxes.switchMarks(
                  kind,
                  switches.stream().mapToDouble(each -> each.timeMs() / 1000).toArray(),
                  switches.stream()
                      .mapToDouble(each -> Decibels.contrast(each.stimulus(), fullContrast))
                      .toArray()));
    }
    return panel;
  }
}
