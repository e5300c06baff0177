package org.rivalry.fitting;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.data.statistics.Estimate;

/**
 * The goals of the group or of one part of it, and other values that they might have had.
 *
 * @param resamples a value for each goal; none if nothing is known of their uncertainty
 * @param basis a sentence that says how they were drawn, or why they were not
 */
public record Sample(String name, List<Goal> goals, List<double[]> resamples, String basis) {
  /** The name of all trials together. */
  public static final String GROUP = "all";

  static final String NOT_ASKED = "No intervals were asked for.";

  /** Takes targets as they were typed, and draws around those that have standard errors. */
  static Sample typed(Fit fit, long seed) {
    List<Goal> goals = fit.targets().stream().map(each -> goal(each, fit)).toList();
    long known = fit.targets().stream().filter(each -> !Double.isNaN(each.standardError())).count();
    if (known > 0 && known < goals.size()) {
      throw new BadInputException(
          "",
          "Only some of the typed values have a standard error.",
          "Give one for each, as in 2.1=4.61+-0.5, or for none.");
    }
    if (known == 0 || fit.resamples() == 0) {
      return new Sample(
          GROUP,
          goals,
          List.of(),
          known == 0
              ? "There are no intervals: they need data, or typed statistics with standard errors, as in 2.1=4.61+-0.5."
              : NOT_ASKED);
    }
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> resamples =
        Stream.generate(
                () ->
                    fit.targets().stream()
                        .mapToDouble(
                            each -> each.value() + each.standardError() * random.nextGaussian())
                        .toArray())
            .limit(fit.resamples())
            .toList();
    return new Sample(
        GROUP,
        goals,
        resamples,
        "The 95% confidence intervals are from "
            + fit.resamples()
            + " independent normal draws around the typed values.");
  }

  /** A goal with its interval, whose ends are NaN if there are no resamples. */
  public Estimate observed(int goal) {
    return interval(
        goals.get(goal).value(), resamples.stream().mapToDouble(each -> each[goal]).toArray());
  }

  static Estimate interval(double value, double[] resampled) {
    Percentile percentile = new Percentile();
    double tail = 100 * (1 - Estimate.LEVEL) / 2;
    return new Estimate(
        value, percentile.evaluate(resampled, tail), percentile.evaluate(resampled, 100 - tail));
  }

  double[] values() {
    return goals.stream().mapToDouble(Goal::value).toArray();
  }

  List<Stimulus> stimuli() {
    return goals.stream().map(Goal::stimulus).distinct().sorted(Stimulus.ORDER).toList();
  }

  private static Goal goal(Target target, Fit fit) {
    double rate = target.rateDbPerS();
    double durationS =
        fit.targets().stream()
            .filter(each -> each.rateDbPerS() == rate && each.statistic().isDuration())
            .mapToDouble(Target::value)
            .average()
            .orElse(Double.NaN);
    if (target.statistic() == Statistic.CV && Double.isNaN(durationS)) {
      throw new BadInputException(
          "",
          "The CV at " + Numbers.forFile(rate) + " dB/s has no duration beside it.",
          "Give a target for the mean or the median at that rate too.");
    }
    if (target.statistic() == Statistic.DEPTH && rate == 0) {
      throw new BadInputException(
          "", "There is no depth without a contrast rate.", "Write RATE=DEPTH, as in 2.1=9.64.");
    }
    return Goal.of(new Stimulus(rate, 0), target.statistic(), target.value(), durationS);
  }
}
