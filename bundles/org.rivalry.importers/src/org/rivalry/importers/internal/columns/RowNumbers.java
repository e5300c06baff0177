package org.rivalry.importers.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.sheet.Sheet;

/** Finds trials in a table of durations by a column that counts the rows of each. */
public final class RowNumbers {
  private static final int SHORTEST_MEAN_TRIAL = 3;

  private static final double MOST = 0.9;

  private RowNumbers() {}

  /** The rows with one more column for the trial, if a count starts again within their trials. */
  public static Optional<Rows> separate(Rows rows, TrialKeys keys) {
    if (rows.has(Role.INDEX)) {
      double[] counts = rows.numbers(Role.INDEX);
      int[] rounds = new int[counts.length];
      for (int row = 0; row < rounds.length; row++) {
        rounds[row] = row == 0 ? 1 : rounds[row - 1] + (counts[row] <= counts[row - 1] ? 1 : 0);
      }
      return Optional.of(with(rows, rows.require(Role.INDEX), rounds));
    }
    if (rows.has(Role.TIME)
        || !rows.last()
        || rows.listed()
        || rows.isGiven(Role.TRIAL)
        || rows.isOurs()) {
      return Optional.empty();
    }
    return rows.unused().stream()
        .filter(field -> rows.content(field).changeRate() > MOST)
        .flatMap(
            field ->
                rounds(rows.numbersIfAny(field), keys)
                    .map(found -> with(rows, field, found))
                    .stream())
        .findFirst();
  }

  /** How often the count has started, at each row; empty if it is no count or tells nothing new. */
  private static Optional<int[]> rounds(double[] counts, TrialKeys keys) {
    int[] counted =
        IntStream.range(0, counts.length).filter(row -> !Double.isNaN(counts[row])).toArray();
    int[] rounds = new int[counts.length];
    boolean withinATrial = false;
    for (int i = 0; i < counted.length; i++) {
      int row = counted[i];
      if (counts[row] == counts[counted[0]] && counts[row] <= 1) {
        rounds[row] = 1;
        withinATrial |= i > 0 && keys.continues(row);
      } else if (i == 0 || counts[row] != counts[counted[i - 1]] + 1) {
        return Optional.empty();
      }
    }
    for (int row = 1; row < rounds.length; row++) {
      rounds[row] += rounds[row - 1];
    }
    return withinATrial && rounds[rounds.length - 1] * SHORTEST_MEAN_TRIAL < rounds.length
        ? Optional.of(rounds)
        : Optional.empty();
  }

  private static Rows with(Rows rows, Sheet.Field count, int[] rounds) {
    if (!rows.isGiven(Role.INDEX)) {
      rows.log()
          .guess(
              Message.of(
                  "The count in '" + count.name() + "' starts again, and a trial with it.",
                  Flags.changeWith(Flags.column(Role.TRIAL))));
    }
    List<Sheet.Field> names =
        Stream.concat(
                rows.fields(Role.TRIAL).stream(),
                Stream.of(new Sheet.Field("", row -> Integer.toString(rounds[row]))))
            .toList();
    return rows.with(Role.TRIAL, names).with(Role.INDEX, List.of(count));
  }
}
