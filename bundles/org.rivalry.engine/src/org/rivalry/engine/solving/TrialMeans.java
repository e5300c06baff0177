package org.rivalry.engine.solving;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;

/**
 * A trial's mean durations and thresholds, by the rules of the paper's code. A mean that has too
 * few periods is NaN.
 */
public record TrialMeans(
    double dominanceMs,
    double suppressionMs,
    double breakthroughThreshold,
    double suppressionThreshold) {
  /** The paper reads thresholds this long before a switch, about where the drive crosses zero. */
  public static final double PAPER_LEAD_MS = 40;

  private static final int FIRST_LEFT_OUT = 4;
  private static final int LAST_PERIODS_LEFT_OUT = 5;
  private static final int FEWEST_PERIODS = 11;

  /** With the thresholds read at the switches. */
  public static TrialMeans of(Trial trial) {
    return of(trial, 0);
  }

  /** With the thresholds read some time before the switches. */
  public static TrialMeans of(Trial trial, double leadMs) {

    return new TrialMeans(
        meanPeriod(trial, Switch.Kind.SUPPRESSION),
        meanPeriod(trial, Switch.Kind.BREAKTHROUGH),
        meanStimulus(trial, Switch.Kind.BREAKTHROUGH, leadMs),
        meanStimulus(trial, Switch.Kind.SUPPRESSION, leadMs));
  }

  /**
   * The states that a mean threshold is taken over: some time before each switch of a kind, but for
   * the first four and the last.
   */
  public static List<Snapshot> before(Trial trial, Switch.Kind kind, double leadMs) {
    return trial.at(
        counted(trial, kind).stream().mapToDouble(each -> each.timeMs() - leadMs).toArray());
  }

  public double depth() {
    return breakthroughThreshold - suppressionThreshold;
  }

  /** The mean of the two durations. */
  public double durationMs() {
    return (dominanceMs + suppressionMs) / 2;
  }

  private static List<Switch> counted(Trial trial, Switch.Kind kind) {
    List<Switch> all = trial.switches().stream().filter(each -> each.kind() == kind).toList();
    return all.size() > FIRST_LEFT_OUT + 1
        ? all.subList(FIRST_LEFT_OUT, all.size() - 1)
        : List.of();
  }

  private static double meanStimulus(Trial trial, Switch.Kind kind, double leadMs) {
    double ramp = kind == Switch.Kind.BREAKTHROUGH ? trial.setup().rate() : -trial.setup().rate();
    return counted(trial, kind).stream().mapToDouble(Switch::stimulus).average().orElse(Double.NaN)
        - ramp * leadMs;
  }

  /** The mean of the periods that a kind of switch ends. */
  private static double meanPeriod(Trial trial, Switch.Kind endedBy) {
    List<Double> periodsMs = new ArrayList<>();
    double startMs = 0;
    boolean unfinished = false;
    for (Switch each : trial.switches()) {
      unfinished = each.kind() != endedBy;
      if (!unfinished) {
        periodsMs.add(each.timeMs() - startMs);
      }
      startMs = each.timeMs();
    }
    int count = periodsMs.size() + (unfinished ? 1 : 0);
    if (count < FEWEST_PERIODS) {
      return Double.NaN;
    }
    return periodsMs.subList(FIRST_LEFT_OUT, count - LAST_PERIODS_LEFT_OUT).stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }
}
