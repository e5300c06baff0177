package org.rivalry.importers.internal.periods;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;

/** A few rows that cannot be true are a timer's slips. Many say that the table is misread. */
final class ImpossibleRows {
  /** No more than one row in so many is a few. */
  private static final int FEW = 10;

  private static final int RISING_BEFORE = 4;

  private ImpossibleRows() {}

  /**
   * Leaves out the rows with a length below zero, or throws {@link BadInputException} if many have.
   */
  static void leaveOutNegative(Rows rows, int[] negative, String what) {
    if (negative.length * FEW > rows.sheet().rows()) {
      throw new BadInputException(
          rows.sheet().place(negative[0]),
          "The %s ends before it begins%s."
              .formatted(
                  what,
                  negative.length == 1
                      ? ""
                      : ", as in " + negative.length + " of " + rows.sheet().rows() + " rows"),
          Message.format(
              "Check that the columns are the right ones, and name them with %s. If such values mark rows to leave out, give a rule with %s.",
              Flags.ANY_COLUMN, Flags.DROP));
    }
    for (int row : negative) {
      rows.leaveOut("with a " + what + " that ends before it begins", row);
    }
  }

  /** These rows, without the few whose time alone lies before that of the row above. */
  static int[] withoutStrayTimes(CodedRows table, int[] events, double[] times) {
    BitSet stray = new BitSet();
    int rising = 0;
    for (int i = 1; i + 1 < events.length; i++) {
      int row = events[i];
      int before = events[i - 1];
      if (times[row] >= times[before]) {
        rising++;
        continue;
      }
      // Unnamed trials with a report or two may begin just as a stray time does.
      boolean inTrial =
          table.keys().together(before, row)
              && table.keys().together(row, events[i + 1])
              && (table.keys().namesTrials() || rising >= RISING_BEFORE);
      if (inTrial
          && times[events[i + 1]] >= times[before]
          && !table.codes().at(row).isMark()
          && !table.codes().at(before).isMark()) {
        stray.set(row);
      }
      rising = 0;
    }
    if (stray.isEmpty() || stray.cardinality() * FEW > events.length) {
      return events;
    }
    stray.stream()
        .forEach(row -> table.rows().leaveOut("with a time before that of the row above", row));
    return IntStream.of(events).filter(row -> !stray.get(row)).toArray();
  }
}
