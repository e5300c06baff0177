package org.rivalry.explore.regimes;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.style.Axes;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.engine.equilibria.Bifurcation;
import org.rivalry.engine.equilibria.Branch;
import org.rivalry.explore.axes.Curve;
import org.rivalry.explore.axes.ModelAxes;

/** A model's equilibria along a parameter, under the durations of its cycle. */
public final class BifurcationFigure {
  private BifurcationFigure() {}

  /** With a setup's own value marked, and on the target's drive the thresholds of its cycle. */
  public static Figure of(BifurcationDiagram diagram, Setup setup, Cycle cycle) {
    BifurcationParameter along = diagram.along();
    Axis x =
        (along.isTargetDrive(setup) && ModelAxes.hasThresholds(setup)
                ? ModelAxes.drive(setup)
                : ModelAxes.parameter(setup, along.parameter()))
            .between(along.range().min(), along.range().max());
    List<Layer> marks = marks(along, setup, cycle);
    Panel equilibria =
        Panel.of(x, leadAxis(diagram))
            .with(shading(diagram))
            .with(marks)
            .with(
                ModelAxes.line(Ink.STRONG, curve(diagram, true)).named("Stable"),
                ModelAxes.line(Ink.NEUTRAL, curve(diagram, false)).dashed().named("Unstable"))
            .with(points(diagram));
    Panel durations =
        Panel.of(x, Axes.DURATION.fromZero())
            .with(shading(diagram))
            .with(marks)
            .with(durations(diagram, Ink.DOMINANCE, Cycle::dominanceMs, ModelAxes.dominance(setup)))
            .with(
                durations(
                    diagram, Ink.SUPPRESSION, Cycle::suppressionMs, ModelAxes.suppression(setup)))
            .withHeight(0.75);
    if (!diagram.continued()) {
      Panel strip =
          Panel.of(x, Axis.blank("Status")).with(statuses(diagram)).with(marks).withHeight(0.12);
      return Figure.of(
              "equilibria",
              "Regimes by simulation",
              hasDurations(diagram) ? List.of(durations, strip) : List.of(strip))
          .sharingX()
          .withSize(620, hasDurations(diagram) ? 380 : 160)
          .withCaption(caption(diagram));
    }
    // Room is kept for durations that are still to come, so that the equilibria do not jump.
    boolean both =
        diagram.samples().isEmpty()
            ? diagram.intervals().stream().anyMatch(each -> each.regime() == SteadyRegime.NONE)
            : hasDurations(diagram);
    return Figure.of(
            "equilibria",
            "Equilibria and durations",
            both ? List.of(durations, equilibria) : List.of(equilibria))
        .sharingX()
        .withSize(620, both ? 520 : 380)
        .withCaption(caption(diagram));
  }

  /** It holds zero, which tells the images apart, even if one of them always leads. */
  private static Axis leadAxis(BifurcationDiagram diagram) {
    DoubleSummaryStatistics leads =
        diagram.equilibria().branches().stream()
            .flatMap(branch -> branch.points().stream())
            .mapToDouble(BifurcationTables::lead)
            .summaryStatistics();
    leads.accept(0);
    double height = leads.getMax() - leads.getMin();
    double margin = height > 0 ? height / 15 : 1;
    return Axis.of(ModelAxes.worded(diagram.setup(), "Target's lead"))
        .between(leads.getMin() - margin, leads.getMax() + margin);
  }

  private static boolean hasDurations(BifurcationDiagram diagram) {
    return diagram.samples().stream().anyMatch(each -> each.cycle().durationMs() > 0);
  }

  public static String caption(BifurcationDiagram diagram) {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        !diagram.continued()
            ? (diagram.setup().dynamics().isAutonomous()
                    ? "The model has too many variables for its equilibria to be followed."
                    : "The equations depend on time, so equilibria do not apply.")
                + " The strip gives the outcome of a trial at each value."
            : diagram.equilibria().branches().isEmpty()
                ? "No equilibrium was found."
                : "The equilibria are those found at a steady contrast and without noise. The target is seen where its lead is above zero.");
    if (diagram.along().moved().size() == 1 && !diagram.along().isTargetDrive(diagram.setup())) {
      sentences.add(
          "The target's drive is held at "
              + Numbers.forPeople(diagram.setup().fullContrast())
              + ".");
    }
    if (hasDurations(diagram)) {
      sentences.add(
          diagram.samples().stream().anyMatch(each -> each.cycle().status() == Status.NOISY)
              ? "The durations are means over "
                  + CycleMap.MOST_TRIALS
                  + " noisy trials at a steady contrast."
              : "The durations are those of the cycle that a trial at a steady contrast settles into.");
    } else if (!diagram.samples().isEmpty()) {
      sentences.add("No trial in this range settles into a cycle at a steady contrast.");
    }
    return ModelAxes.worded(diagram.setup(), String.join(" ", sentences));
  }

  /** Each run of samples with one status, out to halfway to the next sample. */
  private static List<Layer> statuses(BifurcationDiagram diagram) {
    Range range = diagram.along().range();
    double half = (range.max() - range.min()) / BifurcationDiagram.EVEN_SAMPLES / 2;
    List<BifurcationDiagram.Sample> samples = diagram.samples();
    List<Layer> layers = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= samples.size(); next++) {
      Status status = samples.get(first).cycle().status();
      if (next == samples.size() || samples.get(next).cycle().status() != status) {
        layers.add(
            Layer.spans(
                    ModelAxes.ink(status),
                    new double[] {samples.get(first).value() - half},
                    new double[] {samples.get(next - 1).value() + half})
                .named(status.id()));
        first = next;
      }
    }
    return layers;
  }

  private static List<Layer> shading(BifurcationDiagram diagram) {
    return diagram.intervals().stream()
        .map(
            each ->
                Layer.spans(
                        each.regime().ink(),
                        new double[] {each.range().min()},
                        new double[] {each.range().max()})
                    .named(Wording.capitalised(each.regime().title(diagram.setup()))))
        .toList();
  }

  private static List<Layer> marks(BifurcationParameter along, Setup setup, Cycle cycle) {
    List<Layer> marks = new ArrayList<>();
    boolean ramps = along.isTargetDrive(setup) && ModelAxes.hasThresholds(setup);
    if (along.range().contains(along.valueIn(setup))) {
      marks.add(
          Layer.atX(Ink.STRONG, along.valueIn(setup))
              .dotted()
              .named(ramps ? "Full contrast" : "These parameters"));
    }
    double[] thresholds =
        DoubleStream.of(cycle.suppressionThreshold(), cycle.breakthroughThreshold())
            .filter(along.range()::contains)
            .toArray();
    if (ramps && thresholds.length > 0) {
      marks.add(Layer.atX(Ink.BREAKTHROUGH, thresholds).named("The ramp's thresholds"));
    }
    return marks;
  }

  private static Curve curve(BifurcationDiagram diagram, boolean stable) {
    DoubleStream.Builder coordinates = DoubleStream.builder();
    for (Branch branch : diagram.equilibria().branches()) {
      for (Branch.Point point : branch.points()) {
        boolean drawn = point.isStable() == stable;
        coordinates.add(point.value()).add(drawn ? BifurcationTables.lead(point) : Double.NaN);
      }
      coordinates.add(Double.NaN).add(Double.NaN);
    }
    return Curve.through(coordinates.build().toArray());
  }

  private static List<Layer> points(BifurcationDiagram diagram) {
    List<Layer> layers = new ArrayList<>();
    for (Bifurcation.Kind kind : Bifurcation.Kind.values()) {
      List<Branch.Point> points =
          diagram.equilibria().bifurcations().stream()
              .filter(each -> each.kind() == kind)
              .map(Bifurcation::point)
              .toList();
      Layer dots =
          Layer.dots(
              Ink.STRONG,
              points.stream().mapToDouble(Branch.Point::value).toArray(),
              points.stream().mapToDouble(BifurcationTables::lead).toArray());
      if (!points.isEmpty()) {
        layers.add(styled(dots, kind).named(kind.title()));
      }
    }
    return layers;
  }

  private static Layer styled(Layer dots, Bifurcation.Kind kind) {
    return switch (kind) {
      case HOPF -> dots;
      case FOLD -> dots.marked(Marker.SQUARE);
      case PITCHFORK -> dots.marked(Marker.DIAMOND).hollow();
      case BRANCH_POINT -> dots.marked(Marker.CROSS);
      case BORDER -> dots.marked(Marker.SQUARE).hollow();
    };
  }

  /** Suppression is dashed, since with equal drives it lies on dominance. */
  private static List<Layer> durations(
      BifurcationDiagram diagram, Ink ink, ToDoubleFunction<Cycle> ms, String name) {
    double[] x = diagram.samples().stream().mapToDouble(BifurcationDiagram.Sample::value).toArray();
    double[] y =
        diagram.samples().stream()
            .mapToDouble(each -> ms.applyAsDouble(each.cycle()) / 1000)
            .toArray();
    Layer line = Layer.line(ink, x, y).named(name);
    Layer dots = Layer.dots(ink, x, y).named(name);
    return ink == Ink.SUPPRESSION
        ? List.of(line.dashed(), dots.thin())
        : List.of(line, dots.hollow());
  }
}
