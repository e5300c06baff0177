package org.rivalry.statistics;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Wording;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;

/**
 * What the owner of some files can check at a glance, to see that they were read as meant.
 *
 * @param trialsEach of the participants
 * @param periodsEach the clear periods of the trials, cut ones too
 * @param medianS of the clear periods that are kept
 * @param clearShare of the time from each trial's first period to the end of its last
 */
public record Overview(
    IntSummaryStatistics trialsEach,
    IntSummaryStatistics periodsEach,
    double medianS,
    double clearShare) {
  public static Overview of(Study study) {
    Map<String, Integer> trials = new HashMap<>();
    IntSummaryStatistics periods = new IntSummaryStatistics();
    double clearS = 0;
    double allS = 0;
    for (ReportedTrial trial : study.data().trials()) {
      trials.merge(trial.participant(), 1, Integer::sum);
      int clear = 0;
      double end = trial.periods().isEmpty() ? 0 : trial.periods().get(0).onsetS();
      for (Period period : trial.periods()) {
        if (States.isClear(period.state()) && period.durationS() > 0) {
          clear++;
          // Time that two periods share counts once.
          clearS += Math.max(0, period.endS() - Math.max(end, period.onsetS()));
        }
        allS += Math.max(0, period.endS() - end);
        end = Math.max(end, period.endS());
      }
      periods.accept(clear);
    }
    return new Overview(
        trials.values().stream().mapToInt(count -> count).summaryStatistics(),
        periods,
        study.pooled().clear().median(),
        clearS / allS);
  }

  /** In two sentences, a line each. */
  public String text() {
    String who = trialsEach.getCount() == 1 ? "The participant" : "A participant";
    String median = Double.isNaN(medianS) ? "None of them is kept" : "Their median is " + median();
    return areSingle()
        ? "%s has %s, each of one period.\n%s.".formatted(who, range(trialsEach, "trial"), median)
        : "%s has %s, and a trial %s.\n%s, and they cover %s of the trials' time."
            .formatted(
                who,
                range(trialsEach, "trial"),
                range(periodsEach, "clear period"),
                median,
                share());
  }

  /** In one short line. */
  public String brief() {
    return Stream.of(
            Wording.count(trialsEach.getCount(), "participant"),
            range(trialsEach, "trial") + (trialsEach.getCount() == 1 ? "" : " each"),
            areSingle() ? "" : range(periodsEach, "clear period") + " a trial",
            Double.isNaN(medianS) ? "none is kept" : "median " + median(),
            areSingle() ? "" : share() + " of the time is clear")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("  ·  "));
  }

  /** A trial of b-CFS is its one period. */
  private boolean areSingle() {
    return periodsEach.getMax() == 1;
  }

  private String median() {
    return Numbers.forPeople(medianS, 3) + " s";
  }

  private String share() {
    return Math.round(100 * clearShare) + "%";
  }

  private static String range(IntSummaryStatistics counts, String noun) {
    return (counts.getMin() == counts.getMax() ? "" : counts.getMin() + " to ")
        + Wording.count(counts.getMax(), noun);
  }
}
