package org.rivalry.explore.levelt;

import org.rivalry.common.Progress;
import org.rivalry.common.plugin.NotANumber;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.solving.PooledPeriods;
import org.rivalry.explore.trials.Pool;

/**
 * Plain rivalry at one pair of drives. The durations are NaN where the percept does not alternate.
 *
 * @param error the durations' relative standard error; zero without noise
 */
public record Alternation(
    double maskDrive, double targetDrive, double maskMs, double targetMs, double error) {
  /** One noisy trial is too little to judge a trend by. */
  private static final int FEWEST_TRIALS = 20;

  /** Fewer periods of either kind than this are no alternation to speak of. */
  private static final int FEWEST_PERIODS = 50;

  static Alternation of(
      Setup rivalry,
      Simulation simulation,
      double maskDrive,
      double targetDrive,
      int threads,
      Progress progress) {
    progress.stopIfCancelled();
    Roles roles = rivalry.model().roles();
    Alternation none = new Alternation(maskDrive, targetDrive, Double.NaN, Double.NaN, 0);
    if (!rivalry.parameter(roles.maskDrive()).allowed().contains(maskDrive)
        || !rivalry.parameter(roles.targetDrive()).allowed().contains(targetDrive)) {
      return none;
    }
    Setup setup = rivalry.with(roles.maskDrive(), maskDrive).with(roles.targetDrive(), targetDrive);
    return NotANumber.attempt(() -> none.simulated(setup, simulation, threads, progress.silent()))
        .orElse(none);
  }

  private Alternation simulated(
      Setup setup, Simulation simulation, int threads, Progress progress) {
    if (!setup.isNoisy()) {
      Cycle cycle = simulation.cycle(setup, progress);
      return new Alternation(maskDrive, targetDrive, cycle.suppressionMs(), cycle.dominanceMs(), 0);
    }
    Pool pooled =
        Pool.of(
            setup,
            simulation.withTrials(Math.max(FEWEST_TRIALS, simulation.trials())),
            threads,
            progress);
    PooledPeriods.Spread mask = pooled.suppression();
    PooledPeriods.Spread target = pooled.dominance();
    return Math.min(mask.count(), target.count()) < FEWEST_PERIODS
        ? this
        : new Alternation(
            maskDrive,
            targetDrive,
            mask.meanMs(),
            target.meanMs(),
            Math.max(
                mask.standardErrorMs() / mask.meanMs(),
                target.standardErrorMs() / target.meanMs()));
  }

  public boolean alternates() {
    return Double.isFinite(maskMs + targetMs);
  }

  /** The target's share of the time, from 0 to 1. */
  public double predominance() {
    return targetMs / (targetMs + maskMs);
  }

  public double switchesPerMinute() {
    return 120_000 / (targetMs + maskMs);
  }
}
