package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.RoleGuess;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.Sheet;

/** A row for each trial of b-CFS, which is one period of suppression. */
public final class TrialRows {
  private TrialRows() {}

  /** The column that would hold the breakthrough times. */
  public static Optional<Sheet.Field> latency(Rows rows) {
    return column(rows)
        .map(field -> ResponseClock.of(rows, field).map(ResponseClock::latencies).orElse(field));
  }

  private static Optional<Sheet.Field> column(Rows rows) {
    if (ResponseClock.isGiven(rows)) {
      return rows.field(Role.END);
    }
    return rows.field(Role.DURATION)
        .filter(field -> rows.isGiven(Role.DURATION))
        .or(
            () ->
                rows.field(Role.TIME)
                    .filter(field -> rows.isGiven(Role.TIME) && !rows.has(Role.DURATION)))
        .or(() -> RoleGuess.named(rows, ColumnNames.BREAKTHROUGH))
        .or(() -> RoleGuess.named(rows, ColumnNames.LATENCY))
        .or(() -> rows.field(Role.DURATION))
        .or(() -> rows.field(Role.END).filter(field -> ResponseClock.of(rows, field).isPresent()));
  }

  /** The rows with the roles that they have as trials. They are told to the log. */
  public static Rows withRoles(Rows all) {
    Rows rows =
        all.with(Role.DURATION, List.of(latency(all).orElseGet(() -> all.require(Role.DURATION))));
    // BIDS calls the condition trial_type.
    Optional<Sheet.Field> kind =
        all.field(Role.STATE)
            .filter(
                field ->
                    Header.of(field.name()).stem().equals("trialtype")
                        && all.content(field).varies())
            .filter(field -> all.options().by().stream().noneMatch(field.name()::equalsIgnoreCase));
    if (kind.isPresent() && !rows.has(Role.CONDITION) && !rows.isGiven(Role.CONDITION)) {
      rows = rows.with(Role.CONDITION, List.of(kind.get()));
    }
    rows = rows.with(Role.STATE, List.of()).with(Role.ACTION, List.of());
    Optional<ResponseClock> clock = column(all).flatMap(field -> ResponseClock.of(all, field));
    rows =
        rows.with(Role.TIME, clock.map(ResponseClock::onset).stream().toList())
            .with(Role.END, clock.flatMap(found -> column(all)).stream().toList());
    clock
        .filter(found -> !ResponseClock.isGiven(all))
        .ifPresent(found -> found.announce(all.log()));
    rows.announce(clock.isPresent() ? Role.DURATION : Role.END);
    return rows;
  }

  public static List<ReportedTrial> read(Rows rows, TrialKeys keys) {
    double[] latencies = rows.numbers(Role.DURATION);
    double[] contrasts = Units.contrasts(rows);
    boolean[] cuts = rows.cuts();
    BitSet timeouts = Timeouts.among(rows, latencies, cuts);
    List<ReportedTrial> trials = new ArrayList<>();
    for (int row = 0; row < latencies.length; row++) {
      if (latencies[row] > 0) {
        Period period =
            new Period(States.SUPPRESSION, 0, latencies[row], contrasts[row], cuts[row]);
        trials.add(keys.trial(row, List.of(period)));
      } else if (timeouts.get(row)) {
        trials.add(keys.trial(row, List.of(Timeouts.OF_UNKNOWN_LENGTH)));
      } else {
        rows.leaveOut(
            Double.isNaN(latencies[row])
                ? "with no breakthrough time"
                : "with a time of zero or less",
            row);
      }
    }
    return Units.toSeconds(trials, rows, rows.require(Role.DURATION));
  }
}
