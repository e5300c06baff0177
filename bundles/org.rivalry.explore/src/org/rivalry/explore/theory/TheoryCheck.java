package org.rivalry.explore.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.trials.Pool;

/**
 * Both theories beside the simulation at one contrast rate.
 *
 * @param isRefined whether {@link #theory} is the refined one, and not the paper's
 */
public record TheoryCheck(
    double gamma, Prediction paper, Prediction refined, Cycle simulated, boolean isRefined) {
  /** The columns of {@link #cells}. */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("gamma", "γ", Column.Kind.NUMBER, "1/ms"),
          new Column("rate_db_per_s", "Rate", Column.Kind.NUMBER, "dB/s"),
          new Column("simulated_status", "Simulation"),
          new Column("simulated_duration_ms", "Simulated duration", Column.Kind.NUMBER, "ms"),
          new Column("theory_duration_ms", "Theory's duration", Column.Kind.NUMBER, "ms"),
          new Column("simulated_depth_db", "Simulated depth", Column.Kind.NUMBER, "dB"),
          new Column("theory_depth_db", "Theory's depth", Column.Kind.NUMBER, "dB"),
          new Column("error_percent", "Theory's error", Column.Kind.NUMBER, "%"),
          new Column("stationary_share", "Stationary share", Column.Kind.SHARE, ""),
          new Column("refined_duration_ms", "Refined theory's duration", Column.Kind.NUMBER, "ms"),
          new Column("refined_depth_db", "Refined theory's depth", Column.Kind.NUMBER, "dB"),
          new Column("refined_error_percent", "Refined theory's error", Column.Kind.NUMBER, "%"));

  /** With noise, each of the many rates gets no more trials than this. */
  public static final int MOST_TRIALS = 20;

  private static final int RATES = 30;

  /** With no theory to compare, a few show the trend, and such models are the slow ones. */
  private static final int RATES_WITHOUT_THEORY = 7;

  /** With the theory and the delay that an experiment asks for. */
  public static TheoryCheck of(Experiment experiment, Cycle simulated, Progress progress) {
    Setup setup = experiment.setup();
    return new TheoryCheck(
        setup.rate(),
        Theory.predict(setup, experiment.values().get(TheoryTask.DELAY), progress),
        Theory.refined(setup),
        simulated,
        experiment.values().get(TheoryTask.REFINED));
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
      checks.add(
          new TheoryCheck(
              gamma,
              theory.apply(at.rate()),
              Theory.refined(at),
              Pool.cycleOrInvalid(at, few, 1, progress.silent()),
              false));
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

  public Prediction theory() {
    return isRefined ? refined : paper;
  }

  public TheoryCheck asRefined() {
    return new TheoryCheck(gamma, paper, refined, simulated, true);
  }

  /** The theory's name, to head a column. */
  public String heading() {
    return isRefined ? "Refined theory" : "Theory";
  }

  public double rateDbPerS() {
    return Decibels.perSecond(gamma);
  }

  /**
   * How far the theory's duration, and so its depth, is from the simulated one; NaN if either is
   * missing.
   */
  public double errorPercent() {
    return 100 * (durationMs() / simulated.durationMs() - 1);
  }

  /** The mean of the theory's two durations, which differ only at a steady contrast. */
  public double durationMs() {
    return (theory().dominance().ms() + theory().suppression().ms()) / 2;
  }

  /** The error in a sentence, or why there is none to give. */
  public String verdict() {
    Prediction theory = theory();
    if (!theory.applies()) {
      return theory.reason();
    }
    if (Double.isNaN(simulated.durationMs())) {
      return "The simulation has no simple cycle to compare with. " + simulated.status().meaning();
    }
    String durations = "The " + heading().toLowerCase(Locale.ROOT) + "'s durations";
    if (gamma == 0) {
      return durations + " are on average " + off(errorPercent()) + " the simulated ones.";
    }
    double depthPercent = 100 * (theory.depth() / simulated.depth() - 1);
    // A contrast limit parts the depth from the durations.
    return Math.abs(depthPercent - errorPercent()) > 2
        ? durations
            + " are "
            + off(errorPercent())
            + " the simulated ones, and its depth is "
            + off(depthPercent)
            + "."
        : durations + " and depth are " + off(errorPercent()) + " the simulated ones.";
  }

  private static String off(double percent) {
    return Numbers.forPeople(Math.abs(percent), 2) + "% " + (percent < 0 ? "below" : "above");
  }

  public Table theoryTable() {
    return Table.named("theory", isRefined ? "Refined theory" : "Closed-form theory")
        .columns(Prediction.COLUMNS)
        .row(theory().cells())
        .build();
  }

  public List<Object> cells() {
    return List.of(
        gamma,
        Numbers.tidy(rateDbPerS()),
        simulated.status().id(),
        simulated.durationMs(),
        durationMs(),
        simulated.depthDb(),
        Decibels.of(theory().depth()),
        errorPercent(),
        theory().stationaryShare(),
        asRefined().durationMs(),
        Decibels.of(refined.depth()),
        asRefined().errorPercent());
  }
}
