package org.rivalry.views.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;

/** Chooses the parameters and the ranges of the regime diagram's axes. */
final class PlaneAxes {
  private static final double RELATIVE_SPAN = 0.5;

  /** The target starts at full contrast and works below that. */
  private static final double DRIVE_SPAN_ABOVE = 0.2;

  private PlaneAxes() {}

  /**
   * Two different free parameters: the preferred ones, where the experiment has them. Failing that
   * the regimes go across the target's drive, and a simulated map, whose cycle does not depend on
   * where the drive starts, across the first parameter of the mask's own.
   */
  static List<Parameter> choose(Setup setup, List<String> preferred, boolean simulated) {
    List<String> free = setup.adjustableParameters().stream().map(Parameter::id).toList();
    if (free.size() < 2) {
      throw new BadInputException(
          "", "This model has fewer than two free parameters.", "A diagram needs two.");
    }
    Roles roles = setup.model().roles();
    Stream<String> twins =
        roles.twins().entrySet().stream()
            .sorted(Map.Entry.comparingByKey())
            .flatMap(twin -> Stream.of(twin.getKey(), twin.getValue()));
    List<String> others =
        Stream.concat(free.stream().filter(id -> !id.equals(roles.targetDrive())), free.stream())
            .toList();
    String x =
        Stream.of(
                Stream.of(preferred.get(0)),
                simulated ? twins : Stream.of(roles.targetDrive()),
                others.stream())
            .flatMap(ids -> ids)
            .filter(free::contains)
            .findFirst()
            .orElseThrow();
    String y =
        Stream.concat(Stream.of(preferred.get(1)), others.stream())
            .filter(id -> free.contains(id) && !id.equals(x))
            .findFirst()
            .orElseThrow();
    return List.of(setup.parameter(x), setup.parameter(y));
  }

  /**
   * A range around the parameter's default, widened in large steps to hold some values. So it
   * stands still while a slider moves, and the eye sees the cycle move and not the axes.
   */
  static Range around(Setup setup, Parameter parameter, DoubleStream values) {
    double centre = parameter.defaultValue();
    boolean drive = parameter.id().equals(setup.model().roles().targetDrive());
    Range near =
        new Range(
            centre - RELATIVE_SPAN * Math.abs(centre),
            centre + (drive ? DRIVE_SPAN_ABOVE : RELATIVE_SPAN) * Math.abs(centre));
    Range usual = parameter.usual();
    Range base = near.max() - near.min() < (usual.max() - usual.min()) / 6 ? usual : near;
    double step = (base.max() - base.min()) / 2;
    double margin = step / 20;
    DoubleSummaryStatistics extent = values.filter(Double::isFinite).summaryStatistics();
    double above = Math.max(0, Math.ceil((extent.getMax() + margin - base.max()) / step));
    // A drive's axis moves up whole, or it would reach hundreds of dB below the cycle.
    double below =
        !drive && base.min() == usual.min() && extent.getMin() >= usual.min()
            ? 0
            : Math.max(
                drive ? -above : 0, Math.ceil((base.min() + margin - extent.getMin()) / step));
    return allowed(parameter, base.min() - below * step, base.max() + above * step);
  }

  /** The part of a range that a parameter allows, or its usual range if there is no such part. */
  static Range allowed(Parameter parameter, double from, double to) {
    Range range =
        new Range(
            parameter.allowed().clamp(Numbers.tidy(from)),
            parameter.allowed().clamp(Numbers.tidy(to)));
    return range.max() > range.min() ? range : parameter.usual();
  }

  /** A dragged value, with no more digits than the pointer can tell apart. */
  static double rounded(Parameter parameter, double value, double axisLength) {
    int decimals = (int) Math.ceil(-Math.log10(axisLength / 150));
    return parameter
        .allowed()
        .clamp(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue());
  }
}
