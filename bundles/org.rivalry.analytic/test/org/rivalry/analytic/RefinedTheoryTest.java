package org.rivalry.analytic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.engine.models.WilsonModel;

class RefinedTheoryTest {
  private static final Setup TCFS = Setup.of(new MinimalModel(), StandardParadigm.TCFS);

  /** Expected values are from a separate program, to nine digits. */
  @ParameterizedTest
  @CsvSource({
    "3.3, 1.7, 2.1e-05, 3412.02978, 0.951012051, 1.02266468",
    "3.3, 1.7, 4.2e-05, 2647.9047, 0.941705714, 1.05291771",
    "3.3, 1.7, 6.3e-05, 2275.39684, 0.936244687, 1.07959469",
    "3.4, 1.7, 2.1e-05, 4617.92373, 0.937993425, 1.03496982",
    "3.4, 1.7, 4.2e-05, 3111.66406, 0.931371168, 1.06206106",
    "3.4, 1.7, 6.3e-05, 2565.80532, 0.926346488, 1.08799222",
    "3.5, 1.7, 2.1e-05, 6742.95315, 0.916949371, 1.05855139",
    "3.5, 1.7, 4.2e-05, 3751.01226, 0.918428372, 1.07597089",
    "3.5, 1.7, 6.3e-05, 2924.29776, 0.915284112, 1.09951487",
    "3.4, 3, 2.1e-05, 1574.04039, 0.789069494, 0.822124342",
    "3.4, 3, 4.2e-05, 1443.85637, 0.78116017, 0.841802137",
    "3.4, 3, 6.3e-05, 1342.15334, 0.77529617, 0.85985183",
  })
  void matchesTheReference(
      double a, double gM, double gamma, double ms, double suppression, double breakthrough) {
    Prediction refined = Theory.refined(TCFS.with("a", a).with("g_m", gM).withRate(gamma));
    assertEquals(ms, refined.dominance().ms(), 1e-5);
    assertEquals(ms, refined.suppression().ms(), 1e-5);
    assertEquals(suppression, refined.suppressionThreshold(), 1e-9);
    assertEquals(breakthrough, refined.breakthroughThreshold(), 1e-8);
  }

  @Property(seed = "1", tries = 200)
  void isWithinOnePercentOfTheExactCycle(@ForAll long seed) {
    Random random = new Random(seed);
    assertNearTheExactCycle(
        TCFS.with("a", random.nextDouble(3, 5))
            .with("g_m", random.nextDouble(0, 3))
            .with("g_s", random.nextDouble(1, 3))
            .with("tau_e", random.nextDouble(5, 20))
            .with("tau_h", random.nextDouble(800, 3000))
            .withRate(random.nextDouble(1e-5, 1e-4)));
  }

  @Test
  void coversASteadyContrastAVerySlowRampAndAMaskThatDoesNotAdapt() {
    assertNearTheExactCycle(TCFS.with("g_m", 3).with("s0", 0.85).withRate(0));
    assertNearTheExactCycle(TCFS.with("g_m", 3).withRate(1e-8));
    assertNearTheExactCycle(TCFS.with("g_m", 0));
  }

  @ParameterizedTest
  @CsvSource({
    "a, 0.5, no winner",
    "tau_h, 100, ringing",
    "epsilon, 1.2, bursts",
    "gamma, 0, never escapes",
    "m, 0, no mask"
  })
  void saysWhenItDoesNotApply(String parameter, double value, String words) {
    Prediction refined = Theory.refined(TCFS.with(parameter, value));
    assertTrue(refined.reason().contains(words), refined.reason());
    assertTrue(Double.isNaN(refined.dominance().ms()));
  }

  @Test
  void doubtsWhatItLeavesOut() {
    assertTrue(
        Theory.refined(Setup.of(new WilsonModel(), StandardParadigm.TCFS))
            .reason()
            .contains("wilson2003"));
    assertEquals(0, Theory.refined(TCFS).caveats().size());
    assertEquals(
        2, Theory.refined(TCFS.with("sigma", 1e-3).with("reaction_time", 300)).caveats().size());
    assertTrue(Theory.refined(TCFS.with("a", 1.2)).caveats().get(0).contains("handover"));
  }

  private static void assertNearTheExactCycle(Setup setup) {
    Cycle exact = Simulation.DEFAULT.cycle(setup, Progress.NONE);
    Prediction refined = Theory.refined(setup);
    assertEquals(1, refined.dominance().ms() / exact.dominanceMs(), 0.01, setup.toString());
    assertEquals(1, refined.suppression().ms() / exact.suppressionMs(), 0.01, setup.toString());
  }
}
