package org.rivalry.explore.regimes;

import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Table;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;

/** Where the regimes' boundaries lie for one set of parameters, and where its cycle runs. */
public final class RegimeTables {
  /** What the shares mean for a noisy model. */
  public static final String WITH_NOISE =
      "The regimes are those of the model without noise. The shares are those of a ramp between the noisy trials' mean thresholds.";

  private RegimeTables() {}

  /** One row. Throws {@link BadInputException} for a model with no closed-form regimes. */
  public static Table boundaries(Setup setup) {
    Stationary stationary = Stationary.of(setup);
    double target = stationary.kM() > 0 ? stationary.breakthroughThreshold(0) : Double.NaN;
    double mask = stationary.kS() > 0 ? stationary.suppressionThreshold(0) : Double.NaN;
    return Table.named("boundaries", "Boundaries of the regimes")
        .column("winner_takes_all", "Winner takes all")
        .column("difference_eigenvalue", "Eigenvalue of the rates' difference (1/ms)")
        .column("sum_eigenvalue", "Eigenvalue of the rates' sum (1/ms)")
        .column("target_escapes_above", "Target escapes above drive")
        .column("target_escapes_above_db", "Target escapes above (dB)")
        .column("mask_escapes_below", "Mask escapes below drive")
        .column("mask_escapes_below_db", "Mask escapes below (dB)")
        .column("stationary_depth", "Stationary depth")
        .column("stationary_depth_db", "Stationary depth (dB)")
        .row(
            stationary.p().winnerTakesAll(),
            stationary.differenceEigenvalue(),
            stationary.sumEigenvalue(),
            target,
            Decibels.contrast(target, setup.fullContrast()),
            mask,
            Decibels.contrast(mask, setup.fullContrast()),
            target - mask,
            Decibels.of(target - mask))
        .build();
  }

  /**
   * A row for each regime, with the share of the cycle's time, from 0 to 1, that is spent in it.
   */
  public static Table shares(Setup setup, Cycle cycle) {
    Stationary stationary = Stationary.of(setup);
    Table.Builder table =
        Table.named("regimes", "The in each regime regime")
            .column("regime", "Regime")
            .column("name", "Name")
            .column("share", "Share of time")
            .column("meaning", "Meaning");
    for (Regime regime : Regime.values()) {
      table.row(regime.id(), regime.title(), stationary.share(regime, cycle), regime.meaning());
    }
    return table.build();
  }
}
