package org.rivalry.analysis.sweep;

import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Status;

/** Reads the cycle back from the end of a line of a sweep's table. */
final class CycleLine {
  private CycleLine() {}

  /** Gives nothing if the line is not a whole row. No cell of a sweep needs quotes. */
  static Optional<Cycle> parse(String line, int axes) {
    String[] fields = line.split(",", -1);
    if (fields.length != axes + Cycle.COLUMNS.size()) {
      return Optional.empty();
    }
    try {
      return Stream.of(Status.values())
          .filter(status -> status.id().equals(fields[axes]))
          .findFirst()
          .map(
              status ->
                  new Cycle(
                      status,
                      number(fields[axes + 1]),
                      number(fields[axes + 2]),
                      number(fields[axes + 3]),
                      number(fields[axes + 4]),
                      number(fields[fields.length - 1])));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static double number(String field) {
    return field.isEmpty() ? Double.NaN : Double.parseDouble(field);
  }
}
