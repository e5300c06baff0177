package org.rivalry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Key;

/** The formula and the simulated studies, on depths that the test sets itself. */
class PowerAnalysisTest {
  private static final Setup ANY = Experiment.standard(Catalogue.builtIn()).setup();
  private static final Plan PLAIN =
      Plan.STANDARD
          .with(PlanKeys.RATES, List.of(4.2))
          .with(PlanKeys.SPREAD, 0.0)
          .with(PlanKeys.EFFECT_SPREAD, 1.0)
          .with(PlanKeys.TRIALS, 1);

  private static Arm arm(Key<Condition> side, double... depthsDb) {
    return new Arm(side, ANY, List.of(new SimulatedTrials(4.2, depthsDb, 50, 0)), List.of());
  }

  private static PowerAnalysis analysis(Plan plan, double controlDb, double treatmentDb) {
    return new PowerAnalysis(
        plan, arm(PlanKeys.CONTROL, controlDb), arm(PlanKeys.TREATMENT, treatmentDb));
  }

  /** The expected values are SciPy 1.17's noncentral t. */
  @Test
  void pairedPowerIsThatOfTheNoncentralT() {
    double[][] effectSizeNumberAlphaPower = {
      {0.5, 34, 0.05, 0.8077775012792738},
      {-1, 10, 0.05, 0.8030968566327218},
      {0.2, 199, 0.05, 0.8016910240370655},
      {3, 2, 0.05, 0.26077071422910936},
      {0.8, 20, 0.005, 0.654986060338009},
      {0.05, 5000, 0.05, 0.9423591728304449}
    };
    for (double[] each : effectSizeNumberAlphaPower) {
      assertEquals(
          each[3],
          analysis(PLAIN.with(PlanKeys.ALPHA, each[2]), 10, 10 + each[0]).power((int) each[1]),
          1e-9);
    }
  }

  @Test
  void aMediumEffectNeedsThirtyFourPairsOrTwoGroupsOfSixtyFour() {
    assertEquals(34, analysis(PLAIN, 10, 10.5).needed().orElseThrow());
    PowerAnalysis groups =
        analysis(
            PLAIN
                .with(PlanKeys.DESIGN, PlanKeys.Design.BETWEEN)
                .with(PlanKeys.EFFECT_SPREAD, Math.sqrt(2)),
            10,
            10.5);
    assertEquals(0.5, groups.effectSize(), 1e-12);
    assertEquals(64, groups.needed().orElseThrow());
    assertEquals(0.801459557922254, groups.power(64), 1e-9);
    assertTrue(analysis(PLAIN, 10, 10).needed().isEmpty());
  }

  @Test
  void unequalGroupsGetWelchsDegreesOfFreedom() {
    Plan plan =
        PLAIN
            .with(PlanKeys.DESIGN, PlanKeys.Design.BETWEEN)
            .with(PlanKeys.EFFECT_SPREAD, 0.0)
            .with(PlanKeys.SPREAD, 1.0);
    assertEquals(0.529154989446992, analysis(plan, 1, 3).power(12), 1e-9);
  }

  @Test
  void theTimeCountsPausesAndTrialsThatAreRunAgain() {
    Plan plan = PLAIN.with(PlanKeys.TRIALS, 3).with(PlanKeys.PAUSE, 10_000.0);
    PowerAnalysis within =
        new PowerAnalysis(
            plan,
            arm(PlanKeys.CONTROL, 9, 11),
            arm(PlanKeys.TREATMENT, 9, Double.NaN, 11, Double.NaN));
    assertEquals(3 + 6, within.minutesEach(), 1e-12);
    assertEquals(1.5, within.hours(10), 1e-12);
    assertEquals(
        6, within.with(plan.with(PlanKeys.DESIGN, PlanKeys.Design.BETWEEN)).minutesEach(), 1e-12);
  }

  @Property(tries = 25, seed = "1")
  void theNumberNeededIsTheFirstThatIsEnough(
      @ForAll @DoubleRange(min = 0.05, max = 20) double effectDb,
      @ForAll @DoubleRange(min = 0, max = 2) double spread,
      @ForAll PlanKeys.Design design) {
    PowerAnalysis analysis =
        analysis(
            PLAIN.with(PlanKeys.SPREAD, spread).with(PlanKeys.DESIGN, design), 1, 1 + effectDb);
    int needed = analysis.needed().orElseThrow();
    assertTrue(analysis.power(needed) >= 0.8);
    assertTrue(needed == 2 || analysis.power(needed - 1) < 0.8);
  }

  @Test
  void virtualStudiesAgreeWithTheFormulaWhenEverySourceOfVarianceCounts() {
    double[] noisy = IntStream.range(0, 200).mapToDouble(i -> 5 + i / 19.9).toArray();
    Plan plan =
        PLAIN.with(PlanKeys.SPREAD, 0.3).with(PlanKeys.EFFECT_SPREAD, 2.0).with(PlanKeys.TRIALS, 3);
    for (PlanKeys.Design design : PlanKeys.Design.values()) {
      PowerAnalysis analysis =
          new PowerAnalysis(
              plan.with(PlanKeys.DESIGN, design),
              arm(PlanKeys.CONTROL, noisy),
              arm(PlanKeys.TREATMENT, Arrays.stream(noisy).map(each -> each + 1.5).toArray()));
      double simulated =
          new MonteCarloPower(analysis, 1, Progress.NONE).rejections(new int[] {30})[0];
      assertEquals(
          analysis.power(30), simulated, 3 * Math.sqrt(0.25 / MonteCarloPower.COUNT), design.id());
    }
  }
}
