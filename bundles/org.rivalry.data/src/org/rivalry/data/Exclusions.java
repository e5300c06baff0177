package org.rivalry.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rivalry.common.Numbers;

/**
 * The rules that remove periods, in the order in which they apply. Zero turns a rule off.
 *
 * @param contrastRangeDb a trial goes if any duration times its rate reaches this
 * @param skipFirst so many periods of each clear state go from the start of each trial
 * @param minDurationS a period stays only if it is longer
 * @param screening leaves out whole participants before those rules, and outliers after them
 */
public record Exclusions(
    double contrastRangeDb, int skipFirst, double minDurationS, Screening screening) {
  /** Those of Whyte et al. (2025). The range is from a contrast of 0.02 to 1. */
  public static final Exclusions PAPER = new Exclusions(33.98, 2, 0.5);

  /** Removes only periods that are cut. */
  public static final Exclusions NONE = new Exclusions(0, 0, 0);

  /**
   * Durations closer than this are the same. Equal counts of frames differ by rounding once they
   * are differences of times, by up to 2.4e-7 s on a clock that counts from 1970.
   */
  public static final double SAME_DURATION_S = 5e-7;

  /** Only the rules that look at one trial at a time. */
  public Exclusions(double contrastRangeDb, int skipFirst, double minDurationS) {
    this(contrastRangeDb, skipFirst, minDurationS, Screening.NONE);
  }

  /** These rules for single trials, and others for the participants of a data set. */
  public Exclusions with(ParticipantRules rules, DataSet data) {
    Exclusions ofTrials = new Exclusions(contrastRangeDb, skipFirst, minDurationS);
    return new Exclusions(
        contrastRangeDb, skipFirst, minDurationS, Screening.of(rules, data, ofTrials::judge));
  }

  /** A verdict for each of the trial's periods. */
  public List<Verdict> judge(ReportedTrial trial) {
    Verdict ofWhole =
        trial.answer() == ReportedTrial.Answer.WRONG
            ? Verdict.WRONG_ANSWER
            : screening.judge(trial.participant());
    if (ofWhole != Verdict.KEPT) {
      return Collections.nCopies(trial.periods().size(), ofWhole);
    }
    boolean outOfRange = reachesRange(trial);
    Map<String, Integer> seen = new HashMap<>();
    List<Verdict> verdicts = new ArrayList<>(trial.periods().size());
    for (Period period : trial.periods()) {
      boolean early =
          skipFirst > 0
              && States.isClear(period.state())
              && seen.merge(period.state(), 1, Integer::sum) <= skipFirst;
      if (period.cut()) {
        verdicts.add(Verdict.CUT);
      } else if (outOfRange) {
        verdicts.add(Verdict.RANGE);
      } else if (early) {
        verdicts.add(Verdict.FIRST);
      } else if (period.durationS() > minDurationS + SAME_DURATION_S) {
        verdicts.add(screening.isOutlier(trial, period) ? Verdict.OUTLIER : Verdict.KEPT);
      } else {
        verdicts.add(Verdict.SHORT);
      }
    }
    return verdicts;
  }

  /**
   * Whether a trial is a time-out that stands for a wait longer than its limit. It is not if the
   * rules would have removed the trial even with a report at the limit.
   */
  public boolean countsAsCensored(ReportedTrial trial) {
    return trial.isTimeout()
        && screening.judge(trial.participant()) == Verdict.KEPT
        && skipFirst == 0
        && !reachesRange(trial);
  }

  /** What a rule removes with these values, for people. */
  public String describe(Verdict verdict) {
    ParticipantRules rules = screening.rules();
    return switch (verdict) {
      case KEPT -> "Kept";
      case CUT -> "Cut short by the trial's start or end";
      case RANGE ->
          contrastRangeDb == 0
              ? "Contrast range (off)"
              : "Trial with a period that spans " + Numbers.forPeople(contrastRangeDb) + " dB";
      case FIRST ->
          skipFirst == 0
              ? "First periods (off)"
              : "First " + skipFirst + " of each state in a trial";
      case SHORT ->
          minDurationS == 0
              ? "Of no length"
              : "Not longer than " + Numbers.forPeople(minDurationS) + " s";
      case OUTLIER -> rules.canGive(verdict) ? describeOutliers(rules) : "Outliers (off)";
      case MIXED_TIME -> describeShare(rules.maxMixed(), "mixed time");
      case TIMEOUTS -> describeShare(rules.maxTimeouts(), "time-outs");
      case WRONG_ANSWER -> "Wrong answer";
      case ACCURACY ->
          "Participant with under "
              + Numbers.forPeople(100 * rules.minAccuracy())
              + "% right answers";
    };
  }

  private static String describeOutliers(ParticipantRules rules) {
    return "Over "
        + Numbers.forPeople(rules.outlierSpreads())
        + (rules.byMad() ? " MAD from the participant's median" : " SD from the participant's mean")
        + (rules.perCondition() ? " in its condition" : "");
  }

  private static String describeShare(double most, String what) {
    return most < 1
        ? "Participant with over " + Numbers.forPeople(100 * most) + "% " + what
        : "Share of " + what + " (off)";
  }

  private boolean reachesRange(ReportedTrial trial) {
    if (contrastRangeDb > 0) {
      for (Period period : trial.periods()) {
        if ((period.durationS() + SAME_DURATION_S) * trial.rateDbPerS() >= contrastRangeDb) {
          return true;
        }
      }
    }
    return false;
  }
}
