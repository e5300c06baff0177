package org.rivalry.importers.internal.periods;

import org.rivalry.common.text.Message;
import org.rivalry.data.States;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;

/**
 * Settles what becomes of a row whose state is that of the row before, and warns of such rows once.
 */
final class Repeats {
  private final Rows rows;
  private final boolean merged;
  private int count;
  private int first;

  /**
   * @param mergedUsually what holds unless an option says
   */
  Repeats(Rows rows, boolean mergedUsually) {
    this.rows = rows;
    merged =
        rows.isGiven(Setting.REPEATS)
            ? rows.options().text(Setting.REPEATS).equals("merge")
            : mergedUsually;
  }

  /** Counts such a row, and returns whether it goes on with the period before. */
  boolean merges(String state, int row) {
    if (States.isClear(state) && count++ == 0) {
      first = row;
    }
    return merged;
  }

  void warn() {
    if (count > 0 && !rows.isGiven(Setting.REPEATS)) {
      rows.log()
          .warn(
              Message.format(
                  "The reports do not alternate: %s %s the state before, first at %s. %s",
                  count,
                  count == 1 ? "repeats" : "repeat",
                  rows.sheet().place(first),
                  merged
                      ? Message.format(
                          "The period before each runs on. If each is a real switch, give %s.",
                          Flags.of(Setting.REPEATS, "keep"))
                      : Message.format(
                          "Each stays a period of its own. To join them, give %s.",
                          Flags.of(Setting.REPEATS, "merge"))));
    }
  }
}
