package org.rivalry.data.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** What must hold of the tests between levels and of censored samples, whatever the numbers. */
class InvariantsTest {
  private static List<Anova.Effect> withinAnova(double[] first, double[] second) {
    return Anova.of(
        List.of(new Anova.Way(2, true)),
        IntStream.range(0, first.length)
            .mapToObj(i -> new Anova.Scores(0, new double[] {first[i], second[i]}))
            .toList());
  }

  @Property(tries = 50, seed = "1")
  void fOfTwoLevelsIsTheSquareOfT(@ForAll long seed) {
    Random random = new Random(seed);
    double[] first = random.doubles(7).toArray();
    double[] second = random.doubles(7).toArray();
    MeanDifference test = MeanDifference.paired(first, second);
    Anova.Effect effect = withinAnova(first, second).get(0);
    assertEquals(test.t() * test.t(), effect.f(), 1e-9);
    assertEquals(test.p(), effect.p(), 1e-9);
  }

  /** Here afex gives no correction at all, since its test of sphericity cannot be made. */
  @Test
  void twoParticipantsGiveTheSmallestEpsilon() {
    List<Anova.Effect> effects =
        Anova.of(
            List.of(new Anova.Way(4, true)),
            List.of(
                new Anova.Scores(0, new double[] {1, 4, 2, 8}),
                new Anova.Scores(0, new double[] {3, 3, 5, 6})));
    assertEquals(1 / 3.0, effects.get(0).epsilon(), 1e-12);
  }

  @Test
  void differencesThatAreEqualButForRoundingHaveNoTest() {
    double[] first = {0.1, 0.7, 1.3, 100.9};
    double[] second = Arrays.stream(first).map(each -> each + 0.2).toArray();
    assertEquals(Double.NaN, MeanDifference.paired(first, second).p());
    assertEquals(Double.NaN, withinAnova(first, second).get(0).correctedP());
  }

  @Test
  void overlappingGroupsWithNoDifferenceAreRejectedOneTimeInTwenty() {
    Random random = new Random(1);
    int runs = 4000;
    int rejected = 0;
    for (int run = 0; run < runs; run++) {
      double[] first = new double[16];
      double[] second = new double[16];
      for (int i = 0; i < 16; i++) {
        double own = random.nextGaussian();
        first[i] = i < 8 ? own + 0.5 * random.nextGaussian() : Double.NaN;
        second[i] = i >= 5 ? 2 * own + random.nextGaussian() : Double.NaN;
      }
      rejected += MeanDifference.of(first, second).p() < 0.05 ? 1 : 0;
    }
    assertEquals(0.05, (double) rejected / runs, 0.012);
  }

  @Property(tries = 40, seed = "1")
  void aCensoredFitFindsTheDistributionThatMadeTheSample(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.05, max = 1.5) double sigma,
      @ForAll @DoubleRange(min = -1, max = 2) double limitInSigmas) {
    Random random = new Random(seed);
    double limit = Math.exp(1 + sigma * limitInSigmas);
    double[] ended =
        IntStream.range(0, 2000)
            .mapToDouble(i -> Math.exp(1 + sigma * random.nextGaussian()))
            .filter(each -> each < limit)
            .toArray();
    double[] censored = new double[2000 - ended.length];
    Arrays.fill(censored, limit);
    CensoredSample sample = new CensoredSample(ended, censored);
    LognormalFit fit = sample.lognormal();
    assertEquals(1, fit.mu().value(), fit.mu().high() - fit.mu().low());
    assertEquals(sigma, fit.sigma().value(), fit.sigma().high() - fit.sigma().low());
    assertTrue(Double.isFinite(sample.gamma().shape().high()));
  }

  @Test
  void aCurveWithNothingCensoredHasThePlainMedian() {
    for (double[] sample : List.of(new double[] {1, 2, 4}, new double[] {1, 2, 4, 4})) {
      assertEquals(
          Summary.median(sample), KaplanMeier.of(sample, new double[0], 0).median().value());
    }
  }

  @Test
  void oneDurationThatEndedGivesNoFit() {
    CensoredSample sample = new CensoredSample(new double[] {2}, new double[] {8, 8});
    assertEquals(Double.NaN, sample.gamma().nll());
    assertEquals(Double.NaN, sample.lognormal().nll());
  }
}
