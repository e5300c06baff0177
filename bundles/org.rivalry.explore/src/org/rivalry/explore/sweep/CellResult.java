package org.rivalry.explore.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Status;
import org.rivalry.explore.trials.Pool;

/**
 * What a sweep finds at one cell.
 *
 * @param spread the values of {@link Pool#COLUMNS}; empty unless the sweep has noise
 */
public record CellResult(Cycle cycle, List<Object> spread) {
  /** The mean of the two durations' coefficients of variation, or the only one; else NaN. */
  public double cv() {
    return cv(spread);
  }

  static double cv(List<Object> spread) {
    return IntStream.range(0, spread.size())
        .filter(i -> Pool.COLUMNS.get(i).key().endsWith("_cv"))
        .mapToDouble(i -> (Double) spread.get(i))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  List<Object> cells() {
    return spread.isEmpty()
        ? cycle.cells()
        : Stream.concat(cycle.cells().stream(), spread.stream()).toList();
  }

  /**
   * Reads a line of a sweep's table, and gives nothing if it is not a whole row. No cell needs
   * quotes.
   */
  static Optional<CellResult> parse(String line, Sweep sweep) {
    String[] fields = line.split(",", -1);
    int axes = sweep.grid().axes().size();
    int end = axes + Cycle.COLUMNS.size();
    if (fields.length != end + (sweep.isNoisy() ? Pool.COLUMNS.size() : 0)) {
      return Optional.empty();
    }
    try {
      List<Object> spread =
          Arrays.stream(fields, end, fields.length).<Object>map(CellResult::number).toList();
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
                      number(fields[end - 1])))
          .map(cycle -> new CellResult(cycle, spread));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static double number(String field) {
    return field.isEmpty() ? Double.NaN : Double.parseDouble(field);
  }
}
