package org.rivalry.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.Verdict;

/** How many periods each rule removed, and in how many trials. */
public final class Removals {
  private final int[] periods = new int[Verdict.values().length];
  private final int[] trials = new int[Verdict.values().length];
  private final double[] seconds = new double[Verdict.values().length];

  Removals() {}

  /** The rules to account for, in the order in which they apply. Those of the paper always are. */
  public static List<Verdict> rules(Exclusions exclusions) {
    List<Verdict> always = List.of(Verdict.CUT, Verdict.RANGE, Verdict.FIRST, Verdict.SHORT);
    return Stream.of(
            List.of(Verdict.WRONG_ANSWER, Verdict.MIXED_TIME, Verdict.TIMEOUTS, Verdict.ACCURACY),
            always,
            List.of(Verdict.OUTLIER))
        .flatMap(List::stream)
        .filter(rule -> always.contains(rule) || exclusions.screening().canGive(rule))
        .toList();
  }

  /** Whether the data record what a rule judges participants by. True for any other rule. */
  public static boolean hasEvidence(Verdict rule, DataSet data) {
    return switch (rule) {
      case MIXED_TIME -> data.states().contains(States.MIXED);
      case TIMEOUTS -> data.trials().stream().anyMatch(ReportedTrial::isTimeout);
      case ACCURACY ->
          data.trials().stream().anyMatch(trial -> trial.answer() != ReportedTrial.Answer.NONE);
      default -> true;
    };
  }

  void add(ReportedTrial trial, List<Verdict> verdicts) {
    int met = 0;
    for (int i = 0; i < verdicts.size(); i++) {
      int rule = verdicts.get(i).ordinal();
      periods[rule]++;
      seconds[rule] += trial.periods().get(i).durationS();
      trials[rule] += (met & 1 << rule) == 0 ? 1 : 0;
      met |= 1 << rule;
    }
  }

  public int periods(Verdict verdict) {
    return periods[verdict.ordinal()];
  }

  /** The trials in which at least one period has this verdict. */
  public int trials(Verdict verdict) {
    return trials[verdict.ordinal()];
  }

  /** All periods, kept or not. */
  public int periods() {
    return Arrays.stream(periods).sum();
  }

  double seconds(Verdict verdict) {
    return seconds[verdict.ordinal()];
  }
}
