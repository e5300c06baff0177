package org.rivalry.importers.internal.shapes;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.codes.Meaning;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.CodedRows;
import org.rivalry.importers.internal.periods.ReportRows;
import org.rivalry.importers.internal.periods.Units;

/** A table whose rows tell what was seen, in the order of time, with what its timing shows. */
final class PerceptTable {
  private static final int CHANGES_LOOKED_AT = 2000;
  private static final double SLOWEST_SAMPLING_S = 0.2;

  private final CodedRows coded;
  private final Rows rows;
  private final double[] times;
  private final double[] lengths;
  private final RowTiming timing;
  private final boolean keyed;
  private final boolean sampled;

  PerceptTable(CodedRows coded) {
    this.coded = coded;
    rows = coded.rows();
    boolean timed = rows.has(Role.TIME);
    times =
        timed
            ? rows.numbers(Role.TIME)
            : IntStream.range(0, rows.sheet().rows()).asDoubleStream().toArray();
    lengths = timed && !hasButtons() ? Units.lengths(rows) : rows.noNumbers();
    timing = new RowTiming(times, lengths, this::isReport, coded.keys()::together);
    keyed = hasButtons() || coded.codes().hasKeys();
    sampled = hasButtons() || !rows.isOurs() && !keyed && holdsSamples();
  }

  CodedRows coded() {
    return coded;
  }

  Rows rows() {
    return rows;
  }

  RowTiming timing() {
    return timing;
  }

  /** Whether each state has a column of its own. */
  boolean hasButtons() {
    return coded.codes().column().isEmpty();
  }

  /** Whether the rows say that keys go down and up. */
  boolean isKeyed() {
    return keyed;
  }

  /** Whether the rows come by the clock, and say again and again what is held. */
  boolean isSampled() {
    return sampled;
  }

  /** Whether reports say how long they last. Impulses do not, though other rows among them may. */
  boolean hasLengths() {
    return !keyed
        && rows.last()
        && (!rows.has(Role.TIME)
            || IntStream.range(0, lengths.length)
                .anyMatch(
                    row -> lengths[row] != 0 && !Double.isNaN(lengths[row]) && isReport(row)));
  }

  boolean startsWithALength() {
    return lengths[0] > 0 && isReport(0);
  }

  /** Whether each duration is the interval before its row, counting all rows or only reports. */
  boolean durationsLookBack() {
    return rows.has(Role.DURATION)
        && (timing.looksBack()
            || new RowTiming(times, lengths, row -> true, (a, b) -> true).looksBack());
  }

  Trend trendOfTimes() {
    return Trend.of(times, coded.keys());
  }

  /**
   * @param noKey whether a row says that no key is down
   */
  Holds holds(IntPredicate noKey) {
    return Holds.ofMoments(coded, times, noKey, this::perSecond);
  }

  Holds holdsByLengths() {
    return Holds.ofLengths(coded, times, lengths, this::perSecond);
  }

  boolean isReport(int row) {
    return coded.codes().at(row).isReport();
  }

  private boolean holdsSamples() {
    int seen = 0;
    int changes = -1;
    Meaning before = new Meaning(Meaning.Kind.START, "");
    for (int row = 0; row < times.length && changes < CHANGES_LOOKED_AT; row++) {
      Meaning meaning = coded.codes().at(row);
      if (!meaning.isMark()) {
        seen++;
        changes += meaning.equals(before) ? 0 : 1;
        before = meaning;
      }
    }
    double run = seen / (changes + 1.0);
    if (changes <= 0 || run <= 2) {
      return false;
    }
    if (!rows.has(Role.TIME)) {
      return run > 5 || rows.isGiven(Setting.FRAME_RATE);
    }
    double gap = timing.gaps().median();
    return timing.isRegular()
        || run > 5
            && !AlternatingReports.isOneKey(coded.codes())
            && gap / perSecond(run * gap) < SLOWEST_SAMPLING_S;
  }

  private double perSecond(double usualPeriod) {
    if (rows.has(Role.TIME)) {
      return Units.likelyPerSecond(rows, rows.require(Role.TIME), usualPeriod);
    }
    return ReportRows.sampleRate(rows);
  }
}
