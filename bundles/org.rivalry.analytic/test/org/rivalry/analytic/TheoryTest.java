package org.rivalry.analytic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Status;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.models.MinimalModel;

class TheoryTest {
  @Test
  void saysThatItHasNoReactionTime() {
    Setup prompt = Setup.of(new MinimalModel(), StandardParadigm.TCFS);
    Prediction late =
        Theory.predict(prompt.with("reaction_time", 400), Delay.FITTED, Progress.NONE);
    assertEquals(Theory.predict(prompt, Delay.FITTED, Progress.NONE).cells(), late.cells());
    assertTrue(late.caveats().get(0).startsWith("The theory has no reaction time"));
  }

  private static final Setup TCFS = Setup.of(new MinimalModel(), StandardParadigm.TCFS);
  private static final Setup TBR = Setup.of(new MinimalModel(), StandardParadigm.TBR);

  private static Prediction predict(Setup setup, Delay delay) {
    return Theory.predict(setup, delay, Progress.NONE);
  }

  /** Expected values are from another program's plain Algorithm 1. */
  @ParameterizedTest
  @CsvSource({
    "3.4, 1.7, 2.1e-05, 760, 4530.82697189, 1.03409672062, 0.938949354208, 0.925883199356",
    "3.4, 1.7, 4.1275862069e-05, 760, 3064.97471993, 1.05947393757, 0.932964463787, 0.759402211146",
    "3.4, 1.7, 6.3e-05, 760, 2490.67570549, 1.08480461295, 0.927892043502, 0.656530894265",
    "3.3, 1.7, 2.1e-05, 760, 3339.04690231, 1.0218662786, 0.951746293649, 0.661798790567",
    "3.3, 1.7, 4.1275862069e-05, 760, 2591.31866673, 1.0498807028, 0.942921790931, 0.534036445487",
    "3.3, 1.7, 6.3e-05, 760, 2195.7054779, 1.07542656214, 0.937097117036, 0.466639993119",
    "3.5, 1.7, 2.1e-05, 760, 6640.6612489, 1.05751451059, 0.918060624364, 0.994022197788",
    "3.5, 1.7, 4.1275862069e-05, 760, 3717.27182001, 1.07358594649, 0.920152347576, 0.898794580914",
    "3.5, 1.7, 6.3e-05, 760, 2850.85632427, 1.09686683666, 0.917262888227, 0.794722448069",
    "3.4, 3, 2.1e-05, 634, 1517.5021727, 0.819822340217, 0.78795479459, 0.436754318205",
    "3.4, 3, 4.1275862069e-05, 634, 1386.92464934, 0.836467775836, 0.77922126531, 0.391550148326",
    "3.4, 3, 6.3e-05, 634, 1275.09348075, 0.852457702446, 0.772126813158, 0.354882155794",
  })
  void matchesTheReference(ArgumentsAccessor row) {
    Setup setup =
        TCFS.with("a", row.getDouble(0)).with("g_m", row.getDouble(1)).withRate(row.getDouble(2));
    Prediction prediction = predict(setup, new Delay.Given(row.getDouble(3)));
    assertEquals(1, prediction.dominance().ms() / row.getDouble(4), 1e-9);
    assertEquals(1, prediction.suppression().ms() / row.getDouble(4), 1e-9);
    assertEquals(1, prediction.breakthroughThreshold() / row.getDouble(5), 1e-9);
    assertEquals(1, prediction.suppressionThreshold() / row.getDouble(6), 1e-9);
    assertEquals(1, prediction.stationaryShare() / row.getDouble(7), 1e-9);
  }

  @Test
  void theThreeDelays() {
    assertEquals(755.7, predict(TCFS, Delay.CLOSED_FORM).delayMs(), 0.05);
    assertEquals(757, predict(TCFS, Delay.FITTED).delayMs());
    assertEquals(634, predict(TBR, Delay.FITTED).delayMs());
  }

  /** Equation 9: each period ends where the suppressed population's drive reaches zero. */
  @Property(seed = "1", tries = 200)
  void theDurationsAreRootsOfTheDrives(@ForAll long seed) {
    Random random = new Random(seed);
    Setup setup =
        TCFS.with("a", random.nextDouble(3, 5))
            .with("g_m", random.nextDouble(0, 3))
            .withRate(Math.pow(10, random.nextDouble(-9, -4)));
    Prediction prediction = predict(setup, Delay.CLOSED_FORM);
    MinimalEquations p = MinimalEquations.of(setup);
    double kM = 1 + p.gM() - p.epsilon();
    double kS = 1 + p.gS() - p.epsilon();
    double low = prediction.suppressionThreshold();
    double t = prediction.suppression().ms();
    assertEquals(
        0,
        low + p.gamma() * t - p.a() * p.m() / kM - p.gS() * low / kS * Math.exp(-t / p.tauH()),
        1e-10,
        setup.toString());
    t = prediction.dominance().ms();
    double lagging = prediction.breakthroughThreshold() - p.gamma() * (prediction.delayMs() + t);
    assertEquals(
        0,
        p.m() - p.a() * lagging / kS - p.gM() * p.m() / kM * Math.exp(-t / p.tauH()),
        1e-10,
        setup.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "a, 0.5, no winner",
    "epsilon, 1.2, bursts",
    "gamma, 0, changing contrast",
    "m, 0, no mask"
  })
  void aFailedAssumptionIsNamed(String id, double value, String words) {
    Prediction prediction = predict(TCFS.with(id, value), Delay.CLOSED_FORM);
    assertTrue(prediction.reason().contains(words), prediction.toString());
    assertEquals("not-applicable", prediction.cells().get(0));
  }

  @Test
  void onlyShortPeriodsCarryACaveat() {
    assertEquals(List.of(), predict(TCFS.withRate(6.3e-5), Delay.CLOSED_FORM).caveats());
    assertTrue(
        predict(TCFS.with("a", 1.2), Delay.CLOSED_FORM).caveats().get(0).contains("too short"));
    assertEquals(1, predict(TBR.withRate(6.3e-5), Delay.CLOSED_FORM).caveats().size());
  }

  /** With no ramp, a population escapes in simulation just where the inequalities say it does. */
  @ParameterizedTest
  @CsvSource({"1.7, 0.9, II", "1.7, 0.98, III", "1.7, 1.05, IV", "3, 0.85, I"})
  void theRegimesSayWhoEscapes(double gM, double stimulus, Regime regime) {
    Setup setup = TCFS.withRate(0).with("g_m", gM).with("s0", stimulus);
    assertEquals(regime, Stationary.of(setup).regime(stimulus));
    int switches = Simulation.DEFAULT.trial(setup, Progress.NONE).switches().size();
    assertEquals(regime.maskEscapes(), switches > 0);
    assertEquals(regime == Regime.I, switches > 1);
  }

  @Test
  void sharesOfTheCycle() {
    Stationary stationary = Stationary.of(TCFS);
    Cycle cycle = new Cycle(Status.PERIODIC, 1, 1, 1.1, 0.9, 0);
    assertEquals(0.0970, stationary.depth(), 5e-5);
    assertEquals(0.0970 / 0.2, stationary.share(Regime.III, cycle), 3e-4);
    assertEquals(
        1,
        Arrays.stream(Regime.values()).mapToDouble(each -> stationary.share(each, cycle)).sum(),
        1e-12);
  }
}
