package org.rivalry.analytic.minimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.rivalry.common.Progress;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.TrialMeans;

/** The paper's fit of the delay: to the target's simulated rate just before each suppression. */
public final class DelayFit {
  /** The contrast rates of the paper's simulations, per ms. */
  public static final Range PAPER_RATES = new Range(2.1e-5, 6.3e-5);

  public static final int PAPER_RATE_COUNT = 30;

  /** The delays that the paper tries. */
  public static final Range SEARCHED_MS = new Range(400, 1100);

  private DelayFit() {}

  /** Simulates the paper's rates exactly, with no reaction time, and fits to those. */
  public static double of(Setup setup, Progress progress) {
    Setup plain = setup.with("sigma", 0).with(Setup.REACTION_TIME.id(), 0);
    return to(
        Arrays.stream(PAPER_RATES.spaced(PAPER_RATE_COUNT))
            .mapToObj(rate -> Simulation.DEFAULT.trial(plain.withRate(rate), progress.silent()))
            .toList());
  }

  /** The whole number of ms with the least summed error; NaN if no trial has enough switches. */
  public static double to(List<Trial> trials) {
    List<DoubleUnaryOperator> errors = new ArrayList<>();
    for (Trial trial : trials) {
      List<Snapshot> readings =
          TrialMeans.before(trial, Switch.Kind.SUPPRESSION, TrialMeans.PAPER_LEAD_MS);
      if (!readings.isEmpty()) {
        double s = readings.stream().mapToDouble(Snapshot::stimulus).average().orElseThrow();
        double eS =
            readings.stream()
                .mapToDouble(each -> each.state()[MinimalEquations.E_S])
                .average()
                .orElseThrow();
        double kS = Stationary.of(trial.setup()).kS();
        double gamma = trial.setup().rate();
        errors.add(delay -> Math.abs((s - gamma * delay) / kS - eS));
      }
    }
    double best = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    for (double delay = SEARCHED_MS.min();
        delay <= SEARCHED_MS.max() && !errors.isEmpty();
        delay++) {
      double sum = 0;
      for (DoubleUnaryOperator error : errors) {
        sum += error.applyAsDouble(delay);
      }
      best = sum < least ? delay : best;
      least = Math.min(least, sum);
    }
    return best;
  }
}
