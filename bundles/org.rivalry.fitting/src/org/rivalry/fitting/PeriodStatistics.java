package org.rivalry.fitting;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.statistics.KeptPeriods;

/**
 * The statistics of the periods under one stimulus, of an observer or of a model. One that does not
 * exist is NaN.
 */
record PeriodStatistics(
    double dominanceS,
    double suppressionS,
    double medianS,
    double breakthroughDb,
    double depthDb,
    double cv) {
  static final PeriodStatistics NONE =
      new PeriodStatistics(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** Without noise all periods of a kind are the same. */
  static PeriodStatistics of(Cycle cycle, double fullContrast) {
    double dominanceS = cycle.dominanceMs() / 1000;
    double suppressionS = cycle.suppressionMs() / 1000;
    double durationS = average(dominanceS, suppressionS);
    return new PeriodStatistics(
        dominanceS,
        suppressionS,
        durationS,
        Decibels.contrast(cycle.breakthroughThreshold(), fullContrast),
        cycle.depthDb(),
        0 * durationS);
  }

  /** Of clear periods. Those of any percept but a suppressed target count as dominance. */
  static PeriodStatistics of(List<Period> periods) {
    Map<Boolean, List<Period>> hidden =
        periods.stream()
            .collect(Collectors.partitioningBy(each -> each.state().equals(States.SUPPRESSION)));
    List<Period> seen = hidden.getOrDefault(false, List.of());
    List<Period> unseen = hidden.getOrDefault(true, List.of());
    double[] seenS = seen.stream().mapToDouble(Period::durationS).sorted().toArray();
    double[] unseenS = unseen.stream().mapToDouble(Period::durationS).sorted().toArray();
    Summary dominance = Summary.of(seenS);
    Summary suppression = Summary.of(unseenS);
    return new PeriodStatistics(
        dominance.mean(),
        suppression.mean(),
        average(Summary.median(seenS), Summary.median(unseenS)),
        thresholdDb(unseen),
        thresholdDb(unseen) - thresholdDb(seen),
        average(dominance.cv(), suppression.cv()));
  }

  /** The periods of a trial that a fit looks at: the clear ones that the rules keep. */
  static List<Period> counted(ReportedTrial trial, Exclusions rules) {
    return KeptPeriods.of(trial, rules).filter(each -> States.isClear(each.state())).toList();
  }

  double value(Statistic statistic) {
    return switch (statistic) {
      case MEAN -> average(dominanceS, suppressionS);
      case MEDIAN -> medianS;
      case DOMINANCE -> dominanceS;
      case SUPPRESSION -> suppressionS;
      case DEPTH -> depthDb;
      case CV -> cv;
    };
  }

  private static double thresholdDb(List<Period> ended) {
    return Summary.of(ended.stream().mapToDouble(Period::endContrastDb).toArray()).mean();
  }

  /** Plain rivalry and b-CFS have one kind of period. */
  private static double average(double first, double second) {
    return Double.isNaN(first) ? second : Double.isNaN(second) ? first : (first + second) / 2;
  }
}
