package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Tells apart trials that have the same number, as when blocks are counted anew for each display.
 */
public final class TrialRestarts {
  private static final int SHORTEST_MEAN_TRIAL = 3;
  private static final double SHARE_WITH_SWITCHES = 0.9;

  /** Consecutive rows under one name, in which the time does not start again. */
  private record Piece(int from, int to, List<Object> identity) {}

  private final Rows rows;
  private final List<Piece> pieces = new ArrayList<>();

  private TrialRestarts(Rows rows, TrialKeys keys) {
    this.rows = rows;
    double[] times = rows.numbers(Role.TIME);
    int from = 0;
    for (int row = 1; row <= times.length; row++) {
      if (row == times.length || !keys.continues(row) || startsAgain(times, from, row)) {
        pieces.add(new Piece(from, row, keys.identity(from)));
        from = row;
      }
    }
  }

  /** The rows with one more column for the trial, if theirs give several trials one name. */
  public static Optional<Rows> separate(Rows rows, TrialKeys keys) {
    if (!rows.has(Role.TRIAL) || rows.listed() || rows.isOurs()) {
      return Optional.empty();
    }
    TrialRestarts found = new TrialRestarts(rows, keys);
    if (found.areDistinct(piece -> "") || !found.areWholeTrials()) {
      return Optional.empty();
    }
    Optional<Sheet.Field> divider =
        rows.unused().stream()
            .filter(found::divides)
            .min(Comparator.comparing(field -> rows.content(field).tally().size()));
    rows.log()
        .guess(
            "The numbers in '%s' start again%s, so each stretch of rows is a trial of its own."
                .formatted(
                    rows.names(Role.TRIAL),
                    divider.map(field -> " with '" + field.name() + "'").orElse("")));
    Stream<Sheet.Field> first = Stream.of(divider.orElseGet(found::rounds));
    return Optional.of(
        rows.with(Role.TRIAL, Stream.concat(first, rows.fields(Role.TRIAL).stream()).toList()));
  }

  /** The time falls back to near the start, and this is not one stray value. */
  private static boolean startsAgain(double[] times, int from, int row) {
    return times[row] < times[row - 1]
        && !(times[row] > (times[from] + times[row - 1]) / 2)
        && row + 1 < times.length
        && !(times[row + 1] >= times[row - 1]);
  }

  private boolean areDistinct(Function<Piece, String> more) {
    Set<List<Object>> seen = new HashSet<>();
    return pieces.stream()
        .allMatch(piece -> seen.add(List.of(piece.identity(), more.apply(piece))));
  }

  /** Rows that were only sorted in another way fall into pieces that are short, or of one state. */
  private boolean areWholeTrials() {
    List<Sheet.Field> states =
        rows.fields(Role.STATE).stream().filter(field -> rows.content(field).varies()).toList();
    int withSwitches =
        pieces.stream()
            .filter(
                piece ->
                    states.isEmpty()
                        || states.stream().anyMatch(field -> !isConstant(field, piece)))
            .mapToInt(piece -> piece.to() - piece.from())
            .sum();
    int all = rows.sheet().rows();
    return all >= SHORTEST_MEAN_TRIAL * pieces.size() && withSwitches >= SHARE_WITH_SWITCHES * all;
  }

  private boolean divides(Sheet.Field field) {
    return pieces.stream().allMatch(piece -> isConstant(field, piece))
        && areDistinct(piece -> field.cell(piece.from()));
  }

  private static boolean isConstant(Sheet.Field field, Piece piece) {
    String first = field.cell(piece.from());
    return IntStream.range(piece.from(), piece.to()).allMatch(row -> field.cell(row).equals(first));
  }

  /** A column, with no name, that counts how often each trial's name has come. */
  private Sheet.Field rounds() {
    String[] rounds = new String[rows.sheet().rows()];
    Map<List<Object>, Integer> counts = new HashMap<>();
    for (Piece piece : pieces) {
      Arrays.fill(
          rounds,
          piece.from(),
          piece.to(),
          counts.merge(piece.identity(), 1, Integer::sum).toString());
    }
    return new Sheet.Field("", row -> rounds[row]);
  }
}
