package org.rivalry.explore.regimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Panel;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Population;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Switch;
import org.rivalry.explore.axes.ModelAxes;

/** The four regimes over two parameters, with their boundaries and the cycle. */
public final class RegimeFigure {
  /** The least share of the plane that has room for a numeral. */
  private static final double LABELLED = 0.008;

  private RegimeFigure() {}

  public static Figure of(RegimePlane plane, Cycle cycle) {
    String where =
        plane.isDrive(plane.x()) || plane.isDrive(plane.y())
            ? ModelAxes.hasThresholds(plane.setup())
                ? "The contrast ramp carries the model back and forth along the bar, between its two thresholds."
                : ""
            : ModelAxes.worded(plane.setup(), "The target's drive S is held at ")
                + Numbers.forPeople(plane.stimulus(), 3)
                + ".";
    return Figure.of("regime-diagram", "Regime diagram", panel(plane, cycle))
        .withSize(520, 440)
        .withCaption(
            "A population escapes if its rival's adaptation alone lets it take over. " + where);
  }

  public static Panel panel(RegimePlane plane, Cycle cycle) {
    return axes(plane)
        .with(shading(plane))
        .with(boundaries(plane))
        .with(operatingPoint(plane, cycle));
  }

  /** An empty panel over the plane. */
  public static Panel axes(RegimePlane plane) {
    return Panel.of(axis(plane, plane.x()), axis(plane, plane.y()));
  }

  private static List<Layer> shading(RegimePlane plane) {
    List<Layer> fills = new ArrayList<>();
    List<Layer> labels = new ArrayList<>();
    for (Regime regime : Regime.values()) {
      shade(
          plane.area(regime),
          ink(regime),
          regime.id() + ": " + ModelAxes.worded(plane.setup(), regime.title()),
          regime.id(),
          fills,
          labels);
    }
    shade(plane.areaWithoutWinner(), Ink.FAINT, "no winner", "no winner", fills, labels);
    fills.addAll(labels);
    return fills;
  }

  public static List<Layer> boundaries(RegimePlane plane) {
    return Arrays.stream(Population.values())
        .map(
            each ->
                ModelAxes.line(ModelAxes.ink(each), plane.boundary(each))
                    .named(ModelAxes.name(plane.setup(), each) + "'s escape boundary")
                    .unlisted())
        .toList();
  }

  /** The parameters' own place on the plane, and the cycle if the target's drive is an axis. */
  public static List<Layer> operatingPoint(RegimePlane plane, Cycle cycle) {
    double x = plane.setup().get(plane.x().parameter().id());
    double y = plane.setup().get(plane.y().parameter().id());
    boolean across = plane.isDrive(plane.x());
    boolean hasDrive = across || plane.isDrive(plane.y());
    List<Layer> layers = new ArrayList<>();
    if (hasDrive && Double.isFinite(cycle.depth())) {
      double[] thresholds = {cycle.suppressionThreshold(), cycle.breakthroughThreshold()};
      double[] xs = across ? thresholds : new double[] {x, x};
      double[] ys = across ? new double[] {y, y} : thresholds;
      layers.add(Layer.line(Ink.STRONG, xs, ys).thick().named("Cycle").unlisted());
      for (Switch.Kind kind : Switch.Kind.values()) {
        layers.add(
            ModelAxes.switchMarks(
                    kind, new double[] {xs[kind.ordinal()]}, new double[] {ys[kind.ordinal()]})
                .thick());
      }
    }
    boolean once = plane.setup().yields() == Schedule.Yield.WAIT;
    if (hasDrive && once && Double.isFinite(cycle.breakthroughThreshold())) {
      double threshold = cycle.breakthroughThreshold();
      layers.add(
          ModelAxes.switchMarks(
                  Switch.Kind.BREAKTHROUGH,
                  new double[] {across ? threshold : x},
                  new double[] {across ? y : threshold})
              .thick());
    }
    // A trial that ends at its breakthrough may start far below the drive of full contrast.
    layers.add(
        Layer.dot(Ink.STRONG, x, y)
            .thick()
            .hollow()
            .named(hasDrive && !once ? "Start" : "These parameters"));
    return layers;
  }

  public static Ink ink(Regime regime) {
    return switch (regime) {
      case I -> Ink.REGIME_I;
      case II -> Ink.REGIME_II;
      case III -> Ink.REGIME_III;
      case IV -> Ink.REGIME_IV;
    };
  }

  private static void shade(
      RegimePlane.Area area,
      Ink ink,
      String name,
      String label,
      List<Layer> fills,
      List<Layer> labels) {
    if (area.share() > 0) {
      fills.add(Layer.polygon(ink, area.outline().x(), area.outline().y()).named(name));
    }
    if (area.share() > LABELLED) {
      labels.add(Layer.text(Ink.STRONG, label, area.centreX(), area.centreY()).thick());
    }
  }

  private static Axis axis(RegimePlane plane, RegimePlane.Span span) {
    Axis axis =
        plane.isDrive(span)
            ? ModelAxes.drive(plane.setup())
            : ModelAxes.parameter(plane.setup(), span.parameter());
    return axis.between(span.range().min(), span.range().max());
  }
}
