package org.rivalry.explore.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.figure.Panel;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Variable;
import org.rivalry.explore.axes.ModelAxes;

/**
 * The two rates against each other at one moment, with their nullclines and equilibria. A model
 * with a single rate has that rate's change in place of a second.
 */
public final class PhasePlaneFigure {
  private PhasePlaneFigure() {}

  public static Figure of(PhasePlane plane) {
    Panel panel =
        (plane.rates().length == 1 ? line(plane) : nullclines(plane))
            .with(
                dots(plane, Ink.STRONG, equilibria(plane, true)).thick().named("Stable"),
                dots(plane, Ink.STRONG, equilibria(plane, false))
                    .thick()
                    .hollow()
                    .named("Unstable"),
                dots(plane, Ink.BREAKTHROUGH, List.of(plane.now().state()))
                    .marked(Marker.DIAMOND)
                    .named("Now"));
    return Figure.of("phase-plane", "Phase plane", panel)
        .withSize(420, 420)
        .withCaption(caption(plane));
  }

  private static Panel nullclines(PhasePlane plane) {
    int[] rates = plane.rates();
    Setup setup = plane.trajectory().trial().setup();
    return Panel.of(
        axis(plane, ModelAxes.worded(setup, "Mask's rate ") + symbol(plane, 0)),
        axis(plane, ModelAxes.worded(setup, "Target's rate ") + symbol(plane, 1)),
        Layer.line(
                Ink.NEUTRAL,
                plane.trajectory().variable(rates[0]),
                plane.trajectory().variable(rates[1]))
            .thin()
            .arrows()
            .named("Path"),
        ModelAxes.line(Ink.MASK, plane.curves().get(0)).named(symbol(plane, 0) + " nullcline"),
        ModelAxes.line(Ink.TARGET, plane.curves().get(1)).named(symbol(plane, 1) + " nullcline"));
  }

  private static Panel line(PhasePlane plane) {
    String change = "Change of " + symbol(plane, 0);
    return Panel.of(
        axis(plane, symbol(plane, 0)),
        Axis.of(change + " (1/s)"),
        Layer.atY(Ink.NEUTRAL, 0),
        ModelAxes.line(Ink.TARGET, plane.curves().get(0)).named(change).unlisted());
  }

  private static String caption(PhasePlane plane) {
    List<Variable> variables = variables(plane);
    List<Integer> fast =
        IntStream.concat(Arrays.stream(plane.rates()), Arrays.stream(plane.quasiSteady()))
            .boxed()
            .toList();
    String frozen =
        quantities(variables, IntStream.range(0, variables.size()).filter(k -> !fast.contains(k)));
    String following = quantities(variables, Arrays.stream(plane.quasiSteady()));
    return "At "
        + Numbers.forPeople(plane.now().timeMs() / 1000)
        + " s. Frozen: "
        + (frozen.isEmpty() ? "" : frozen + ", ")
        + "contrast. "
        + (following.isEmpty() ? "" : "At quasi-steady state: " + following + ". ")
        + "The percept switches when the state loses its stable equilibrium.";
  }

  private static String quantities(List<Variable> variables, IntStream places) {
    return places
        .mapToObj(k -> variables.get(k).quantity())
        .map(name -> name.matches("\\p{Lu}\\p{Ll}{2}.*") ? name.toLowerCase(Locale.ROOT) : name)
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static List<Variable> variables(PhasePlane plane) {
    return plane.trajectory().trial().setup().model().variables();
  }

  private static String symbol(PhasePlane plane, int axis) {
    return variables(plane).get(plane.rates()[axis]).symbol();
  }

  private static Axis axis(PhasePlane plane, String label) {
    return Axis.of(label).between(plane.range().min(), plane.range().max());
  }

  private static List<double[]> equilibria(PhasePlane plane, boolean stable) {
    return plane.equilibria().stream()
        .filter(each -> each.stable() == stable)
        .map(PhasePlane.Equilibrium::state)
        .toList();
  }

  private static Layer dots(PhasePlane plane, Ink ink, List<double[]> states) {
    int[] rates = plane.rates();
    return Layer.dots(
        ink,
        states.stream().mapToDouble(state -> state[rates[0]]).toArray(),
        states.stream().mapToDouble(state -> rates.length == 1 ? 0 : state[rates[1]]).toArray());
  }
}
