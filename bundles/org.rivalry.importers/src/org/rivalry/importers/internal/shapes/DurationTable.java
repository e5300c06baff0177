package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.periods.Shape;

/** A row for each state with a duration, and no time. */
final class DurationTable implements Layout<PerceptTable> {
  private static final double LONGEST_USUAL_TAP_S = 0.35;

  @Override
  public List<Reading> propose(PerceptTable table) {
    Rows rows = table.rows();
    if (!table.hasLengths() || rows.has(Role.TIME)) {
      return List.of();
    }
    TrialKeys keys = table.coded().keys();
    double[] durations = rows.numbers(Role.DURATION);

    boolean intervals =
        rows.statesAre(ColumnNames.RESPONSES)
            && IntStream.range(0, durations.length)
                .filter(row -> !keys.continues(row))
                .allMatch(row -> table.isReport(row) && Double.isNaN(durations[row]));
    if (intervals) {
      return List.of(
          Reading.of(Shape.REPORTS, "Each press begins a period, which lasts until the next press.")
              .supportedIf(
                  true,
                  "a trial's first key has no duration, so each is the interval before its row"));
    }
    Quartiles usual = Quartiles.of(DoubleStream.of(durations).limit(RowTiming.STEPS_LOOKED_AT));
    return List.of(
        Reading.of(Shape.PERIODS, "")
            .refutedIf(
                rows.statesAre(ColumnNames.KEYS)
                    && usual.median() < LONGEST_USUAL_TAP_S
                    && usual.count() > 3,
                "keys are down as briefly as in a tap, and no column is plainly the time of the presses"));
  }
}
