package org.rivalry.engine.solving;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;

/**
 * Durations and thresholds pooled over noisy trials. Each trial's first four periods, its
 * unfinished last one and those of 500 ms or less are left out, the last only if there is noise and
 * no dead band to do that job. A trial that ends at its first breakthrough gives that one period.
 */
public final class PooledPeriods {
  private static final int FIRST_LEFT_OUT = 4;
  private static final double SHORTEST_MS = 500;

  private final Map<Switch.Kind, SummaryStatistics> periodsMs = new EnumMap<>(Switch.Kind.class);
  private final Map<Switch.Kind, SummaryStatistics> thresholds = new EnumMap<>(Switch.Kind.class);
  private Status status = Status.NO_SWITCH;
  private long brief;

  /** The periods of one kind. The standard error treats them as independent. */
  public record Spread(long count, double meanMs, double standardErrorMs, double cv) {}

  /** Takes in a trial. The same trials in the same order give the same digits. */
  public void add(Trial trial) {
    if (trial.ending() == Trial.Ending.DIVERGED || status == Status.DIVERGED) {
      status = Status.DIVERGED;
      return;
    }
    if (status == Status.TOO_STIFF || StateChecks.isTooStiff(trial)) {
      status = Status.TOO_STIFF;
      return;
    }
    addValid(trial);
  }

  private void addValid(Trial trial) {
    Setup setup = trial.setup();
    boolean once = setup.yields() == Schedule.Yield.WAIT;
    boolean forced = !once && !setup.isAutonomous();

    if (status == Status.FUSION || !once && !forced && isFused(trial)) {
      // Noise makes equal rates cross, but those are no percepts.
      status = Status.FUSION;
      return;
    }
    addPeriods(trial.switches(), once, once || keepsBrief(setup));
    if (forced && (status != Status.NOISY || !setup.isNoisy())) {
      status = Status.AVERAGED;
    } else if (status == Status.NO_SWITCH && !trial.switches().isEmpty()) {
      status = Status.UNSETTLED;
    }
  }

  /**
   * A brief period is no flicker of noise if a dead band guards against that, or if there is no
   * noise.
   */
  private static boolean keepsBrief(Setup setup) {
    return setup.dynamics().deadBand() > 0 || !setup.isNoisy();
  }

  private void addPeriods(List<Switch> switches, boolean once, boolean keepsBrief) {
    for (int i = once ? 0 : FIRST_LEFT_OUT; i < switches.size(); i++) {
      Switch end = switches.get(i);
      double lengthMs = end.timeMs() - (i == 0 ? 0 : switches.get(i - 1).timeMs());
      if (keepsBrief || lengthMs > SHORTEST_MS) {
        of(periodsMs, end.kind()).addValue(lengthMs);
        of(thresholds, end.kind()).addValue(end.stimulus());
        status = once ? Status.BREAKTHROUGH : Status.NOISY;
      } else {
        brief++;
      }
    }
  }

  private static boolean isFused(Trial trial) {
    return trial.ending() == Trial.Ending.FUSED
        || !trial.setup().dynamics().winnerTakesAll()
        || StateChecks.restsInDeadBand(trial);
  }

  public Spread dominance() {
    return spread(Switch.Kind.SUPPRESSION);
  }

  public Spread suppression() {
    return spread(Switch.Kind.BREAKTHROUGH);
  }

  /** The share of periods, after each trial's first four, that were too short to count. */
  public double briefShare() {
    return (double) brief / (brief + dominance().count() + suppression().count());
  }

  /** The means, in a cycle's form. */
  public Cycle cycle() {
    return status == Status.DIVERGED || status == Status.FUSION || status == Status.TOO_STIFF
        ? Cycle.none(status)
        : new Cycle(
            status,
            dominance().meanMs(),
            suppression().meanMs(),
            of(thresholds, Switch.Kind.BREAKTHROUGH).getMean(),
            of(thresholds, Switch.Kind.SUPPRESSION).getMean(),
            Double.NaN);
  }

  private Spread spread(Switch.Kind endedBy) {
    SummaryStatistics periods = of(periodsMs, endedBy);
    double deviation = periods.getN() > 1 ? periods.getStandardDeviation() : Double.NaN;
    return new Spread(
        periods.getN(),
        periods.getMean(),
        deviation / Math.sqrt(periods.getN()),
        deviation / periods.getMean());
  }

  private static SummaryStatistics of(
      Map<Switch.Kind, SummaryStatistics> byKind, Switch.Kind kind) {
    return byKind.computeIfAbsent(kind, absent -> new SummaryStatistics());
  }
}
