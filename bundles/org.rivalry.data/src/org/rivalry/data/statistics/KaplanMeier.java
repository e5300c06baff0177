package org.rivalry.data.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The share of waits that outlast each time, where some were stopped before their end. Intervals
 * are Greenwood's, on the logarithm of the share.
 *
 * @param steps one for each distinct time at which a wait ended or was stopped
 */
public record KaplanMeier(List<Step> steps) {
  /** A product of shares that is a half on paper may be off by so much. */
  private static final double ROUNDING = 1e-9;

  /**
   * @param atRisk how many waits lasted this long at least
   * @param survival the share that last longer; its interval is NaN once it is 0
   */
  public record Step(double time, int atRisk, int ended, int censored, Estimate survival) {}

  /**
   * Both samples are in ascending order.
   *
   * @param tie times that differ by no more are the same
   */
  public static KaplanMeier of(double[] ended, double[] censored, double tie) {
    List<Step> steps = new ArrayList<>();
    double share = 1;
    double varianceOfLog = 0;
    int i = 0;
    int j = 0;
    while (i < ended.length || j < censored.length) {
      boolean endsNext = j == censored.length || i < ended.length && ended[i] <= censored[j];
      double time = endsNext ? ended[i] : censored[j];
      int atRisk = ended.length - i + censored.length - j;
      int events = countUpTo(ended, i, time + tie);
      int stops = countUpTo(censored, j, time + tie);
      share *= (double) (atRisk - events) / atRisk;
      varianceOfLog += events / ((double) atRisk * (atRisk - events));
      Estimate wald = Estimate.waldOnLog(share, share > 0 ? varianceOfLog : Double.NaN);
      steps.add(
          new Step(
              time,
              atRisk,
              events,
              stops,
              new Estimate(share, wald.low(), Math.min(1, wald.high()))));
      i += events;
      j += stops;
    }
    return new KaplanMeier(List.copyOf(steps));
  }

  /** Where the curve and its band reach a half; NaN for one that does not. */
  public Estimate median() {
    return new Estimate(halfway(Estimate::value), halfway(Estimate::low), halfway(Estimate::high));
  }

  /** A curve that rests at exactly a half gives the middle of that stretch, as a median does. */
  private double halfway(ToDoubleFunction<Estimate> curve) {
    double reached = Double.NaN;
    for (Step step : steps) {
      double share = curve.applyAsDouble(step.survival());
      if (share < 0.5 - ROUNDING) {
        return Double.isNaN(reached) ? step.time() : (reached + step.time()) / 2;
      }
      if (share < 0.5 + ROUNDING && Double.isNaN(reached)) {
        reached = step.time();
      }
    }
    return steps.isEmpty() ? Double.NaN : (reached + steps.get(steps.size() - 1).time()) / 2;
  }

  private static int countUpTo(double[] ascending, int from, double limit) {
    int end = from;
    while (end < ascending.length && ascending[end] <= limit) {
      end++;
    }
    return end - from;
  }
}
