package org.rivalry.views.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.figure.Panel;
import org.rivalry.charts.figure.Trait;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.theory.TheoryTask;

/** Lays the curves of earlier parameters under those of the current ones. */
public final class Pinned {
  /** As many as there are styles of line to tell them apart. */
  public static final int MOST = 3;

  private static final int MOST_DIFFERENCES = 3;

  private Pinned() {}

  /** Names pinned parameters by how they differ from the current ones, such as {@code a = 3.4}. */
  public static String label(Experiment pinned, Experiment current) {
    return named("Pinned", differences(pinned, current));
  }

  /** Names the current parameters by their own values of all that a pin differs in. */
  static String currentLabel(Experiment current, List<Experiment> pins) {
    return named(
        "Current",
        pins.stream().flatMap(pin -> differences(current, pin).stream()).distinct().toList());
  }

  private static List<String> differences(Experiment pinned, Experiment current) {
    Setup then = pinned.setup();
    Setup now = current.setup();
    List<String> differences = new ArrayList<>();
    if (!then.paradigm().id().equals(now.paradigm().id())) {
      differences.add(then.paradigm().id());
    }
    if (then.model().id().equals(now.model().id())) {
      then.adjustableParameters().stream()
          .filter(
              each ->
                  now.parameters().stream().anyMatch(other -> other.id().equals(each.id()))
                      && then.get(each.id()) != now.get(each.id())
                      && now.constraintOn(each.id()).isEmpty())
          .forEach(each -> differences.add(each.symbol() + " = " + value(then, each)));
    } else {
      differences.add(then.model().id());
    }
    if (pinned.simulation().method() != current.simulation().method()) {
      differences.add(pinned.simulation().method().id() + " solver");
    }
    if (pinned.simulation().contrastLimits() != current.simulation().contrastLimits()) {
      differences.add(
          pinned.simulation().contrastLimits() ? "contrast limits" : "no contrast limits");
    }
    if (then.isNoisy() && !pinned.simulation().seed().equals(current.simulation().seed())) {
      differences.add("seed " + pinned.simulation().seed().orElse(0));
    }
    if (!pinned.values().get(TheoryTask.DELAY).equals(current.values().get(TheoryTask.DELAY))) {
      differences.add("delay " + pinned.values().get(TheoryTask.DELAY).text());
    }
    return differences;
  }

  private static String named(String whose, List<String> differences) {
    return whose
        + (differences.isEmpty() ? "" : ": ")
        + differences.stream().limit(MOST_DIFFERENCES).collect(Collectors.joining(", "))
        + (differences.size() > MOST_DIFFERENCES ? ", …" : "");
  }

  /**
   * The current figure with the named lines and dots of a pinned one, faded, in each panel that has
   * the same axes. Fixed axes widen to hold both. Where a drive has its contrast opposite, a pin
   * with another full contrast is moved so that its dB read true.
   *
   * @param index which pin it is, from 0, which sets its style
   */
  public static Figure under(
      Figure current, Figure pinned, String currentLabel, String label, int index) {
    List<Panel> panels = new ArrayList<>();
    boolean listed = false;
    for (Panel panel : current.panels()) {
      Optional<Panel> twin =
          pinned.panels().stream()
              .filter(
                  each ->
                      each.x().label().equals(panel.x().label())
                          && each.y().label().equals(panel.y().label()))
              // Of several panels with the same axes, the one with the same title.
              .min(Comparator.comparing(each -> !each.title().equals(panel.title())));
      double acrossBy = twin.map(each -> shift(panel.x(), each.x())).orElse(0.0);
      double upBy = twin.map(each -> shift(panel.y(), each.y())).orElse(0.0);
      List<Layer> curves = new ArrayList<>();
      twin.ifPresent(
          each ->
              each.layers().stream()
                  .filter(Pinned::isCurve)
                  .forEach(
                      layer ->
                          curves.add(
                              styled(moved(layer, acrossBy, upBy), index)
                                  .named(layer.name() + " (" + label + ")")
                                  .unlisted())));
      if (curves.isEmpty()) {
        panels.add(panel);
        continue;
      }
      List<Layer> layers = new ArrayList<>(panel.layers());
      layers.addAll((int) layers.stream().takeWhile(layer -> !isCurve(layer)).count(), curves);
      if (!listed) {
        layers.add(Layer.line(Ink.STRONG, new double[0], new double[0]).named(currentLabel));
        layers.add(
            styled(Layer.line(Ink.STRONG, new double[0], new double[0]), index)
                .named(acrossBy == 0 && upBy == 0 ? label : label + " (placed by its dB)"));
        listed = true;
      }
      panels.add(
          panel
              .withOnly(layers)
              .withAxes(widened(panel.x(), twin.get().x()), widened(panel.y(), twin.get().y())));
    }
    return current.withPanels(panels);
  }

  private static String value(Setup setup, Parameter parameter) {
    double value = setup.get(parameter.id());
    return parameter.id().equals(setup.model().roles().rate())
        ? Numbers.forPeople(Decibels.perSecond(value)) + " dB/s"
        : (Numbers.forPeople(value) + " " + (value == 0 ? "" : parameter.unit())).strip();
  }

  private static boolean isCurve(Layer layer) {
    return !layer.name().isEmpty()
        && (layer.marks() instanceof Marks.Line || layer.marks() instanceof Marks.Dots);
  }

  private static Layer styled(Layer layer, int index) {
    Set<Trait> traits = new HashSet<>(layer.traits());
    traits.removeAll(Set.of(Trait.ARROWS, Trait.THICK));
    Layer faded =
        new Layer(layer.marks(), layer.name(), layer.ink(), layer.marker(), traits).faded();
    return switch (index % MOST) {
      case 0 -> faded;
      case 1 -> faded.dashed();
      default -> faded.dotted();
    };
  }

  private static Axis widened(Axis axis, Axis other) {
    double shift = shift(axis, other);
    return axis.between(
        Math.min(axis.from(), other.from() + shift), Math.max(axis.to(), other.to() + shift));
  }

  private static double shift(Axis axis, Axis other) {
    return axis.second()
        .flatMap(own -> other.second().map(pin -> (pin.offset() - own.offset()) / own.slope()))
        .orElse(0.0);
  }

  private static Layer moved(Layer layer, double across, double up) {
    Marks marks = layer.marks();
    if (marks instanceof Marks.Line line) {
      marks = new Marks.Line(plus(line.x(), across), plus(line.y(), up));
    } else if (marks instanceof Marks.Dots dots) {
      marks =
          new Marks.Dots(
              plus(dots.x(), across),
              plus(dots.y(), up),
              plus(dots.xLow(), across),
              plus(dots.xHigh(), across),
              plus(dots.yLow(), up),
              plus(dots.yHigh(), up));
    }
    return new Layer(marks, layer.name(), layer.ink(), layer.marker(), layer.traits());
  }

  private static double[] plus(double[] values, double shift) {
    return shift == 0 ? values : Arrays.stream(values).map(each -> each + shift).toArray();
  }
}
