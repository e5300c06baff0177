package org.rivalry.statistics;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.Verdict;

/** The periods of a trial that count. */
public final class KeptPeriods {
  private KeptPeriods() {}

  /** Those that no rule removes, in the order of time. */
  public static Stream<Period> of(ReportedTrial trial, Exclusions rules) {
    List<Verdict> verdicts = rules.judge(trial);
    return IntStream.range(0, verdicts.size())
        .filter(i -> verdicts.get(i) == Verdict.KEPT)
        .mapToObj(trial.periods()::get);
  }
}
