package org.rivalry.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.rivalry.analytic.Delay;
import org.rivalry.analytic.Prediction;
import org.rivalry.analytic.Theory;
import org.rivalry.analytic.minimal.DelayFit;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.TrialMeans;

/**
 * One of the paper's conditions at its 30 contrast rates.
 *
 * @param fittedDelayMs the delay fitted to these trials; the predictions use the paper's own
 */
public record RateSeries(Setup setup, List<Point> points, double fittedDelayMs) {
  /**
   * One rate.
   *
   * @param paperDepth the mean depth read 40 ms before the switches, as the paper reads it
   * @param settled the cycle in continuous time, whichever solver ran the trial
   */
  public record Point(
      double gamma, TrialMeans means, double paperDepth, Cycle settled, Prediction theory) {}

  static RateSeries of(Setup setup, double paperDelayMs, Simulation simulation, Workers workers) {
    double[] rates = DelayFit.PAPER_RATES.spaced(DelayFit.PAPER_RATE_COUNT);
    List<Trial> trials =
        workers.map(
            rates.length,
            (i, cancelling) -> simulation.trial(setup.withRate(rates[i]), cancelling));
    Progress progress = workers.progress().silent();
    List<Point> points =
        trials.stream()
            .map(
                trial ->
                    new Point(
                        trial.setup().rate(),
                        TrialMeans.of(trial),
                        TrialMeans.of(trial, TrialMeans.PAPER_LEAD_MS).depth(),
                        Simulation.DEFAULT.cycle(trial.setup(), progress),
                        Theory.predict(trial.setup(), new Delay.Given(paperDelayMs), progress)))
            .toList();

    return new RateSeries(setup, points, DelayFit.to(trials));
  }

  public double[] values(ToDoubleFunction<Point> value) {
    return points.stream().mapToDouble(value).toArray();
  }

  public double[] ratesDbPerS() {
    return values(point -> Decibels.perSecond(point.gamma()));
  }

  /** The theory's stationary share, from 0 to 1, averaged over the rates. */
  public double stationaryShare() {
    return Arrays.stream(values(point -> point.theory().stationaryShare())).average().orElseThrow();
  }

  /** The share of the settled cycle's time in a regime, at each rate. */
  public double[] shares(Regime regime) {
    return values(point -> Stationary.of(setup).share(regime, point.settled()));
  }
}
