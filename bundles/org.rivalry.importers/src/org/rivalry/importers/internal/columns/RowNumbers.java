package org.rivalry.importers.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/** Finds trials in a table of durations by a column that counts the rows of each. */
public final class RowNumbers {
  private static final int SHORTEST_MEAN_TRIAL = 3;

  private RowNumbers() {}

  /** The rows with one more column for the trial, if a count starts again within their trials. */
  public static Optional<Rows> separate(Rows rows, TrialKeys keys) {
    if (rows.has(Role.TIME)
        || !rows.last()
        || rows.listed()
        || rows.isGiven(Role.TRIAL)
        || rows.isOurs()) {
      return Optional.empty();
    }
    return rows.unused().stream()
        .filter(field -> startsAgain(rows, keys, field))
        .findFirst()
        .map(field -> withRounds(rows, field));
  }

  private static boolean startsAgain(Rows rows, TrialKeys keys, Sheet.Field field) {
    if (rows.sheet().rows() == 0 || !field.cell(0).matches("[01]")) {
      return false;
    }
    int starts = 1;
    boolean withinATrial = false;
    for (int row = 1; row < rows.sheet().rows(); row++) {
      if (field.cell(row).equals(field.cell(0))) {
        starts++;
        withinATrial |= keys.continues(row);
      } else if (NumberReader.plain(field.cell(row))
          != NumberReader.plain(field.cell(row - 1)) + 1) {
        return false;
      }
    }
    return withinATrial && starts * SHORTEST_MEAN_TRIAL < rows.sheet().rows();
  }

  private static Rows withRounds(Rows rows, Sheet.Field count) {
    rows.log()
        .guess(
            "The count in '%s' starts again, and a trial with it. Change it with --column trial=NAME."
                .formatted(count.name()));
    int[] rounds =
        IntStream.range(0, rows.sheet().rows())
            .map(row -> count.cell(row).equals(count.cell(0)) ? 1 : 0)
            .toArray();
    for (int row = 1; row < rounds.length; row++) {
      rounds[row] += rounds[row - 1];
    }
    List<Sheet.Field> names =
        Stream.concat(
                rows.fields(Role.TRIAL).stream(),
                Stream.of(new Sheet.Field("", row -> Integer.toString(rounds[row]))))
            .toList();
    return rows.with(Role.TRIAL, names);
  }
}
