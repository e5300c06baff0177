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
import org.rivalry.engine.Setup;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Variable;
import org.rivalry.explore.axes.ModelAxes;

/**
 * A trial over time: what is seen, the contrast with its switches, the model's variables and the
 * drives.
 */
public final class TrialFigure {
  /** More would leave no room to read any. The trace's table has them all. */
  private static final int MOST_QUANTITIES = 4;

  private TrialFigure() {}

  public static Figure of(Trace trace) {
    Axis time = ModelAxes.TIME.between(trace.startMs() / 1000, trace.endMs() / 1000);
    double[] timesS = trace.timesS();
    Setup setup = trace.trial().setup();
    boolean late = setup.reactionTimeMs() > 0;
    List<Panel> panels = new ArrayList<>();
    panels.add(strip("Seen", trace, time, trace.perceptSwitches(), trace.startsSeen()));
    if (late) {
      panels.add(strip("Reported", trace, time, trace.switches(), trace.startsReportedSeen()));
    }
    panels.add(contrast(trace, time, timesS, late));
    List<Variable> variables = setup.model().variables();
    for (String quantity :
        variables.stream()
            .map(Variable::quantity)
            .filter(each -> !each.isEmpty())
            .distinct()
            .limit(MOST_QUANTITIES)
            .toList()) {
      panels.add(
          Panel.of(time, Axis.of(quantity))
              .with(
                  IntStream.range(0, variables.size())
                      .filter(i -> variables.get(i).quantity().equals(quantity))
                      .mapToObj(
                          i ->
                              population(
                                  setup, variables.get(i).population(), timesS, trace.variable(i)))
                      .toList()));
    }
    double[] maskDrive = trace.drive(Population.MASK);
    if (!Double.isNaN(maskDrive[0])) {
      panels.add(
          Panel.of(
              time,
              Axis.of("Net drive"),
              Layer.atY(Ink.NEUTRAL, 0),
              population(setup, Population.MASK, timesS, maskDrive),
              population(setup, Population.TARGET, timesS, trace.drive(Population.TARGET))));
    }
    return Figure.of("trial", "The trial", panels)
        .sharingX()
        .withSize(680, (late ? -10 : 60) + 100 * panels.size())
        .withCaption(
            (late
                    ? "The strips show which image is seen, and which is reported. Open triangles are switches, and filled ones their reports, where the contrast turns. "
                    : "The strip shows which image is seen. ")
                + ModelAxes.worded(setup, "The target's contrast is relative to its start. ")
                + "Rates, adaptation and drives are in the model's units."
                + Simulated.stop(trace.trial()).map(why -> " " + why).orElse(""));
  }

  private static Layer population(
      Setup setup, Population population, double[] timesS, double[] values) {
    return Layer.line(ModelAxes.ink(population), timesS, values)
        .named(ModelAxes.name(setup, population))
        .unlisted();
  }

  private static Panel strip(
      String label, Trace trace, Axis time, List<Switch> switches, boolean startsWithTarget) {
    double[] edgesS =
        DoubleStream.concat(
                DoubleStream.of(trace.startMs(), trace.endMs()),
                switches.stream().mapToDouble(Switch::timeMs))
            .map(ms -> ms / 1000)
            .sorted()
            .toArray();
    Panel panel = Panel.of(time, Axis.blank(label)).withHeight(0.16);
    for (Population population : Population.values()) {
      int first = (population == Population.TARGET) == startsWithTarget ? 0 : 1;
      int[] periods = IntStream.iterate(first, i -> i < edgesS.length - 1, i -> i + 2).toArray();
      panel =
          panel.with(
              Layer.spans(
                      ModelAxes.ink(population),
                      Arrays.stream(periods).mapToDouble(i -> edgesS[i]).toArray(),
                      Arrays.stream(periods).mapToDouble(i -> edgesS[i + 1]).toArray())
                  .named(ModelAxes.name(trace.trial().setup(), population)));
    }
    return panel;
  }

  private static Panel contrast(Trace trace, Axis time, double[] timesS, boolean late) {
    Panel panel =
        Panel.of(
            time,
            Axis.of("Contrast (dB)"),
            Layer.line(Ink.STRONG, timesS, trace.contrastDb()).named("Contrast").thin().unlisted());
    for (Switch.Kind kind : Switch.Kind.values()) {
      Layer reports = marks(trace, trace.switches(), kind);
      panel =
          late
              ? panel
                  .with(marks(trace, trace.perceptSwitches(), kind).hollow())
                  .with(reports.named(reports.name() + " reported"))
              : panel.with(reports);
    }
    return panel;
  }

  private static Layer marks(Trace trace, List<Switch> all, Switch.Kind kind) {
    double fullContrast = trace.trial().setup().fullContrast();
    List<Switch> switches = all.stream().filter(each -> each.kind() == kind).toList();
    return ModelAxes.switchMarks(
            kind,
            switches.stream().mapToDouble(each -> each.timeMs() / 1000).toArray(),
            switches.stream()
                .mapToDouble(each -> Decibels.contrast(each.stimulus(), fullContrast))
                .toArray())
        .named(ModelAxes.name(trace.trial().setup(), kind));
  }
}
