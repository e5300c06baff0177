package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.codes.CodeColumn;
import org.rivalry.importers.internal.codes.HeldKeys;
import org.rivalry.importers.internal.codes.PolledKeys;
import org.rivalry.importers.internal.codes.StateCodes;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.RowNumbers;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.columns.TrialRestarts;
import org.rivalry.importers.internal.periods.CodedRows;
import org.rivalry.importers.internal.periods.KeyRows;
import org.rivalry.importers.internal.periods.PeriodRows;
import org.rivalry.importers.internal.periods.ReleaseOrder;
import org.rivalry.importers.internal.periods.ReportRows;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.periods.Units;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Reads a table whose rows tell what was seen, in the shape that is given or that its content
 * supports.
 */
final class PerceptRows {
  private PerceptRows() {}

  /** The rows in the order of time, with the columns that truly tell their trials apart. */
  static CodedRows arrange(Rows given, SourceFile file) {
    Rows rows = ReleaseOrder.undo(withoutRowNumbers(given));
    TrialKeys keys = new TrialKeys(rows, file, false);
    Optional<Rows> separated = separate(rows, keys);
    if (separated.isPresent()) {
      rows = separated.get();
      keys = new TrialKeys(rows, file, false);
    }
    if (hasButtons(rows)) {
      rows.announce(Role.DURATION, Role.END, Role.ACTION, Role.CUT);
      return new CodedRows(rows, keys, StateCodes.ofButtons(rows));
    }
    rows.announce();
    StateCodes codes = StateCodes.of(rows, keys, CodeColumn.of(rows), Map.of());
    return new CodedRows(rows, keys, PolledKeys.of(rows, keys, codes).orElse(codes));
  }

  static List<ReportedTrial> read(CodedRows table) {
    Rows rows = table.rows();
    ShapeChoice choice = new ShapeChoice(table);
    DataOptions chosen =
        rows.isGiven(Setting.SHAPE) ? rows.options() : choice.choose().applyTo(DataOptions.NONE);
    Shape shape = Shape.given(chosen).orElseThrow();
    StateCodes codes = table.codes();
    if (!rows.isGiven(Setting.SHAPE) && !chosen.states().isEmpty()) {
      codes = StateCodes.of(rows, table.keys(), codes.column().orElseThrow(), chosen.states());
    }
    if (shape == Shape.REPORTS) {
      codes = codes.pressesOnly(choice.isSampled());
    }
    if (alternate(table.with(codes), shape)) {
      codes = AlternatingReports.of(rows, table.keys(), codes, shape == Shape.PERIODS);
    }
    codes.announce();
    boolean sampled = shape == Shape.SAMPLES || hasButtons(rows) && shape != Shape.REPORTS;
    if (hasButtons(rows) && sampled) {
      new HeldKeys(rows, codes.targets()).announce();
    }
    if (sampled || shape == Shape.REPORTS) {
      return ReportRows.read(
          table.with(codes), sampled, !rows.has(Role.TIME) && (sampled || choice.isSampled()));
    }
    return shape == Shape.KEYS
        ? KeyRows.read(table.with(codes))
        : PeriodRows.read(table.with(codes), choice.durationsLookBack());
  }

  /**
   * Whether no code tells the rows apart. Throws {@link UnsettledException} if nothing else does.
   */
  private static boolean alternate(CodedRows table, Shape shape) {
    Rows rows = table.rows();
    boolean told = AlternatingReports.isTold(rows) || rows.trackContrast();
    if (!AlternatingReports.isOneKey(table.codes())
        || !told && rows.has(Role.STATE) && rows.options().text(Setting.REPEATS).equals("keep")) {
      return false;
    }
    boolean applies =
        shape == Shape.REPORTS
            || !rows.has(Role.STATE)
            || shape == Shape.PERIODS && periodsTakeTurns(rows);
    // Bare moments are as likely to be tCFS, which also has a period before the first.
    boolean bare = !rows.has(Role.STATE) || !rows.last() && !table.codes().hasReleases();
    if (applies && !told && bare) {
      AlternatingReports.showUnsettled(rows);
      throw new UnsettledException(
          "Nothing says which state each report is.",
          List.of(
              new Candidate(
                  "It is tCFS, and a trial starts with the target seen.",
                  AlternatingReports.asTracking(shape == Shape.PERIODS),
                  false),
              new Candidate("Two percepts take turns.", AlternatingReports.asRivalry(), false)),
          "If a column says which, name it with --column state=NAME.");
    }
    return applies;
  }

  /**
   * A column called trial may number the reports of one trial, which then follow each other in
   * time.
   */
  private static Rows withoutRowNumbers(Rows rows) {
    List<Sheet.Field> names = rows.fields(Role.TRIAL);
    if (names.isEmpty()
        || rows.listed()
        || rows.isGiven(Role.TRIAL)
        || rows.isOurs()
        || rows.sheet().rows() < 4
        || rows.content(names.get(names.size() - 1)).changeRate() < 1) {
      return rows;
    }
    if (rows.last()
        && (rows.trackContrast()
            || StateColumn.named(rows).filter(StateColumn::alternates).isEmpty())
        && !(rows.has(Role.TIME)
            && new RowTiming(
                            rows.numbers(Role.TIME),
                            Units.lengths(rows),
                            row -> true,
                            (a, b) -> true)
                        .gaps()
                        .count()
                    * 2
                > Math.min(rows.sheet().rows(), RowTiming.STEPS_LOOKED_AT))) {
      return rows;
    }
    rows.log()
        .guess(
            "'"
                + names.get(names.size() - 1).name()
                + "' numbers the rows, so it does not tell trials apart.");
    return rows.with(Role.TRIAL, names.subList(0, names.size() - 1));
  }

  private static Optional<Rows> separate(Rows rows, TrialKeys keys) {
    return TrialRestarts.separate(rows, keys).or(() -> RowNumbers.separate(rows, keys));
  }

  /** Periods of one percept may be all that was saved, or all that a filter left. */
  private static boolean periodsTakeTurns(Rows rows) {
    return AlternatingReports.isTold(rows)
        || rows.statesAre(ColumnNames.RESPONSES)
            && !rows.has(Role.TIME)
            && rows.options().where().isEmpty();
  }

  private static boolean hasButtons(Rows rows) {
    return rows.fields(Role.STATE).size() > 1;
  }
}
