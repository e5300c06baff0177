package org.rivalry.explore.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.rivalry.analytic.Delay;
import org.rivalry.analytic.Prediction;
import org.rivalry.analytic.Theory;
import org.rivalry.analytic.minimal.DelayFit;
import org.rivalry.common.Column;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.common.Table;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;

/** The theory beside the simulation at one contrast rate. */
public record TheoryCheck(double gamma, Prediction theory, Cycle simulated) {
  /** The columns of {@link #cells}. */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("gamma", "γ (1/ms)"),
          new Column("rate_db_per_s", "Rate (dB/s)"),
          new Column("simulated_status", "Simulation"),
          new Column("simulated_duration_ms", "Simulated duration (ms)"),
          new Column("theory_duration_ms", "Theory's duration (ms)"),
          new Column("simulated_depth_db", "Simulated depth (dB)"),
          new Column("theory_depth_db", "Theory's depth (dB)"),
          new Column("error_percent", "Theory's error (%)"),
          new Column("stationary_share", "Stationary share"));

  /** With noise, each of the many rates gets no more trials than this. */
  public static final int MOST_TRIALS = 20;

  private static final int RATES = 30;

  /** With no theory to compare, a few show the trend, and such models are the slow ones. */
  private static final int RATES_WITHOUT_THEORY = 7;

  public static TheoryCheck of(Setup setup, Simulation simulation, Delay delay, Progress progress) {
    return new TheoryCheck(
        setup.rate(), Theory.predict(setup, delay, progress), simulation.cycle(setup, progress));
  }

  /** At the paper's rates, widened if need be to take in the setup's own. */
  public static List<TheoryCheck> overRates(
      Setup setup, Simulation simulation, Delay delay, Progress progress) {
    Range paper = DelayFit.PAPER_RATES;
    double own = setup.rate() > 0 ? setup.rate() : paper.min();
    Range rates = new Range(Math.min(own, paper.min()), Math.max(own, paper.max()));
    DoubleFunction<Prediction> theory = Theory.overRates(setup, delay, progress);
    List<TheoryCheck> checks = new ArrayList<>();
    Simulation few = simulation.withTrials(Math.min(MOST_TRIALS, simulation.trials()));
    int count =
        Arrays.stream(rates.spaced(RATES))
                .anyMatch(gamma -> theory.apply(setup.withRate(gamma).rate()).applies())
            ? RATES
            : RATES_WITHOUT_THEORY;
    for (double gamma : rates.spaced(count)) {
      progress.stopIfCancelled();
      // A paradigm with no ramp keeps gamma at zero, and the theory then says so.
      Setup at = setup.withRate(gamma);
      checks.add(new TheoryCheck(gamma, theory.apply(at.rate()), few.cycle(at, progress.silent())));
      progress.reached((double) checks.size() / count);
    }
    return checks;
  }

  public static Table table(List<TheoryCheck> checks) {
    return new Table(
        "theory-against-simulation",
        "Theory against simulation",
        COLUMNS,
        checks.stream().map(TheoryCheck::cells).toList());
  }

  public double rateDbPerS() {
    return Decibels.perSecond(gamma);
  }

  /**
   * How far the theory's duration, and so its depth, is from the simulated one; NaN if either is
   * missing.
   */
  public double errorPercent() {
    return 100 * (theory.dominance().ms() / simulated.durationMs() - 1);
  }

  /** The error in a sentence, or why there is none to give. */
  public String verdict() {
    if (!theory.applies()) {
      return theory.reason();
    }
    if (Double.isNaN(simulated.durationMs())) {
      return "The simulation has no simple cycle to compare with. " + simulated.status().meaning();
    }
    double depthPercent = 100 * (theory.depth() / simulated.depth() - 1);
    // A contrast limit parts the depth from the durations.
    return Math.abs(depthPercent - errorPercent()) > 2
        ? "The theory's durations are "
            + off(errorPercent())
            + " the simulated ones, and its depth is "
            + off(depthPercent)
            + "."
        : "The theory's durations and depth are " + off(errorPercent()) + " the simulated ones.";
  }

  private static String off(double percent) {
    return Numbers.forPeople(Math.abs(percent), 2) + "% " + (percent < 0 ? "below" : "above");
  }

  public Table theoryTable() {
    return Table.named("theory", "Closed-form theory")
        .columns(Prediction.COLUMNS)
        .row(theory.cells())
        .build();
  }

  public List<Object> cells() {
    return List.of(
        gamma,
        Numbers.tidy(rateDbPerS()),
        simulated.status().id(),
        simulated.durationMs(),
        theory.dominance().ms(),
        simulated.depthDb(),
        Decibels.of(theory.depth()),
        errorPercent(),
        theory.stationaryShare());
  }
}
