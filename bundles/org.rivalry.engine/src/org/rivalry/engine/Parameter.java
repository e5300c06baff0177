package org.rivalry.engine;

import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;

/**
 * What a model says about one of its parameters. Forms, axes and checks are built from this.
 *
 * @param id its name in files and commands
 * @param symbol its symbol, with a subscript written as in {@code g_{M}}
 * @param name a few words for a label
 * @param unit empty if it has none
 * @param allowed the values that are accepted
 * @param usual the span of a slider or an axis
 */
public record Parameter(
    String id,
    String symbol,
    String name,
    String unit,
    String help,
    double defaultValue,
    Range allowed,
    Range usual) {

  /** One with no unit and no help yet, whose allowed values are also the span of its slider. */
  public static Parameter of(
      String id, String symbol, String name, double defaultValue, double min, double max) {
    return new Parameter(
        id, symbol, name, "", "", defaultValue, new Range(min, max), new Range(min, max));
  }

  /** The rate of the target's contrast, which every model needs: 4.2 dB/s unless it is changed. */
  public static Parameter contrastRate(String id) {
    return new Parameter(
        id,
        "γ",
        "Contrast rate",
        "1/ms",
        "How fast the target's contrast falls while seen and rises while not.",
        4.2e-5,
        new Range(0, 0.01),
        new Range(0, 1e-4));
  }

  /** With the unit {@code ms}, a user can also give it in seconds. */
  public Parameter withUnit(String other) {
    return new Parameter(id, symbol, name, other, help, defaultValue, allowed, usual);
  }

  public Parameter withHelp(String other) {
    return new Parameter(id, symbol, name, unit, other, defaultValue, allowed, usual);
  }

  /** Accepts values beyond the span of its slider. */
  public Parameter withAllowed(double min, double max) {
    return new Parameter(id, symbol, name, unit, help, defaultValue, new Range(min, max), usual);
  }

  /** Returns the value, or throws {@link BadInputException} if it is not allowed. */
  public double checked(double value) {
    if (!allowed.contains(value)) {
      throw new BadInputException(
          "",
          id + " cannot be " + (Double.isFinite(value) ? Numbers.forFile(value) : value) + ".",
          "Give a number from "
              + Numbers.forFile(allowed.min())
              + " to "
              + Numbers.forFile(allowed.max())
              + (unit.isEmpty() ? "" : " (in " + unit + ")")
              + ".");
    }
    return value;
  }
}
