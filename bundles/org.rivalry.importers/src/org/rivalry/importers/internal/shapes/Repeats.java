package org.rivalry.importers.internal.shapes;

import org.rivalry.data.States;

/** Counts the rows whose state is that of the row before, for one warning. */
final class Repeats {
  private final Rows rows;
  private int count;
  private int first;

  Repeats(Rows rows) {
    this.rows = rows;
  }

  void add(String state, int row) {
    if (States.isClear(state) && count++ == 0) {
      first = row;
    }
  }

  /**
   * @param outcome a sentence that says what became of them
   */
  void warn(String outcome) {
    if (count > 0) {
      rows.log()
          .warn(
              "The reports do not alternate: %s %s the state before, first at %s. %s"
                  .formatted(
                      count,
                      count == 1 ? "repeats" : "repeat",
                      rows.sheet().place(first),
                      outcome));
    }
  }
}
