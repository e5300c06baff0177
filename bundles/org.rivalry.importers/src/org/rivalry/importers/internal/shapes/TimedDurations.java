package org.rivalry.importers.internal.shapes;

import java.util.List;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.Shape;

/**
 * A row for each state with a time and a duration. How the two stand to each other says what the
 * rows are.
 */
final class TimedDurations implements Layout<PerceptTable> {
  @Override
  public List<Reading> propose(PerceptTable table) {
    Rows rows = table.rows();
    if (!table.hasLengths() || !rows.has(Role.TIME)) {
      return List.of();
    }
    if (table.durationsLookBack()) {
      return ofIntervals(table);
    }
    if (table.timing().lengthsAreConstant()) {
      return ofConstantLengths(table);
    }
    if (table.timing().addsUp()) {
      boolean oneKey = rows.has(Role.STATE) && AlternatingReports.isOneKey(table.coded().codes());
      return List.of(Reading.of(oneKey ? Shape.REPORTS : Shape.PERIODS, ""));
    }
    // Keys may overlap or leave gaps, which are mixed. Gaps between periods are no state.
    boolean keys =
        rows.statesAre(ColumnNames.KEYS)
            || table.timing().someOverlap()
                && (rows.listed() || rows.statesAre(ColumnNames.RESPONSES));
    Holds holds = table.holdsByLengths();
    return List.of(holds.asTaps(), holds.asHeld(keys ? Shape.KEYS : Shape.PERIODS));
  }

  /** The durations are the same either way, but not the states that they belong to. */
  private static List<Reading> ofIntervals(PerceptTable table) {
    Rows rows = table.rows();
    String finding = "each duration is the interval before its row";
    boolean pressed = rows.statesAre(ColumnNames.RESPONSES);
    boolean ended = rows.isGiven(Role.DURATION) && !pressed;
    boolean begun =
        pressed
            || !ended
                && (rows.names(Role.TIME).matches("(?i).*(onset|start).*")
                    || !table.startsWithALength());
    KeyRef asReports = Flags.of(Setting.SHAPE, Shape.REPORTS.id());
    if (begun && !pressed || ended) {
      rows.log()
          .warn(
              Message.of(
                  "Durations and onsets disagree: " + finding + ". ",
                  begun
                      ? Message.format(
                          "The onsets are used. If a row is written when its state ends, give %s; if when it begins, %s.",
                          Flags.of(Setting.SHAPE, Shape.PERIODS.id()), asReports)
                      : Message.format(
                          "The durations are used as told. If a row is written when its state begins, give %s.",
                          asReports)));
    }
    return List.of(
        Reading.of(Shape.REPORTS, "A row's state begins at its time, and lasts until the next row.")
            .supportedIf(begun, finding)
            .openIf(!begun, finding),
        Reading.of(Shape.PERIODS, "A row's state ends at its time, and lasted for its duration.")
            .supportedIf(ended, finding)
            .openIf(!ended, finding));
  }

  private static List<Reading> ofConstantLengths(PerceptTable table) {
    String finding = "every row has the same duration";
    boolean uneven = !table.timing().isRegular() && !table.isSampled();
    return List.of(
        Reading.of(Shape.REPORTS, "Each row is a report, which holds until the next.")
            .supportedIf(uneven, finding)
            .openIf(!uneven, finding),
        Reading.of(Shape.SAMPLES, "Each row is a sample, and a period is a run of one state.")
            .openIf(!table.isSampled(), finding),
        Reading.of(Shape.PERIODS, "Each row is a period of that duration.")
            .openIf(uneven || table.isSampled() || !table.timing().addsUp(), finding));
  }
}
