package org.rivalry.fitting;

import java.util.List;
import java.util.stream.Stream;

/**
 * One model, with one choice of free parameters, fitted to the group and to each of its parts.
 *
 * @param label the model and its free parameters
 * @param independent how many of the group's goals it can set apart from each other
 */
public record ModelFit(
    String label, Space space, int independent, Fitted group, List<Fitted> parts) {
  /** The group, then the parts. */
  public List<Fitted> all() {
    return Stream.concat(Stream.of(group), parts.stream()).toList();
  }

  /** The parts' losses together; NaN if there are no parts, or one has no fit. */
  public double partsLoss() {
    return parts.isEmpty() ? Double.NaN : parts.stream().mapToDouble(Fitted::loss).sum();
  }

  /** The values of each fit that exists. */
  public List<FittedValues> values() {
    return all().stream()
        .filter(Fitted::exists)
        .map(
            each ->
                new FittedValues(
                    each.sample().name(), space, space.setup(each.values()), each.startingDrive()))
        .toList();
  }
}
