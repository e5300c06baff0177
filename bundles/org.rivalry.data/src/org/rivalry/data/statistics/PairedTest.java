package org.rivalry.data.statistics;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Student's tests on differences, one for each participant. */
public record PairedTest(Summary differences) {
  /** The level at which a test rejects. */
  public static final double ALPHA = 0.05;

  /** Differences that are NaN are left out. */
  public static PairedTest of(double[] differences) {
    return new PairedTest(Summary.of(differences));
  }

  public double t() {
    return differences.mean() / differences.standardError();
  }

  /** Two-sided, against no difference. */
  public double p() {
    return 2 * below(-Math.abs(t()));
  }

  /** The larger p of two one-sided tests, against a difference of the margin or more either way. */
  public double equivalenceP(double margin) {
    return below(equivalenceT(margin));
  }

  /** The t of that test. */
  public double equivalenceT(double margin) {
    return (Math.abs(differences.mean()) - margin) / differences.standardError();
  }

  /** The interval that lies inside the margins exactly when equivalence is shown. */
  public Estimate equivalenceInterval() {
    return differences.interval(1 - 2 * ALPHA);
  }

  /** Holm's correction of a family of p values. NaN stays NaN and is not counted. */
  public static double[] holm(double[] ps) {
    List<Integer> ascending =
        IntStream.range(0, ps.length)
            .filter(i -> !Double.isNaN(ps[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> ps[i]))
            .toList();
    double[] corrected = ps.clone();
    double largest = 0;
    int left = ascending.size();
    for (int i : ascending) {
      largest = Math.max(largest, Math.min(1, ps[i] * left--));
      corrected[i] = largest;
    }
    return corrected;
  }

  private double below(double t) {
    if (Double.isInfinite(t)) {
      return t < 0 ? 0 : 1;
    }
    return Double.isNaN(t) ? t : Estimate.student(differences.n() - 1).cumulativeProbability(t);
  }
}
