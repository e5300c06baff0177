package org.rivalry.data.statistics;

import java.util.stream.IntStream;

/**
 * A t test of the second of two means less the first. Each sample has a place for every
 * participant, with NaN for one who has no value in it.
 *
 * @param both how many participants have a value in both samples
 * @param standardError NaN if the values do not vary, or are too few
 */
public record MeanDifference(
    Summary first, Summary second, int both, double standardError, double freedom) {
  /** Which test it is, by who is in the samples. */
  public enum Kind {
    /** Student's, on each participant's difference. */
    PAIRED,
    /** Welch's, between different participants. */
    WELCH,
    /** Some participants are in both samples and some are not. */
    OVERLAPPING
  }

  /** Student's paired test over the participants who have both values. */
  public static MeanDifference paired(double[] first, double[] second) {
    return of(whereBoth(first, second), whereBoth(second, first));
  }

  /**
   * The test for partially overlapping samples with unequal variances (Derrick, Russ, Toher and
   * White, 2017), which uses every value. It is exactly the paired test if everyone is in both
   * samples, and Welch's if no one is.
   */
  public static MeanDifference of(double[] firstValues, double[] secondValues) {
    Summary first = Summary.of(firstValues);
    Summary second = Summary.of(secondValues);
    Summary differences = differences(firstValues, secondValues);
    int both = differences.n();
    int single = first.n() + second.n() - 2 * both;
    double error = differences.standardError();
    double freedom = both - 1;
    if (single > 0) {
      double a = first.sd() * first.sd() / first.n();
      double b = second.sd() * second.sd() / second.n();
      double shared =
          correlation(firstValues, secondValues) * first.sd() * second.sd() * both / first.n();
      error = Math.sqrt(a + b - 2 * shared / second.n());
      double welch = (a + b) * (a + b) / (a * a / (first.n() - 1) + b * b / (second.n() - 1));
      freedom += (welch - freedom) * single / (single + 2 * both);
    }
    boolean constant = Summary.isRounding(error, Math.abs(first.mean()) + Math.abs(second.mean()));
    return new MeanDifference(first, second, both, constant ? Double.NaN : error, freedom);
  }

  public Kind kind() {
    return both == 0 ? Kind.WELCH : both == participants() ? Kind.PAIRED : Kind.OVERLAPPING;
  }

  /** How many people it rests on. */
  public int participants() {
    return first.n() + second.n() - both;
  }

  public Estimate difference() {
    return Estimate.student(second.mean() - first.mean(), standardError, freedom, Estimate.LEVEL);
  }

  public double t() {
    return (second.mean() - first.mean()) / standardError;
  }

  /** Two-sided, against no difference. */
  public double p() {
    double t = t();
    return Double.isNaN(t) ? t : 2 * Estimate.student(freedom).cumulativeProbability(-Math.abs(t));
  }

  /** Cohen's d of the differences; NaN unless the test is paired. */
  public double dz() {
    return kind() == Kind.PAIRED ? t() / Math.sqrt(both) : Double.NaN;
  }

  /** Cohen's d over the root of the mean of the two variances, which need not be equal. */
  public double d() {
    double spread = Math.hypot(first.sd(), second.sd()) / Math.sqrt(2);
    return t() * standardError / spread;
  }

  private static double[] whereBoth(double[] values, double[] others) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> Double.isNaN(others[i]) ? Double.NaN : values[i])
        .toArray();
  }

  private static Summary differences(double[] first, double[] second) {
    return Summary.of(
        IntStream.range(0, first.length).mapToDouble(i -> second[i] - first[i]).toArray());
  }

  /** Over those who have both values; 0 where they are too few or too alike to show one. */
  private static double correlation(double[] first, double[] second) {
    Summary x = Summary.of(whereBoth(first, second));
    Summary y = Summary.of(whereBoth(second, first));
    if (x.n() < 2 || x.isConstant() || y.isConstant()) {
      return 0;
    }
    double apart = differences(first, second).sd();
    return (x.sd() * x.sd() + y.sd() * y.sd() - apart * apart) / (2 * x.sd() * y.sd());
  }
}
