package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Optional;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;

/** Rows that tell what was seen, in the columns that the options or the names point to. */
final class NamedColumns implements Layout<ParsedTable> {
  /** What the table lacks for this, as the name of a role; empty if nothing. */
  static Optional<Role> lack(Rows rows) {
    if (!rows.has(Role.STATE)) {
      return Optional.of(Role.STATE)
          .filter(role -> !rows.listed() && !AlternatingReports.isTold(rows));
    }
    boolean untimed =
        !rows.has(Role.TIME)
            && !rows.last()
            && !rows.isGiven(Setting.FRAME_RATE)
            && StateColumn.named(rows).filter(column -> column.changeRate() > 0.2).isPresent()
            && MeasuredColumn.among(rows).findAny().isPresent();
    return Optional.of(Role.TIME).filter(role -> untimed);
  }

  @Override
  public List<Reading> propose(ParsedTable table) {
    Rows rows = table.rows();
    if (lack(rows).isPresent()) {
      return List.of();
    }
    String name = "'" + rows.names(Role.STATE) + "'";
    Reading reading =
        Reading.of(rows.names(Role.STATE).isEmpty() ? "" : name + " says what was seen.")
            .openIf(isOutdone(rows), name + " seldom changes, while another column takes turns")
            .refutedIf(
                EventValues.of(rows).isPresent(), name + " says only what kind of event a row is")
            .refutedIf(
                !rows.isGiven(Role.TIME)
                    && rows.has(Role.TIME)
                    && rows.field(Role.STATE)
                        .flatMap(state -> MeasuredColumn.ownClock(rows, state))
                        .isPresent(),
                "the reports have a clock of their own, which is filled only in their rows");
    return List.of(
        table
            .responseTimes()
            .filter(times -> rows.has(Role.STATE))
            .map(times -> beside(times, reading))
            .orElse(reading));
  }

  private static Reading beside(ResponseTimes times, Reading reading) {
    Rows rows = times.rows();
    String name = "'" + times.field().name() + "'";
    Optional<StateColumn> named = StateColumn.named(rows);
    if (times.isNamed() || named.isEmpty() || times.followOn()) {
      return reading.refutedIf(times.isNamed(), name + " is named as a breakthrough time");
    }
    boolean rowPerTrial = times.trialsAreRows();
    double changeRate = named.get().changeRate();
    Reading weighed =
        reading.refutedIf(
            rowPerTrial
                && rows.statesAre(ColumnNames.RESPONSES)
                && changeRate > 0.1
                && changeRate < 0.8,
            "each trial has one key, which does not take turns as percepts do");
    if (!times.isResponseTime() && !rows.isGiven(Role.DURATION)) {
      return weighed;
    }
    // PsychoPy saves how long a trial's one key was down.
    boolean lastsAsAKey =
        times.field().name().endsWith(".rt")
            && rows.names(Role.DURATION)
                .equals(times.field().name().replaceFirst("rt$", "duration"));
    return weighed
        .refutedIf(rowPerTrial, "each trial has one row")
        .refutedIf(
            times.fallWithinStimuli()
                || times.endTheirStimuli() && BreakthroughTrials.speaksOfDetection(rows),
            "each row is a stimulus with one response")
        .refutedIf(
            times.leavesNoClock() && (!rows.last() || lastsAsAKey),
            name + " does not rise, so it cannot say when a report came");
  }

  private static boolean isOutdone(Rows rows) {
    return !rows.isGiven(Role.STATE)
        && !rows.trackContrast()
        && !AlternatingReports.isTold(rows)
        && StateColumn.named(rows).filter(column -> column.changeRate() < 0.4).isPresent()
        && StateColumn.among(rows).stream()
            .anyMatch(column -> column.alternates() && column.tally().size() <= 4);
  }
}
