package org.rivalry.explore.axes;

import java.util.List;
import java.util.stream.Stream;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Grid;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.charts.figure.Marker;
import org.rivalry.charts.style.Axes;
import org.rivalry.common.text.Wording;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.ImageNames;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Population;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Target;

/** The axes and colours that the model's figures share. */
public final class ModelAxes {

  private ModelAxes() {}

  /** The target's drive in the model's units, with its contrast in dB opposite. */
  public static Axis drive(Setup setup) {
    return Axis.of(worded(setup, "Target drive S"))
        .withSecond("Contrast (dB)", Decibels.of(1), -Decibels.of(setup.fullContrast()));
  }

  /** A parameter in the model's units; the rate has dB/s opposite. */
  public static Axis parameter(Setup setup, Parameter parameter) {
    Axis axis =
        Axis.of(
            label(setup, parameter)
                + (parameter.unit().isEmpty() ? "" : " (" + parameter.unit() + ")"));
    return parameter.id().equals(setup.model().roles().rate())
        ? axis.withSecond(Axes.RATE.label(), Decibels.perSecond(1), 0)
        : axis;
  }

  /** Whether the target's contrast is ramped, so that its values at the switches are thresholds. */
  public static boolean hasThresholds(Setup setup) {
    return setup.yields() != Schedule.Yield.PRESENTATIONS
        && (setup.rate() > 0
            || setup.schedule().phases().stream()
                .anyMatch(
                    phase ->
                        phase.target() instanceof Target.Ramp ramp
                            ? ramp.rate() != 0
                            : phase.until().isPresent()
                                && !(phase.target() instanceof Target.Steady)));
  }

  /** A parameter's name and symbol. A paradigm's id is a word, which would only repeat the name. */
  public static String label(Setup setup, Parameter parameter) {
    return parameter.symbol().equalsIgnoreCase(parameter.name())
            || parameter.symbol().equals(parameter.id())
                && setup.paradigm().parameters(setup.model()).contains(parameter)
        ? parameter.name()
        : parameter.name() + " " + parameter.symbol();
  }

  public static Ink ink(Population population) {
    return population == Population.MASK ? Ink.MASK : Ink.TARGET;
  }

  /** Our own words about a mask and a target, as the setup's paradigm names its images. */
  public static String worded(Setup setup, String text) {
    return ImageNames.of(setup.paradigm()).worded(text);
  }

  public static String name(Setup setup, Population population) {
    return Wording.capitalised(ImageNames.of(setup.paradigm()).name(population));
  }

  /** The name of the periods in which the target is seen. */
  public static String dominance(Setup setup) {
    return isPlainRivalry(setup) ? "Second image seen" : "Dominance";
  }

  /** The name of the periods in which the mask is seen. */
  public static String suppression(Setup setup) {
    return isPlainRivalry(setup) ? "First image seen" : "Suppression";
  }

  public static String name(Setup setup, Switch.Kind kind) {
    if (!isPlainRivalry(setup)) {
      return Wording.capitalised(kind.id());
    }
    return kind == Switch.Kind.SUPPRESSION ? "To the first image" : "To the second image";
  }

  private static boolean isPlainRivalry(Setup setup) {
    return ImageNames.of(setup.paradigm()) == ImageNames.FIRST_AND_SECOND;
  }

  /** A map of what became of each cell's cycle. Those that have a value share a colour. */
  public static Layer statuses(Grid grid, List<Cycle> cycles) {
    return Layer.categories(
            grid,
            cycles.stream().mapToInt(each -> each.status().ordinal()).toArray(),
            Stream.of(Status.values()).map(Status::id).toList(),
            Stream.of(Status.values()).map(ModelAxes::ink).toList())
        .named("Status");
  }

  public static Ink ink(Status status) {
    return switch (status) {
      case PERIODIC, NOISY, BREAKTHROUGH, PRESENTATIONS -> Ink.SERIES_6;
      case MULTI_PERIOD -> Ink.SERIES_4;
      case NO_SWITCH -> Ink.FAINT;
      case FUSION -> Ink.SERIES_3;
      case DIVERGED -> Ink.SERIES_7;
      case UNSETTLED, AVERAGED -> Ink.SERIES_5;
      case TOO_STIFF -> Ink.NEUTRAL;
      case INVALID -> Ink.SERIES_2;
    };
  }

  public static Layer line(Ink ink, Curve curve) {
    return Layer.line(ink, curve.x(), curve.y());
  }

  /** Triangles that point the way the percept goes: down at suppression, up at breakthrough. */
  public static Layer switchMarks(Switch.Kind kind, double[] x, double[] y) {
    return kind == Switch.Kind.SUPPRESSION
        ? Layer.dots(Ink.SUPPRESSION, x, y).marked(Marker.TRIANGLE_DOWN).named("Suppression")
        : Layer.dots(Ink.BREAKTHROUGH, x, y).marked(Marker.TRIANGLE_UP).named("Breakthrough");
  }
}
