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
