package org.rivalry.importers.internal.periods;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Keys are logged when they are released, so that the presses of two that overlap are out of order.
 */
public final class ReleaseOrder {
  private ReleaseOrder() {}

  /** The rows in the order of their presses, if they are such keys. */
  public static Rows undo(Rows rows) {
    boolean keys = rows.listed() || rows.statesAre(ColumnNames.RESPONSES) && rows.last();
    return keys && rows.has(Role.TIME) ? byPress(rows) : rows;
  }

  private static Rows byPress(Rows rows) {
    double[] presses = rows.numbers(Role.TIME);
    double[] lengths = Units.lengths(rows);
    IntPredicate inTrial = continuation(rows);
    long back =
        IntStream.range(1, presses.length)
            .filter(row -> presses[row] < presses[row - 1] && inTrial.test(row))
            .count();
    if (back == 0) {
      return rows;
    }
    // A list is one trial, so a few steps back in it can be nothing else.
    boolean wholeLists =
        rows.listed()
            && (rows.last() || rows.statesAre(ColumnNames.RESPONSES))
            && 3 * back < presses.length;
    int[] stretch = new int[presses.length];
    for (int row = 1; row < presses.length; row++) {
      boolean releasedLater =
          presses[row] + lengths[row] >= presses[row - 1] + lengths[row - 1] - 1e-6;
      stretch[row] =
          stretch[row - 1] + (inTrial.test(row) && (wholeLists || releasedLater) ? 0 : 1);
    }
    int[] order =
        IntStream.range(0, presses.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(row -> stretch[row])
                    .thenComparingDouble(row -> presses[row]))
            .mapToInt(row -> row)
            .toArray();
    if (IntStream.range(0, order.length).allMatch(row -> order[row] == row)) {
      return rows;
    }
    rows.log()
        .guess(
            "The keys stand in the order of their release, and are put in that of their presses.");
    return rows.in(rows.sheet().select(order), rows.listed());
  }

  private static IntPredicate continuation(Rows rows) {
    if (rows.listed()) {
      return row -> rows.sheet().line().applyAsInt(row) == rows.sheet().line().applyAsInt(row - 1);
    }
    List<Sheet.Field> names =
        Stream.of(Role.PARTICIPANT, Role.TRIAL)
            .flatMap(role -> rows.fields(role).stream())
            .toList();
    return row -> names.stream().allMatch(name -> name.cell(row).equals(name.cell(row - 1)));
  }
}
