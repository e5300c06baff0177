package org.rivalry.explore.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Population;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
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
    Axis time = Axes.TIME.between(trace.startMs() / 1000, trace.endMs() / 1000);
    double[] timesS = trace.timesS();
    Setup setup = trace.trial().setup();
    boolean late = setup.reactionTimeMs() > 0 && setup.yields() != Schedule.Yield.PRESENTATIONS;
    boolean timed = !setup.schedule().isAutonomous();
    List<Panel> panels = new ArrayList<>();
    panels.add(PerceptStrip.of("Seen", trace, time, trace.perceptSwitches(), trace.startsSeen()));
    if (late) {
      panels.add(
          PerceptStrip.of("Reported", trace, time, trace.switches(), trace.startsReportedSeen()));
    }
    if (timed) {
      panels.addAll(inputs(trace, time));
    }
    if (!timed || ModelAxes.hasThresholds(setup)) {
      panels.add(contrast(trace, time, timesS, late));
    }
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
        .withCaption(caption(trace.trial(), late, timed));
  }

  private static String caption(Trial trial, boolean late, boolean timed) {
    Setup setup = trial.setup();
    String strip =
        setup.yields() == Schedule.Yield.PRESENTATIONS
            ? "The strip shows the percept of each presentation. "
            : "The strip shows which image is seen. ";
    String contrast =
        (late
                ? "Open triangles are switches, and filled ones their reports, where the contrast turns. "
                : "")
            + ModelAxes.worded(setup, "The target's contrast is relative to its start. ");
    return (late ? "The strips show which image is seen, and which is reported. " : strip)
        + (timed && !ModelAxes.hasThresholds(setup) ? "" : contrast)
        + (timed ? "Inputs, rates" : "Rates")
        + ", adaptation and drives are in the model's units."
        + Simulated.stop(trial).map(why -> " " + why).orElse("");
  }

  /** The stimulus alone: the phases, both inputs and any other values that phases set. */
  public static Figure ofInputs(Trace trace) {
    Axis time = Axes.TIME.between(trace.startMs() / 1000, trace.endMs() / 1000);
    Setup setup = trace.trial().setup();
    List<Panel> panels = new ArrayList<>(List.of(PerceptStrip.ofPhases(trace, time)));
    for (Population each : Population.values()) {
      panels.add(
          Panel.of(time, Axis.of(ModelAxes.name(setup, each)), input(trace, each).unlisted())
              .withHeight(0.5));
    }
    otherValues(setup)
        .forEach(
            id ->
                panels.add(
                    Panel.of(
                            time,
                            Axis.of(setup.parameter(id).symbol()),
                            Layer.line(Ink.STRONG, trace.timesS(), trace.parameter(id))
                                .named(id)
                                .unlisted())
                        .withHeight(0.5)));
    Panel seen = PerceptStrip.of("Seen", trace, time, trace.perceptSwitches(), trace.startsSeen());
    // Its colours are those of the inputs, and the legend is for the phases.
    panels.add(seen.withOnly(seen.layers().stream().map(Layer::unlisted).toList()));
    return Figure.of("inputs", "The inputs", panels)
        .sharingX()
        .withSize(680, 40 + 70 * panels.size())
        .withCaption("Inputs are in the model's units.");
  }

  /** Both inputs in one panel, and in another whatever else the phases set. */
  private static List<Panel> inputs(Trace trace, Axis time) {
    Setup setup = trace.trial().setup();
    Panel both =
        Arrays.equals(trace.stimulus(), trace.parameter(setup.model().roles().maskDrive()))
            ? Panel.of(
                time,
                Axis.of("Both inputs"),
                Layer.line(Ink.STRONG, trace.timesS(), trace.stimulus())
                    .named("Both inputs")
                    .thin()
                    .unlisted())
            : Panel.of(
                time,
                Axis.of("Input"),
                input(trace, Population.MASK).unlisted(),
                input(trace, Population.TARGET).unlisted());
    List<String> others = otherValues(setup);
    Panel rest =
        Panel.of(time, Axis.of("Also set"))
            .with(
                IntStream.range(0, others.size())
                    .mapToObj(
                        i ->
                            Layer.line(
                                    Ink.series(i + 2),
                                    trace.timesS(),
                                    trace.parameter(others.get(i)))
                                .thin()
                                .named(setup.parameter(others.get(i)).symbol()))
                    .toList());
    return others.isEmpty()
        ? List.of(both.withHeight(0.8))
        : List.of(both.withHeight(0.7), rest.withHeight(0.7));
  }

  /** The ids of the parameters that phases set, but for the mask's input. */
  private static List<String> otherValues(Setup setup) {
    return setup.schedule().phases().stream()
        .flatMap(phase -> phase.set().keySet().stream())
        .filter(id -> !id.equals(setup.model().roles().maskDrive()))
        .distinct()
        .sorted()
        .limit(MOST_QUANTITIES)
        .toList();
  }

  private static Layer input(Trace trace, Population population) {
    Setup setup = trace.trial().setup();
    return Layer.line(
            ModelAxes.ink(population),
            trace.timesS(),
            population == Population.MASK
                ? trace.parameter(setup.model().roles().maskDrive())
                : trace.stimulus())
        .named(ModelAxes.name(setup, population));
  }

  private static Layer population(
      Setup setup, Population population, double[] timesS, double[] values) {
    return Layer.line(ModelAxes.ink(population), timesS, values)
        .named(ModelAxes.name(setup, population))
        .unlisted();
  }

  private static Panel contrast(Trace trace, Axis time, double[] timesS, boolean late) {
    double[] shownDb = trace.contrastDb();
    double[] stimulus = trace.stimulus();
    // A target that is off has no contrast in dB.
    Arrays.setAll(
        shownDb,
        i ->
            stimulus[i] == 0 && !trace.trial().setup().schedule().isAutonomous()
                ? Double.NaN
                : shownDb[i]);
    Panel panel =
        Panel.of(
            time,
            Axis.of("Contrast (dB)"),
            Layer.line(Ink.STRONG, timesS, shownDb).named("Contrast").thin().unlisted());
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
