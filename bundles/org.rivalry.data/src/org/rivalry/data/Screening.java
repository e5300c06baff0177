package org.rivalry.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.data.statistics.Summary;

/**
 * What {@link ParticipantRules} come to for one data set: who is left out, and which durations are
 * outliers for whom. It removes nothing from a participant whom the data set does not have.
 */
public final class Screening {
  /** Removes nothing. */
  public static final Screening NONE = new Screening(ParticipantRules.NONE, false);

  /** Makes the median absolute deviation of a normal sample its standard deviation. */
  private static final double MAD_SCALE = 1.4826;

  /** A share that equals its limit on paper may exceed it by so much. */
  private static final double SAME_SHARE = 1e-12;

  private static final double SMALLEST_SPREAD_S = 1e-6;

  private record Limits(double centreS, double reachS) {}

  private record Excess(Verdict rule, double share) {}

  private static final Excess NO_EXCESS = new Excess(Verdict.KEPT, Double.NaN);
  private static final Limits NO_LIMITS = new Limits(0, Double.POSITIVE_INFINITY);

  private final ParticipantRules rules;
  private final boolean answered;
  private final Map<String, Excess> leftOut = new HashMap<>();
  private final Map<List<Object>, Limits> limits = new HashMap<>();

  private Screening(ParticipantRules rules, boolean answered) {
    this.rules = rules;
    this.answered = answered;
  }

  /** Finds the limits of outliers, once, among the periods that other rules keep. */
  static Screening of(
      ParticipantRules rules, DataSet data, Function<ReportedTrial, List<Verdict>> otherRules) {
    Screening screening =
        new Screening(
            rules,
            data.trials().stream().anyMatch(trial -> trial.answer() != ReportedTrial.Answer.NONE));
    if (Stream.of(Verdict.MIXED_TIME, Verdict.TIMEOUTS, Verdict.ACCURACY)
        .anyMatch(rules::canGive)) {
      data.trials().stream()
          .collect(Collectors.groupingBy(ReportedTrial::participant))
          .forEach(screening::screen);
    }
    if (rules.canGive(Verdict.OUTLIER)) {
      screening.findLimits(data, otherRules);
    }
    return screening;
  }

  public ParticipantRules rules() {
    return rules;
  }

  /** Whether a rule of participants is on, or wrong answers are known and so left out. */
  public boolean canGive(Verdict verdict) {
    return verdict == Verdict.WRONG_ANSWER ? answered : rules.canGive(verdict);
  }

  /** The rule that leaves out a participant, or else {@link Verdict#KEPT}. */
  public Verdict judge(String participant) {
    return leftOut.getOrDefault(participant, NO_EXCESS).rule();
  }

  /**
   * The share of mixed time, time-outs or right answers for which a participant is left out, or
   * else NaN.
   */
  public double share(String participant) {
    return leftOut.getOrDefault(participant, NO_EXCESS).share();
  }

  boolean isOutlier(ReportedTrial trial, Period period) {
    if (limits.isEmpty()) {
      return false;
    }
    Limits own = limits.getOrDefault(sampleOf(trial, period), NO_LIMITS);
    return Math.abs(period.durationS() - own.centreS()) > own.reachS();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Screening screening
        && rules.equals(screening.rules)
        && answered == screening.answered
        && leftOut.equals(screening.leftOut)
        && limits.equals(screening.limits);
  }

  @Override
  public int hashCode() {
    return rules.hashCode();
  }

  private void screen(String participant, List<ReportedTrial> trials) {
    double mixed = trials.stream().mapToDouble(trial -> trial.timeS(States.MIXED)).sum();
    double time = trials.stream().mapToDouble(ReportedTrial::timeS).sum();
    double timeouts = trials.stream().filter(ReportedTrial::isTimeout).count();
    double right =
        trials.stream().filter(trial -> trial.answer() == ReportedTrial.Answer.RIGHT).count();
    double accuracy =
        right
            / trials.stream().filter(trial -> trial.answer() != ReportedTrial.Answer.NONE).count();
    if (mixed / time > rules.maxMixed() + SAME_SHARE) {
      leftOut.put(participant, new Excess(Verdict.MIXED_TIME, mixed / time));
    } else if (timeouts / trials.size() > rules.maxTimeouts() + SAME_SHARE) {
      leftOut.put(participant, new Excess(Verdict.TIMEOUTS, timeouts / trials.size()));
    } else if (accuracy < rules.minAccuracy() - SAME_SHARE) {
      leftOut.put(participant, new Excess(Verdict.ACCURACY, accuracy));
    }
  }

  private void findLimits(DataSet data, Function<ReportedTrial, List<Verdict>> otherRules) {
    Map<List<Object>, DoubleStream.Builder> samples = new HashMap<>();
    for (ReportedTrial trial : data.trials()) {
      List<Verdict> verdicts = otherRules.apply(trial);
      for (int i = 0; i < verdicts.size(); i++) {
        Period period = trial.periods().get(i);
        if (verdicts.get(i) == Verdict.KEPT && States.isClear(period.state())) {
          samples
              .computeIfAbsent(sampleOf(trial, period), first -> DoubleStream.builder())
              .add(period.durationS());
        }
      }
    }
    samples.forEach((key, sample) -> limits.put(key, limitsOf(sample.build().sorted().toArray())));
  }

  /** With no spread, as when most durations are the same frame count, nothing is an outlier. */
  private Limits limitsOf(double[] sorted) {
    Summary summary = Summary.of(sorted);
    double centre = rules.byMad() ? Summary.median(sorted) : summary.mean();
    double spread =
        rules.byMad()
            ? MAD_SCALE
                * Summary.median(
                    Arrays.stream(sorted).map(each -> Math.abs(each - centre)).sorted().toArray())
            : summary.sd();
    return spread > SMALLEST_SPREAD_S
        ? new Limits(centre, rules.outlierSpreads() * spread)
        : NO_LIMITS;
  }

  private List<Object> sampleOf(ReportedTrial trial, Period period) {
    return rules.perCondition()
        ? List.of(trial.participant(), period.state(), trial.labels(), trial.rateDbPerS())
        : List.of(trial.participant(), period.state());
  }
}
