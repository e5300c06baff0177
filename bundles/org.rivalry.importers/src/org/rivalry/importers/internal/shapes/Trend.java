package org.rivalry.importers.internal.shapes;

import org.rivalry.importers.internal.columns.TrialKeys;

/** How a column's numbers move from row to row within trials: times rise, and durations do not. */
record Trend(int rises, int falls) {
  private static final int FEWEST_STEPS = 8;

  static Trend of(double[] values, TrialKeys keys) {
    int rises = 0;
    int falls = 0;
    for (int row = 1; row < Math.min(values.length, RowTiming.STEPS_LOOKED_AT); row++) {
      if (keys.continues(row)) {
        rises += values[row] > values[row - 1] ? 1 : 0;
        falls += values[row] < values[row - 1] ? 1 : 0;
      }
    }
    return new Trend(rises, falls);
  }

  boolean onlyRises() {
    return rises >= FEWEST_STEPS && falls * 10 < rises;
  }

  /** About as often as chance would have it. */
  boolean goesUpAndDown() {
    return rises + falls >= FEWEST_STEPS && 3 * Math.min(rises, falls) > rises + falls;
  }
}
