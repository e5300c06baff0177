package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.Words;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/** The b-CFS trials that ended with no response, and so have no response time. */
final class Timeouts {
  /** Stands for one until its trial's length is known. */
  static final Period OF_UNKNOWN_LENGTH = new Period(States.SUPPRESSION, 0, 0, Double.NaN, true);

  private static final int ROWS_LOOKED_AT = 1000;
  private static final double MOST = 0.8;

  private Timeouts() {}

  /**
   * Of the rows with no time, those that the cut column marks, or else those that look like the
   * other trials.
   */
  static BitSet among(Rows rows, double[] latencies, boolean[] cuts) {
    // Some scripts write 0 or -1, but so does an anticipation; only a stated limit tells which.
    boolean limited =
        rows.has(Role.LENGTH) || rows.isGiven(Setting.TRIAL_LENGTH) || rows.has(Role.CUT);
    int[] unanswered =
        IntStream.range(0, latencies.length)
            .filter(row -> Double.isNaN(latencies[row]) || limited && latencies[row] <= 0)
            .toArray();
    BitSet found = new BitSet();
    if (unanswered.length > 0) {
      IntStream.of(unanswered)
          .filter(rows.has(Role.CUT) ? row -> cuts[row] : isLikeATrial(rows, latencies))
          .forEach(found::set);
    }
    if (!rows.has(Role.CUT)
        && found.cardinality() >= DoubleStream.of(latencies).filter(time -> time > 0).count()
        && !found.isEmpty()) {
      rows.log()
          .warn(
              Message.format(
                  "Half of the rows or more have no time, and are left out as other screens. If they are time-outs, name a column that marks them with %s.",
                  Flags.column(Role.CUT)));
      found.clear();
    }
    return found;
  }

  /**
   * Gives each its length. Where that is not known, the longest response time is the least that it
   * can have been.
   *
   * @param lengths of each trial; 0 or NaN where it is not known
   */
  static List<ReportedTrial> withLengths(
      List<ReportedTrial> trials, IntToDoubleFunction lengths, ImportLog log) {
    int[] timeouts =
        IntStream.range(0, trials.size())
            .filter(i -> trials.get(i).isTimeout() && trials.get(i).timeS() == 0)
            .toArray();
    if (timeouts.length == 0) {
      return trials;
    }
    double longest = trials.stream().mapToDouble(ReportedTrial::timeS).max().orElse(0);
    List<ReportedTrial> timed = new ArrayList<>(trials);
    for (int i : timeouts) {
      boolean known = lengths.applyAsDouble(i) > 0;
      if (!known) {
        log.warn(
            Message.format(
                "Trials with no response time are taken for time-outs. Their limit is not known, so the file's longest time stands for it. Give it with %s, or leave out rows that are no trials with %s.",
                Flags.of(Setting.TRIAL_LENGTH).placeholder("TIME"), Flags.DROP));
      }
      timed.set(
          i,
          trials
              .get(i)
              .withPeriods(
                  List.of(
                      new Period(
                          States.SUPPRESSION,
                          0,
                          known ? lengths.applyAsDouble(i) : longest,
                          Double.NaN,
                          true))));
    }
    return timed;
  }

  /**
   * Another screen lacks the columns that every trial has, or differs in one that all trials share.
   */
  private static IntPredicate isLikeATrial(Rows rows, double[] latencies) {
    int[] answered =
        IntStream.range(0, latencies.length)
            .filter(row -> latencies[row] > 0)
            .limit(ROWS_LOOKED_AT)
            .toArray();
    List<Sheet.Field> filled =
        rows.sheet().fields().stream()
            .filter(
                field ->
                    !Words.OUTCOME.match(field.name())
                        && !Words.DETECTION_TASK.occurIn(field.name()))
            .filter(
                field ->
                    !field.name().equals(rows.names(Role.DURATION))
                        && !rows.fields(Role.CONTRAST).contains(field))
            .filter(
                field ->
                    answered.length > 0
                        && IntStream.of(answered)
                            .noneMatch(row -> CellText.isMissing(field.cell(row))))
            .toList();
    List<Sheet.Field> shared =
        filled.stream()
            .filter(field -> Words.SCREEN.match(field.name()) || field.name().equals("stimulus"))
            .filter(
                field ->
                    IntStream.of(answered)
                        .allMatch(row -> field.cell(row).equals(field.cell(answered[0]))))
            .toList();
    return row ->
        shared.stream().allMatch(field -> field.cell(row).equals(field.cell(answered[0])))
            && filled.stream().filter(field -> !CellText.isMissing(field.cell(row))).count()
                >= MOST * filled.size();
  }
}
