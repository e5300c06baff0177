package org.rivalry.data.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** The expected numbers are SciPy's. */
class StatisticsTest {
  private static final double[] DURATIONS = {1.2, 3.4, 2.2, 5.9, 2.8, 4.1, 1.9, 3.3, 7.4, 2.6};
  private static final double[] DIFFERENCES = {0.3, -0.1, 0.25, 0.4, 0.05, 0.2};

  private static void assertEstimate(double value, double low, double high, Estimate actual) {
    assertArrayEquals(
        new double[] {value, low, high},
        new double[] {actual.value(), actual.low(), actual.high()},
        1e-8);
  }

  @Test
  void gamma() {
    GammaFit fit = GammaFit.of(DURATIONS);
    assertEstimate(4.1042266933714915, 1.76596381, 9.53851753, fit.shape());
    assertEstimate(0.8479063804200567, 0.34573436, 2.07947288, fit.scale());
    assertEquals(18.73669644398079, fit.nll(), 1e-10);
    assertEquals(4 + 2 * 18.73669644398079, fit.aic(), 1e-9);
    assertEquals(0.2528760050611657, fit.density(3), 1e-10);
  }

  @Test
  void lognormal() {
    LognormalFit fit = LognormalFit.of(DURATIONS);
    assertEstimate(1.1202880890465825, 0.7387728815504002, 1.5018032965427648, fit.mu());
    assertEstimate(0.5059531854421583, 0.36683729, 0.97363713, fit.sigma());
    assertEquals(18.579154893874318, fit.nll(), 1e-10);
    assertEquals(0.26259105348908685, fit.density(3), 1e-10);
  }

  @Test
  void tooFewDifferentDurationsHaveNoFit() {
    for (double[] durations : new double[][] {{}, {2}, {0.1 + 0.2, 0.3, 0.3}}) {
      assertEquals(Double.NaN, GammaFit.of(durations).nll());
      assertEquals(Double.NaN, LognormalFit.of(durations).nll());
    }
  }

  @Test
  void kolmogorovSmirnovWithTies() {
    KolmogorovSmirnov tied =
        KolmogorovSmirnov.of(
            new double[] {1, 2, 2, 3, 3, 3, 4}, new double[] {2, 3, 3, 4, 4, 5}, 0);
    assertEquals(0.35714285714285715, tied.statistic(), 1e-15);
    assertEquals(0.7001308145277134, tied.p(), 1e-12);
    KolmogorovSmirnov apart =
        KolmogorovSmirnov.of(
            IntStream.range(0, 20).asDoubleStream().toArray(),
            IntStream.range(12, 32).asDoubleStream().toArray(),
            0);
    assertEquals(0.0007252860301701252, apart.p(), 1e-15);
    assertEquals(
        new KolmogorovSmirnov(0, 1),
        KolmogorovSmirnov.of(new double[] {0.3}, new double[] {0.1 + 0.2}, 1e-9));
  }

  @Test
  void pairedTests() {
    PairedTest test = PairedTest.of(DIFFERENCES);
    assertEquals(2.4846467329894417, test.t(), 1e-12);
    assertEquals(0.055523981201079556, test.p(), 1e-12);
    assertEstimate(1.1 / 6, 0.03465000937984136, 0.3320166572868252, test.equivalenceInterval());
    assertEquals(0.01619573221199219, test.equivalenceP(0.4), 1e-12);
    assertEquals(0.4151199469342267, test.equivalenceP(0.2), 1e-12);
  }

  @Test
  void holmNeverLetsALargerPFallBelowASmallerOne() {
    assertArrayEquals(
        new double[] {0.06, 0.03, Double.NaN, 0.06},
        PairedTest.holm(new double[] {0.04, 0.01, Double.NaN, 0.03}),
        1e-15);
  }

  @Property(tries = 100, seed = "1")
  void theGammaFitIsTheLikeliestInAnyUnit(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 2) double spread) {
    Random random = new Random(seed);
    double[] durations =
        DoubleStream.generate(() -> Math.exp(spread * random.nextGaussian())).limit(30).toArray();
    GammaFit fit = GammaFit.of(durations);
    assertEquals(fit.nll(), nll(fit.shape().value(), fit.scale().value(), durations), 1e-7);
    for (double factor : new double[] {0.99, 1.01}) {
      assertTrue(
          nll(fit.shape().value() * factor, fit.scale().value() / factor, durations) > fit.nll());
      assertTrue(nll(fit.shape().value(), fit.scale().value() * factor, durations) > fit.nll());
    }
    assertEquals(
        1,
        GammaFit.of(Arrays.stream(durations).map(s -> 1000 * s).toArray()).shape().value()
            / fit.shape().value(),
        1e-9);
  }

  private static double nll(double shape, double scale, double[] durations) {
    var gamma = new org.apache.commons.math3.distribution.GammaDistribution(null, shape, scale);
    return -Arrays.stream(durations).map(gamma::logDensity).sum();
  }
}
