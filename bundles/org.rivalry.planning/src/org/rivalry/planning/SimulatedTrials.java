package org.rivalry.planning;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.explore.trials.Block;
import org.rivalry.explore.trials.Trials;
import org.rivalry.statistics.KeptPeriods;

/**
 * The average participant's trials in one condition at one rate, under the paper's exclusions.
 *
 * @param depthsDb each trial's depth, in their order; NaN for one that is lost
 * @param secondsEach the mean length of a trial, lost or not
 * @param shareAtLimits the share of kept reports that lie at or past a display's contrast limits
 */
public record SimulatedTrials(
    double rate, double[] depthsDb, double secondsEach, double shareAtLimits) {
  /** Enough to know a trial's SD within 5%. */
  private static final int NOISY_COUNT = 200;

  /** Enough to know one observer's depth far better than people differ. */
  private static final int FEWEST_EACH = 24;

  /** A trial whose reports come more slowly than this is given up. */
  private static final double MS_A_REPORT = 60_000;

  /** A few trials go first, since those that never switch take longest. */
  private static final int PROBE_COUNT = 8;

  private static final double LEAST_USABLE = 0.5;
  private static final double NEAR_LIMIT_DB = 0.01;

  /**
   * Throws {@link BadInputException} if most trials give no depth.
   *
   * @param observers how many share the trials, of whom this is one
   */
  static SimulatedTrials of(
      Setup setup,
      Simulation simulation,
      int reports,
      int observers,
      int threads,
      Progress progress) {
    Simulation design = simulation.withReports(reports).withDurationMs(reports * MS_A_REPORT);
    SimulatedTrials probe =
        run(
            setup,
            design.withTrials(setup.isNoisy() ? PROBE_COUNT : 1),
            threads,
            progress.part(0, 0.04));
    SimulatedTrials all =
        setup.isNoisy() && probe.usable() > 0
            ? run(
                setup,
                design.withTrials(Math.max(FEWEST_EACH, NOISY_COUNT / observers)),
                threads,
                progress.part(0.04, 1))
            : probe;
    if (all.usable() < LEAST_USABLE) {
      throw new BadInputException(
          "",
          "At "
              + Numbers.forPeople(all.rate)
              + " dB/s, "
              + (all.usable() == 0 ? "no trial gives a" : "most trials give no")
              + " depth: the percept does not alternate, or its periods last 0.5 s or less, or span the whole range of contrast.",
          simulation.contrastLimits()
              ? "Change the parameters or the rates, or see without contrast limits where the thresholds lie."
              : "Change the parameters or the rates.");
    }
    return all;
  }

  private static SimulatedTrials run(
      Setup setup, Simulation simulation, int threads, Progress progress) {
    DoubleSummaryStatistics lengthsMs = new DoubleSummaryStatistics();
    DataSet data =
        Trials.run(
            List.of(new Block(Block.MODEL, setup, simulation)),
            threads,
            trial -> lengthsMs.accept(trial.endMs()),
            progress);
    double[] depths = new double[simulation.trials()];
    Arrays.fill(depths, Double.NaN);
    DoubleSummaryStatistics atLimits = new DoubleSummaryStatistics();
    for (ReportedTrial trial : data.trials()) {
      if (trial.periods().size() == simulation.reports()) {
        List<Period> kept = KeptPeriods.of(trial, Exclusions.PAPER).toList();
        depths[Integer.parseInt(trial.name()) - 1] =
            threshold(kept, States.SUPPRESSION) - threshold(kept, States.DOMINANCE);
        kept.forEach(period -> atLimits.accept(isAtLimit(decibels(period)) ? 1 : 0));
      }
    }
    return new SimulatedTrials(
        Numbers.tidy(Decibels.perSecond(setup.rate())),
        depths,
        lengthsMs.getAverage() / 1000,
        atLimits.getAverage());
  }

  /** The mean contrast at which a state ends. */
  private static double threshold(List<Period> periods, String state) {
    return periods.stream()
        .filter(each -> each.state().equals(state))
        .mapToDouble(SimulatedTrials::decibels)
        .average()
        .orElse(Double.NaN);
  }

  /** With StrictMath, since a seed promises the same digits on every machine. */
  private static double decibels(Period period) {
    return 20 * StrictMath.log10(period.endContrast());
  }

  private static boolean isAtLimit(double contrastDb) {
    return contrastDb > -NEAR_LIMIT_DB
        || contrastDb < NEAR_LIMIT_DB - Exclusions.PAPER.contrastRangeDb();
  }

  /** Several observers' trials as the average one's: each is scaled to their mean depth. */
  static SimulatedTrials pooled(List<SimulatedTrials> all) {
    if (all.size() == 1) {
      return all.get(0);
    }
    double meanDb = all.stream().mapToDouble(SimulatedTrials::depthDb).average().orElseThrow();
    return new SimulatedTrials(
        all.get(0).rate,
        all.stream()
            .flatMapToDouble(each -> Arrays.stream(each.scaled(meanDb / each.depthDb()).depthsDb))
            .toArray(),
        all.stream().mapToDouble(SimulatedTrials::secondsEach).average().orElseThrow(),
        all.stream().mapToDouble(SimulatedTrials::shareAtLimits).average().orElseThrow());
  }

  SimulatedTrials scaled(double factor) {
    return new SimulatedTrials(
        rate,
        Arrays.stream(depthsDb).map(each -> factor * each).toArray(),
        factor * secondsEach,
        shareAtLimits);
  }

  public double depthDb() {
    return Summary.of(depthsDb).mean();
  }

  /** From trial to trial. */
  public double sdDb() {
    return depthsDb.length == 1 ? 0 : Summary.of(depthsDb).sd();
  }

  /** The share of trials that give a depth. The others are run again. */
  public double usable() {
    return (double) Summary.of(depthsDb).n() / depthsDb.length;
  }
}
