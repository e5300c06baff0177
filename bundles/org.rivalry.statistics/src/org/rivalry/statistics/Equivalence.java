package org.rivalry.statistics;

import java.util.Optional;
import org.rivalry.charts.table.Rounded;
import org.rivalry.data.source.Margin;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.PairedTest;

/**
 * Whether two states last equally long, within a margin: two one-sided tests on each participant's
 * two means. Without a margin it gives only the interval, and the smallest margin that would do.
 *
 * @param test on differences in seconds, or on the logarithms of ratios if {@link #isRelative}
 */
public record Equivalence(String first, String second, Optional<Margin> margin, PairedTest test) {
  static Equivalence of(String first, String second, Optional<Margin> margin, Level level) {
    boolean relative = margin.map(Margin::relative).orElse(true);
    double[] differences =
        level.participants().values().stream()
            .mapToDouble(
                tally -> {
                  double a = Measure.meanDuration(first).of(tally);
                  double b = Measure.meanDuration(second).of(tally);
                  return relative ? Math.log(a / b) : a - b;
                })
            .toArray();
    return new Equivalence(first, second, margin, PairedTest.of(differences));
  }

  public boolean isRelative() {
    return margin.map(Margin::relative).orElse(true);
  }

  /** How much longer the first state lasts, in per cent or seconds, with its 90% interval. */
  public Estimate difference() {
    Estimate raw = test.equivalenceInterval();
    return new Estimate(inUnit(raw.value()), inUnit(raw.low()), inUnit(raw.high()));
  }

  /** NaN without a margin or with fewer than two participants. */
  public double p() {
    return test.equivalenceP(rawMargin());
  }

  public boolean isShown() {
    return p() < PairedTest.ALPHA;
  }

  /** Equivalence is shown for every margin above this. */
  public double smallestMargin() {
    Estimate raw = test.equivalenceInterval();
    return inUnit(Math.max(Math.abs(raw.low()), Math.abs(raw.high())));
  }

  public String sentence() {
    int n = test.differences().n();
    String pair = first + " and " + second;
    if (n < 2) {
      return "A test of whether "
          + pair
          + " last equally long needs two or more participants with both; there "
          + (n == 1 ? "is one." : "are none.");
    }
    Estimate difference = difference();
    String found =
        "Over %s participants, %s differs from %s by %s (90%% CI [%s, %s])"
            .formatted(
                n,
                first,
                second,
                signed(difference.value()),
                signed(difference.low()),
                signed(difference.high()));
    if (margin.isEmpty()) {
      return found
          + ". No margin is set, so equivalence is not tested; the data would support one above "
          + amount(smallestMargin())
          + ".";
    }
    String p = "two one-sided tests, " + statistics(test.equivalenceT(rawMargin()), p());
    if (isShown()) {
      return "%s, so the two are equivalent within %s (%s).".formatted(found, margin.get(), p);
    }
    String different =
        test.p() < PairedTest.ALPHA ? "They differ reliably" : "Nor is a difference shown";
    return "%s, so equivalence within %s is not shown (%s). %s (%s)."
        .formatted(found, margin.get(), p, different, statistics(test.t(), test.p()));
  }

  /** In the unit of the test's differences; NaN if there is none. */
  private double rawMargin() {
    return margin
        .map(given -> given.relative() ? Math.log1p(given.amount() / 100) : given.amount())
        .orElse(Double.NaN);
  }

  private String statistics(double t, double p) {
    return Double.isFinite(t)
        ? "t(%s) = %s, %s"
            .formatted(
                test.differences().n() - 1, Rounded.fixed(t, 2), Apa.statement("p", Rounded.p(p)))
        : "the difference is the same in every participant";
  }

  private double inUnit(double raw) {
    return isRelative() ? 100 * Math.expm1(raw) : raw;
  }

  private String signed(double value) {
    return (value > 0 ? "+" : "") + amount(value);
  }

  private String amount(double value) {
    return new Margin(value, isRelative()).toString();
  }
}
