package org.rivalry.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.engine.Range;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;

/**
 * The setups that a fit may choose among. A search moves in a unit cube, whose side is logarithmic
 * for a parameter whose bounds are a factor of ten or more apart.
 *
 * @param base holds the parameters that are not free
 * @param equalDrives whether the target's drive follows the mask's
 */
public record Space(Setup base, List<FreeParameter> unknowns, boolean equalDrives) {
  public int size() {
    return unknowns.size();
  }

  public List<String> ids() {
    return unknowns.stream().map(FreeParameter::id).toList();
  }

  /** The model and its free parameters. */
  public String label() {
    return base.model().id() + " (" + String.join(", ", ids()) + ")";
  }

  /** The same with one more parameter free, within its usual bounds. */
  public Space freeing(String id) {
    return new Space(
        base,
        Stream.concat(
                unknowns.stream(),
                Stream.of(FreeParameter.of(base, id, FreeParameter.usualBounds(base, id))))
            .toList(),
        equalDrives);
  }

  public boolean isLogarithmic(int index) {
    return isLogarithmic(unknowns.get(index).bounds());
  }

  /** The setup with the free parameters at some values. */
  public Setup setup(double[] values) {
    Setup setup = base;
    for (int i = 0; i < values.length; i++) {
      setup = setup.with(unknowns.get(i).id(), values[i]);
    }
    Roles roles = base.model().roles();
    return equalDrives ? setup.with(roles.targetDrive(), setup.get(roles.maskDrive())) : setup;
  }

  /** The base's own values, brought within the bounds. */
  public double[] own() {
    return unknowns.stream()
        .mapToDouble(each -> each.bounds().clamp(base.get(each.id())))
        .toArray();
  }

  public boolean isNoisy() {
    double[] ones = new double[size()];
    Arrays.fill(ones, 1);
    return isNoisyAt(values(ones)) || isNoisyAt(own());
  }

  private boolean isNoisyAt(double[] values) {
    try {
      return setup(values).isNoisy();
    } catch (PluginException e) {
      // The search will meet this failure again, and tell of it.
      return false;
    }
  }

  public double[] values(double[] unit) {
    return IntStream.range(0, size()).mapToDouble(i -> value(i, unit[i])).toArray();
  }

  public double value(int index, double unit) {
    Range bounds = unknowns.get(index).bounds();
    if (unit <= 0 || unit >= 1) {
      return unit <= 0 ? bounds.min() : bounds.max();
    }
    return bounds.clamp(
        isLogarithmic(bounds)
            ? bounds.min() * StrictMath.pow(bounds.max() / bounds.min(), unit)
            : bounds.at(unit));
  }

  public double[] unit(double[] values) {
    return IntStream.range(0, size())
        .mapToDouble(i -> unit(unknowns.get(i).bounds(), values[i]))
        .toArray();
  }

  private static double unit(Range bounds, double value) {
    if (bounds.min() == bounds.max()) {
      return 0.5;
    }
    return isLogarithmic(bounds)
        ? StrictMath.log(value / bounds.min()) / StrictMath.log(bounds.max() / bounds.min())
        : (value - bounds.min()) / (bounds.max() - bounds.min());
  }

  private static boolean isLogarithmic(Range bounds) {
    return bounds.min() > 0 && bounds.max() >= 10 * bounds.min();
  }
}
