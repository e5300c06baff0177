package org.rivalry.explore.simulate;

import java.util.List;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Panel;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Population;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.explore.axes.ModelAxes;

/** The two rates against each other at one moment, with their nullclines and equilibria. */
public final class PhasePlaneFigure {
  private PhasePlaneFigure() {}

  public static Figure of(PhasePlane plane) {
    double from = -plane.extent() / 25;
    double[] now = plane.now().state();
    Panel panel =
        Panel.of(
            Axis.of("Mask's rate E_{M}").between(from, plane.extent()),
            Axis.of("Target's rate E_{S}").between(from, plane.extent()),
            Layer.line(
                    Ink.NEUTRAL,
                    plane.trail().variable(MinimalEquations.E_M),
                    plane.trail().variable(MinimalEquations.E_S))
                .thin()
                .arrows()
                .named("Path"),
            ModelAxes.line(Ink.MASK, plane.nullcline(Population.MASK)).named("E_{M} nullcline"),
            ModelAxes.line(Ink.TARGET, plane.nullcline(Population.TARGET)).named("E_{S} nullcline"),
            equilibria(plane, true).named("Stable"),
            equilibria(plane, false).hollow().named("Unstable"),
            Layer.dot(Ink.BREAKTHROUGH, now[MinimalEquations.E_M], now[MinimalEquations.E_S])
                .marked(Marker.DIAMOND)
                .named("Now"));
    return Figure.of("phase-plane", "Phase plane", panel)
        .withSize(420, 420)
        .withCaption(
            "At "
                + Numbers.forPeople(plane.now().timeMs() / 1000)
                + " s, with adaptation and contrast frozen. "
                + "The percept switches when the stable point that holds the state meets the unstable one.");
  }

  private static Layer equilibria(PhasePlane plane, boolean stable) {
    List<PhasePlane.Equilibrium> points =
        plane.equilibria().stream().filter(each -> each.stable() == stable).toList();
    return Layer.dots(
            Ink.STRONG,
            points.stream().mapToDouble(PhasePlane.Equilibrium::eM).toArray(),
            points.stream().mapToDouble(PhasePlane.Equilibrium::eS).toArray())
        .thick();
  }
}
