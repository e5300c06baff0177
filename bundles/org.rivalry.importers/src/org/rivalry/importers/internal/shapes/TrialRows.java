package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.Sheet;

/** A row for each trial of b-CFS, which is one period of suppression. */
final class TrialRows {
  private static final double RISING_SHARE = 0.8;
  private static final int FEWEST_FOR_A_TREND = 6;

  private TrialRows() {}

  /** Whether the table plainly has this shape. */
  static boolean fits(Rows rows) {
    Optional<Sheet.Field> latency = latency(rows);
    if (rows.listed() || latency.isEmpty() || rows.isGiven(Role.STATE) && rows.has(Role.STATE)) {
      return false;
    }
    if (RoleGuess.named(rows, Header.BREAKTHROUGH).equals(latency)) {
      return true;
    }
    boolean isResponse = RoleGuess.named(rows, Header.LATENCY).equals(latency);
    boolean given =
        rows.isGiven(Role.DURATION) || rows.isGiven(Role.TIME) || rows.isGiven(Role.STATE);
    if (!rows.has(Role.STATE)) {
      return isResponse || given || rows.has(Role.TRIAL) && namesEachRow(rows);
    }
    return rows.fields(Role.STATE).size() == 1 && standsAlone(rows, latency.get(), isResponse);
  }

  static List<ReportedTrial> read(Rows all, SourceFile file) {
    Sheet.Field field = latency(all).orElseGet(() -> all.require(Role.DURATION));
    Rows rows = all.with(Role.DURATION, field);
    rows.announce(Role.STATE, Role.TIME, Role.END, Role.ACTION);
    double[] latencies = rows.numbers(Role.DURATION);
    double[] contrasts = Units.contrasts(rows);
    boolean[] cuts = rows.cuts();
    TrialKeys keys = new TrialKeys(rows, file, true);
    List<ReportedTrial> trials = new ArrayList<>();
    for (int row = 0; row < latencies.length; row++) {
      if (latencies[row] > 0) {
        Period period =
            new Period(States.SUPPRESSION, 0, latencies[row], contrasts[row], cuts[row]);
        trials.add(keys.trial(row, List.of(period)));
      } else {
        rows.leaveOut(
            Double.isNaN(latencies[row])
                ? "with no breakthrough time"
                : "with a time of zero or less",
            row);
      }
    }
    if (rows.sheet().find("time_elapsed").isPresent() && rows.options().where().isEmpty()) {
      rows.log()
          .warn(
              "Every jsPsych screen with a response time is read. Choose the trials with --where COLUMN=VALUE.");
    }
    return Units.toSeconds(trials, rows, field);
  }

  private static Optional<Sheet.Field> latency(Rows rows) {
    return rows.field(Role.DURATION)
        .filter(field -> rows.isGiven(Role.DURATION))
        .or(
            () ->
                rows.field(Role.TIME)
                    .filter(field -> rows.isGiven(Role.TIME) && !rows.has(Role.DURATION)))
        .or(() -> RoleGuess.named(rows, Header.BREAKTHROUGH))
        .or(() -> RoleGuess.named(rows, Header.LATENCY))
        .or(() -> rows.field(Role.DURATION));
  }

  /** Whether a row with a response is a trial of its own, and not one of a trial's reports. */
  private static boolean standsAlone(Rows rows, Sheet.Field latency, boolean isResponse) {
    if (rows.has(Role.TRIAL) && namesEachRow(rows)) {
      return isResponse || rows.isGiven(Role.DURATION);
    }
    boolean onlyTime = rows.field(Role.TIME).orElse(latency).equals(latency);
    return isResponse && onlyTime && !rows.has(Role.TRIAL) && !rises(rows.reader().times(latency));
  }

  private static boolean namesEachRow(Rows rows) {
    List<Sheet.Field> names = new ArrayList<>(rows.fields(Role.TRIAL));
    Sheet.Field last = names.get(names.size() - 1);
    names.addAll(rows.fields(Role.PARTICIPANT));
    return IntStream.range(1, rows.sheet().rows())
        .filter(row -> !last.cell(row).isEmpty())
        .noneMatch(
            row -> names.stream().allMatch(name -> name.cell(row).equals(name.cell(row - 1))));
  }

  private static boolean rises(double[] all) {
    double[] times = Arrays.stream(all).filter(Double::isFinite).toArray();
    long rising = IntStream.range(1, times.length).filter(i -> times[i] > times[i - 1]).count();
    return times.length >= FEWEST_FOR_A_TREND && rising >= RISING_SHARE * (times.length - 1);
  }
}
