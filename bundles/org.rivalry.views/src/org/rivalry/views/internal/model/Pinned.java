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
  public static final int MAX_PINS = 3;

  private static final int MAX_DIFFERENCES = 3;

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
    Setup before = pinned.setup();
    Setup now = current.setup();
    List<String> differences = new ArrayList<>();
    if (!before.paradigm().id().equals(now.paradigm().id())) {
      differences.add(before.paradigm().id());
    }
    if (before.model().id().equals(now.model().id())) {
      before.adjustableParameters().stream()
          .filter(
              each ->
                  now.parameters().stream().anyMatch(other -> other.id().equals(each.id()))
                      && before.get(each.id()) != now.get(each.id())
                      && now.constraintOn(each.id()).isEmpty())
          .forEach(each -> differences.add(each.symbol() + " = " + value(before, each)));
    } else {
      differences.add(before.model().id());
    }
    if (pinned.simulation().method() != current.simulation().method()) {
      differences.add(pinned.simulation().method().id() + " solver");
    }
    if (pinned.simulation().contrastLimits() != current.simulation().contrastLimits()) {
      differences.add(
          pinned.simulation().contrastLimits() ? "contrast limits" : "no contrast limits");
    }
    if (before.isNoisy() && !pinned.simulation().seed().equals(current.simulation().seed())) {
      differences.add("seed " + pinned.simulation().seed().orElse(0));
    }
    if (!pinned.values().get(TheoryTask.DELAY).equals(current.values().get(TheoryTask.DELAY))) {
      differences.add("delay " + pinned.values().get(TheoryTask.DELAY).text());
    }
    return differences;
  }

  private static String named(String prefix, List<String> differences) {
    return prefix
        + (differences.isEmpty() ? "" : ": ")
        + differences.stream().limit(MAX_DIFFERENCES).collect(Collectors.joining(", "))
        + (differences.size() > MAX_DIFFERENCES ? ", …" : "");
  }

  /**
   * The current figure with the named lines and dots of a pinned one, faded, in each panel that has
   * the same axes. Fixed axes widen to hold both. Where a drive has its contrast opposite, a pin
   * with another full contrast is moved so that the dB axis holds for it too.
   *
   * @param index which pin it is, from 0, which sets its style
   */
  public static Figure under(
      Figure current, Figure pinned, String currentLabel, String label, int index) {
    List<Panel> panels = new ArrayList<>();
    boolean listed = false;
    for (Panel panel : current.panels()) {
      Optional<Panel> match =
          pinned.panels().stream()
              .filter(
                  each ->
                      each.x().label().equals(panel.x().label())
                          && each.y().label().equals(panel.y().label()))
              // Of several panels with the same axes, the one with the same title.
              .min(Comparator.comparing(each -> !each.title().equals(panel.title())));
      double dx = match.map(each -> shift(panel.x(), each.x())).orElse(0.0);
      double dy = match.map(each -> shift(panel.y(), each.y())).orElse(0.0);
      List<Layer> curves = new ArrayList<>();
      match.ifPresent(
          each ->
              each.layers().stream()
                  .filter(Pinned::isCurve)
                  .forEach(
                      layer ->
                          curves.add(
                              styled(moved(layer, dx, dy), index)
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
                .named(dx == 0 && dy == 0 ? label : label + " (aligned by contrast)"));
        listed = true;
      }
      panels.add(
          panel
              .withOnly(layers)
              .withAxes(widened(panel.x(), match.get().x()), widened(panel.y(), match.get().y())));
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
    return switch (index % MAX_PINS) {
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

  private static Layer moved(Layer layer, double dx, double dy) {
    Marks marks = layer.marks();
    if (marks instanceof Marks.Line line) {
      marks = new Marks.Line(plus(line.x(), dx), plus(line.y(), dy));
    } else if (marks instanceof Marks.Dots dots) {
      marks =
          new Marks.Dots(
              plus(dots.x(), dx),
              plus(dots.y(), dy),
              plus(dots.xLow(), dx),
              plus(dots.xHigh(), dx),
              plus(dots.yLow(), dy),
              plus(dots.yHigh(), dy));
    }
    return new Layer(marks, layer.name(), layer.ink(), layer.marker(), layer.traits());
  }

  private static double[] plus(double[] values, double shift) {
    return shift == 0 ? values : Arrays.stream(values).map(each -> each + shift).toArray();
  }
}
