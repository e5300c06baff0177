package org.rivalry.explore.regimes;

import java.util.List;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.common.text.Term;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.explore.axes.ModelAxes;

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
        .column(
            "difference_eigenvalue",
            "Eigenvalue of the rates' difference",
            Column.Kind.NUMBER,
            "1/ms")
        .column("sum_eigenvalue", "Eigenvalue of the rates' sum", Column.Kind.NUMBER, "1/ms")
        .column("target_escapes_above", ModelAxes.worded(setup, "Target escapes above drive"))
        .column(
            "target_escapes_above_db",
            ModelAxes.worded(setup, "Target escapes above"),
            Column.Kind.NUMBER,
            "dB")
        .column("mask_escapes_below", ModelAxes.worded(setup, "Mask escapes below drive"))
        .column(
            "mask_escapes_below_db",
            ModelAxes.worded(setup, "Mask escapes below"),
            Column.Kind.NUMBER,
            "dB")
        .column("stationary_depth", "Stationary depth")
        .column("stationary_depth_db", "Stationary depth", Column.Kind.NUMBER, "dB")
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

  /** The escape boundaries among those, a row each. */
  static Table escapes(Setup setup) {
    Table boundaries = boundaries(setup);
    Table.Builder table =
        Table.named("escape-boundaries", "Escape boundaries")
            .column("boundary", "Boundary")
            .column("drive", ModelAxes.worded(setup, "Target drive"))
            .column("contrast_db", "Contrast", Column.Kind.NUMBER, "dB");
    for (String key : List.of("target_escapes_above", "mask_escapes_below", "stationary_depth")) {
      String name = boundaries.columns().get(boundaries.indexOf(key + "_db")).name();
      table.row(
          new Term(key, name), boundaries.numbers(key)[0], boundaries.numbers(key + "_db")[0]);
    }
    return table.build();
  }

  /**
   * A row for each regime, with the share of the cycle's time, from 0 to 1, that is spent in it.
   */
  public static Table shares(Setup setup, Cycle cycle) {
    Stationary stationary = Stationary.of(setup);
    Table.Builder table =
        Table.named("regimes", "Time in each regime")
            .column("regime", "Regime")
            .column("name", "Name")
            .column("share", "Share of time", Column.Kind.SHARE)
            .column("meaning", "Meaning");
    for (Regime regime : Regime.values()) {
      table.row(
          regime.id(),
          new Term(regime.title(), ModelAxes.worded(setup, regime.title())),
          stationary.share(regime, cycle),
          ModelAxes.worded(setup, regime.meaning()));
    }
    return table.build();
  }
}
