package org.rivalry.explore.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Status;
import org.rivalry.explore.trials.Percepts;
import org.rivalry.explore.trials.Pool;

/**
 * What a sweep finds at one cell.
 *
 * @param spread the values of {@link Pool#COLUMNS}; empty unless the sweep has noise
 * @param percepts empty unless the sweep has presentations
 */
public record CellResult(Cycle cycle, List<Object> spread, Optional<Percepts> percepts) {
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

  /** Whether it has neither a duration nor a percept. */
  boolean isEmpty() {
    return Double.isNaN(cycle.durationMs()) && Double.isNaN(percept(Percepts::targetShare));
  }

  double percept(ToDoubleFunction<Percepts> value) {
    return value.applyAsDouble(percepts.orElse(Percepts.NONE));
  }

  List<Object> cells() {
    List<Object> cells = new ArrayList<>(cycle.cells());
    cells.addAll(spread);
    percepts.ifPresent(each -> cells.addAll(each.cells()));
    return cells;
  }

  /**
   * Reads a line of a sweep's table, and gives nothing if it is not a whole row. No cell needs
   * quotes.
   */
  static Optional<CellResult> parse(String line, Sweep sweep) {
    String[] fields = line.split(",", -1);
    int axes = sweep.grid().axes().size();
    int end = axes + Cycle.COLUMNS.size();
    int spreadEnd = end + (sweep.isNoisy() ? Pool.COLUMNS.size() : 0);
    if (fields.length
        != spreadEnd + (sweep.hasPresentations() ? Percepts.NONE.cells().size() : 0)) {
      return Optional.empty();
    }
    try {
      List<Object> spread =
          Arrays.stream(fields, end, spreadEnd).<Object>map(CellResult::number).toList();
      Optional<Percepts> percepts =
          sweep.hasPresentations()
              ? Optional.of(new Percepts(number(fields[spreadEnd]), number(fields[spreadEnd + 1])))
              : Optional.empty();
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
          .map(cycle -> new CellResult(cycle, spread, percepts));
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static double number(String field) {
    return field.isEmpty() ? Double.NaN : Double.parseDouble(field);
  }
}
