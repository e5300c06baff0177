package org.rivalry.importers.internal.shapes;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Facts;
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

/** Reads a table whose rows tell what was seen, in a shape that was chosen for it. */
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

  /**
   * The codes as a shape has them.
   *
   * @param assumed the states that the reading gives some codes
   */
  static CodedRows coded(PerceptTable table, Shape shape, Map<String, String> assumed) {
    CodedRows coded = table.coded();
    StateCodes codes =
        assumed.isEmpty()
            ? coded.codes()
            : StateCodes.of(
                coded.rows(), coded.keys(), coded.codes().column().orElseThrow(), assumed);
    return coded.with(shape == Shape.REPORTS ? codes.pressesOnly(table.isSampled()) : codes);
  }

  /**
   * @param coded the table with the codes that its shape gives
   */
  static List<ReportedTrial> read(PerceptTable table, CodedRows coded, Shape shape) {
    Rows rows = table.rows();
    StateCodes codes =
        alternate(coded, shape)
            ? AlternatingReports.of(rows, coded.keys(), coded.codes(), shape == Shape.PERIODS)
            : coded.codes();
    codes.announce();
    if (shape == Shape.REPORTS) {
      return ReportRows.read(coded.with(codes), shape, !rows.has(Role.TIME) && table.isSampled());
    }
    if (hasButtons(rows)) {
      new HeldKeys(rows, codes.targets()).announce();
    }
    if (hasButtons(rows) || shape == Shape.SAMPLES || shape == Shape.PRESENTATIONS) {
      return ReportRows.read(coded.with(codes), shape, !rows.has(Role.TIME));
    }
    return shape == Shape.KEYS
        ? KeyRows.read(coded.with(codes))
        : PeriodRows.read(coded.with(codes), table.durationsLookBack());
  }

  /** The ways of responding for which a shape is right. */
  static Set<Facts.Response> responses(CodedRows coded, Shape shape) {
    if (shape == Shape.REPORTS && coded.codes().hasReleases()) {
      return EnumSet.of(Facts.Response.TAP);
    }
    boolean held = shape == Shape.KEYS || hasButtons(coded.rows());
    return held ? EnumSet.of(Facts.Response.HOLD) : EnumSet.allOf(Facts.Response.class);
  }

  /** Whether no code tells the rows apart, so that they can only take turns. */
  static boolean alternate(CodedRows table, Shape shape) {
    Rows rows = table.rows();
    boolean told = AlternatingReports.isTold(rows) || rows.trackContrast();
    if (!AlternatingReports.isOneKey(table.codes())
        || !told && rows.has(Role.STATE) && rows.options().text(Setting.REPEATS).equals("keep")) {
      return false;
    }
    return shape == Shape.REPORTS
        || !rows.has(Role.STATE)
        || shape == Shape.PERIODS && periodsTakeTurns(rows);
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
