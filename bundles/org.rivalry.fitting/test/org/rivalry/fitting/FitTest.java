package org.rivalry.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rivalry.fitting.Fits.PUBLISHED;
import static org.rivalry.fitting.Fits.assertWarns;
import static org.rivalry.fitting.Fits.typed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.equations.PublishedParadigm;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.axes.Curve;

/** Typed targets. The expected values come from programs that share no code with the product. */
class FitTest {
  private static final String CYCLES =
      "target = { 2.1 = 4.619650831, 4.2 = 3.113241001, 6.3 = 2.567354735 }\n";

  @Test
  void theSearchBeatsThePapersGrid() {
    FitResult result = typed("[fit]\n" + PUBLISHED + "bounds = { m = [0.1, 4] }");
    assertTrue(result.own().group().loss() <= 0.10, result.summary());
    assertArrayEquals(new double[] {1.88, 1.99}, result.own().group().values(), 0.02);
    assertEquals(List.of(), result.warnings());
    assertTrue(result.notes().toString().contains("above full contrast"));
    assertEquals(
        0.16, typed("[fit]\n" + PUBLISHED + "free = ['g_m', 'tau_h']").own().group().loss(), 0.005);
  }

  @Test
  void theGridFindsThePapersCell() {
    FitResult result = Fits.of("[fit]\nmethod = 'grid'\n" + PUBLISHED).explore(2, Progress.NONE);
    assertArrayEquals(new double[] {1.7, 0.8}, result.own().group().values());
    assertEquals(0.859, result.own().group().loss(), 0.0005);
    // The 8th of 21 values of g_m, and the 8th of 10 of m.
    assertEquals(0.859, result.landscape().surface()[7 * 21 + 7], 0.0005);
    assertEquals(0.859, result.landscape().profiles().get(1).y()[7], 0.0005);
    assertEquals(
        0.859,
        typed(
                "[simulation]\nsolver = 'euler'\n[fit]\n"
                    + PUBLISHED
                    + "grid = { g_m = [1.7], m = [0.8, 0.9] }")
            .own()
            .group()
            .loss(),
        0.0005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"absolute", "squared"})
  void knownValuesAreFoundFromFarAway(String loss) {
    Fitted found =
        typed("[parameters]\ng_m = 4\nm = 0.2\n[fit]\n" + CYCLES + "loss = '" + loss + "'")
            .own()
            .group();
    assertArrayEquals(new double[] {1.7, 0.8}, found.values(), 1e-4);
  }

  @Test
  void depthCountsAsADuration() {
    // The depth at 2.1 dB/s is 9.7012668 dB; this target is 2.1 dB, or one second, above it.
    FitResult result =
        typed("[fit]\n" + CYCLES + "target_depth = { 2.1 = 11.8012668 }\ngrid = { g_m = [1.7] }");
    assertEquals(1, result.own().group().loss(), 1e-5);
    assertEquals(1, result.warnings().size());
    assertWarns(result, "Depth is only rate times duration");
  }

  @Test
  void aBoundIsNamed() {
    FitResult result = typed("[fit]\n" + PUBLISHED + "bounds = { m = [0.1, 1] }");
    assertEquals(1, result.own().group().values()[1]);
    assertWarns(result, "m ends on its upper bound, 1.");
  }

  @Test
  void whatTheTargetsCannotFixHasNoInterval() {
    FitResult four =
        typed(
            """
            [fit]
            target = { 2.1 = "4.61+-0.1", 4.2 = "3.45+-0.1", 6.3 = "3.08+-0.1" }
            target_depth = { 2.1 = "9.64+-1" }
            free = ["g_m", "m", "a", "tau_h"]
            resamples = 40
            starts = 1
            """);
    assertWarns(four, "3 rates cannot identify 4 parameters");
    assertTrue(four.own().group().estimates().stream().allMatch(each -> Double.isNaN(each.low())));
    assertWarns(typed("[fit]\n" + PUBLISHED + "free = ['g_m', 's0']"), "s0 has no effect");
  }

  @Test
  void parametersThatOnlyScaleEachOtherCannotBeToldApart() {
    // Scaling both drives leaves every time as it is.
    FitResult result =
        typed(
            "paradigm = 'rivalry'\n[parameters]\nm = 1\ns0 = 1\nepsilon = 0\n[fit]\ntarget_dominance = 2.338\ntarget_suppression = 1.330\nfree = ['m', 's0']");
    double[] drives = result.own().group().values();
    assertEquals(0.92, drives[0] / drives[1], 0.001);
    assertWarns(result, "m and s0 are not separately identifiable");
  }

  @Test
  void boundsWithNoCycleGiveNoFit() {
    FitResult result =
        Fits.of("[fit]\n" + PUBLISHED + "bounds = { a = [0.1, 0.5] }\nstarts = 1")
            .explore(2, Progress.NONE);
    assertFalse(result.own().group().exists());
    assertWarns(result, "make the percept alternate");
    assertTrue(
        typed("[parameters]\na = 0.5\n[fit]\n" + CYCLES + "bounds = { a = [0, 6] }")
                .own()
                .group()
                .loss()
            < 1e-5);
  }

  @Test
  void noiseIsFoundFromTheSpread() {
    // The averages of dominance and suppression in 300 trials at sigma 0.001.
    Fitted found =
        typed(
                "[simulation]\nstep = '1ms'\nduration = '120s'\n[fit]\ntarget = { 4.2 = 2.133 }\ntarget_cv = { 4.2 = 0.278 }\nfree = ['sigma']\nstarts = 2")
            .own()
            .group();
    assertEquals(0.001, found.values()[0], 0.00015);
  }

  @Test
  void aParadigmWithAClockIsRefused() {
    Experiment flashed =
        Fits.experiment("[fit]\ntarget = 2\n").withParadigm(PublishedParadigm.FLASH_SUPPRESSION);
    assertTrue(
        String.valueOf(
                assertThrows(BadInputException.class, () -> new Fitting(flashed, Optional.empty()))
                    .getMessage())
            .contains("has another schedule"));
  }

  @Test
  void modelsAreComparedOnPlainRivalry() {
    FitResult result =
        typed(
            "model = 'wilson2003'\n[parameters]\ng = 0.44\n[fit]\ntarget = 2.432\nbounds = { g = [0.4, 0.46] }\nstarts = 2\ncompare = 'minimal:tau_h=100:200,g_s=2.9:3'");
    assertEquals(0.45, result.own().group().values()[0], 1e-4);
    assertEquals("rivalry", result.own().space().base().paradigm().id());
    LossComparison comparison = new LossComparison(result);
    assertArrayEquals(new double[] {1, 2}, comparison.table().numbers("free_parameters"));
    assertTrue(comparison.table().numbers("loss")[1] > 1);
    assertTrue(
        comparison.verdict().startsWith("wilson2003 (g) has the lowest loss"),
        comparison.verdict());
  }

  @Test
  void noPointOfTheLandscapeLiesBelowTheBest() {
    FitResult result =
        Fits.of("[fit]\n" + PUBLISHED + "bounds = { g_m = [1, 3], m = [0.1, 4] }")
            .explore(2, Progress.NONE);
    double best = result.own().group().loss();
    assertTrue(Arrays.stream(result.landscape().surface()).noneMatch(loss -> loss < best));
    for (Curve profile : result.landscape().profiles()) {
      assertEquals(
          best, Arrays.stream(profile.y()).filter(Double::isFinite).min().orElseThrow(), 1e-6);
    }
  }

  @Test
  void aCancelStopsTheFit() {
    AtomicInteger asked = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () -> Fits.of("[fit]\n" + PUBLISHED).explore(2, () -> asked.incrementAndGet() > 300));
  }

  @Property(tries = 12, seed = "5")
  void aFitStaysWithinItsBoundsAndIsNoWorseThanItsStart(
      @ForAll @DoubleRange(min = 0.05, max = 100) double slow,
      @ForAll @DoubleRange(min = 0.05, max = 100) double fast) {
    Fitted found =
        typed(
                "[fit]\nstarts = 2\nbounds = { g_m = [1, 3] }\ntarget = { 2.1 = "
                    + slow
                    + ", 6.3 = "
                    + fast
                    + " }")
            .own()
            .group();
    assertTrue(
        found.values()[0] >= 1
            && found.values()[0] <= 3
            && found.values()[1] >= 0.1
            && found.values()[1] <= 2);
    assertTrue(
        found.loss()
            <= Math.abs(slow - Fits.CYCLES_S[0]) + Math.abs(fast - Fits.CYCLES_S[2]) + 1e-6);
    assertEquals(found.loss(), Arrays.stream(found.errorsS()).map(Math::abs).sum(), 1e-6);
  }
}
