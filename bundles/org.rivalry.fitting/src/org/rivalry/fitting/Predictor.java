package org.rivalry.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.engine.Schedule.Yield;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.explore.trials.Trials;

/**
 * What a model does at given values: its settled cycle or, with noise, the statistics of trials
 * that have the same random numbers every time. Threads can share one.
 */
final class Predictor {
  /** How many noisy trials are run, unless the experiment asks for more than one. */
  private static final int TRIALS = 20;

  /** Fewer periods than this are no alternation to speak of. */
  private static final int FEWEST_PERIODS = 10;

  private final Space space;
  private final Simulation simulation;
  private final double minDurationS;
  private final Precision precision;
  private final AtomicReference<Optional<RuntimeException>> failure =
      new AtomicReference<>(Optional.empty());

  /**
   * @param minDurationS noisy periods no longer than this are left out, as they were from the data
   */
  Predictor(Space space, Simulation simulation, double minDurationS) {
    this.space = space;
    this.simulation = simulation.trials() > 1 ? simulation : simulation.withTrials(TRIALS);
    this.minDurationS = minDurationS;
    precision = Precision.of(space, simulation);
  }

  Space space() {
    return space;
  }

  Precision precision() {
    return precision;
  }

  int trials() {
    return simulation.trials();
  }

  boolean hasContrastLimits() {
    return simulation.contrastLimits();
  }

  Predictor withOtherNoise(int number) {
    return new Predictor(space, simulation.branch(number), minDurationS);
  }

  /** One of the failures of the model's own code, which count as having no cycle. */
  Optional<RuntimeException> failure() {
    return failure.get();
  }

  /** The model's value for each goal; NaN where it has none. */
  double[] at(double[] values, List<Goal> goals, Progress progress) {
    Setup setup = space.setup(values);
    Map<Stimulus, PeriodStatistics> outcomes = new HashMap<>();
    double[] model = new double[goals.size()];
    Arrays.fill(model, Double.NaN);
    // One missing value rules the point out, and cycles that do not exist are the slowest to find.
    for (int i = 0; i < model.length && (i == 0 || !Double.isNaN(model[i - 1])); i++) {
      Goal goal = goals.get(i);
      model[i] =
          outcomes
              .computeIfAbsent(goal.stimulus(), stimulus -> outcome(setup, stimulus, progress))
              .value(goal.statistic());
    }
    return model;
  }

  PeriodStatistics outcome(Setup setup, Stimulus stimulus, Progress progress) {
    progress.stopIfCancelled();
    try {
      return stimulus
          .shownTo(setup)
          .map(
              shown ->
                  shown.isNoisy()
                      ? noisy(shown, progress.silent())
                      : PeriodStatistics.of(
                          simulation.cycle(shown, progress.silent()), shown.fullContrast()))
          .orElse(PeriodStatistics.NONE);
    } catch (PluginException | BadInputException e) {
      failure.set(Optional.of(e));
      return PeriodStatistics.NONE;
    }
  }

  private PeriodStatistics noisy(Setup setup, Progress progress) {
    boolean once = setup.yields() == Yield.WAIT;
    Exclusions rules = new Exclusions(0, once ? 0 : Exclusions.PAPER.skipFirst(), minDurationS);
    List<Period> periods =
        Trials.reports(setup, simulation, 1, progress).trials().stream()
            .flatMap(trial -> PeriodStatistics.counted(trial, rules).stream())
            .toList();
    return periods.size() < Math.min(FEWEST_PERIODS, trials())
        ? PeriodStatistics.NONE
        : PeriodStatistics.of(periods);
  }
}
