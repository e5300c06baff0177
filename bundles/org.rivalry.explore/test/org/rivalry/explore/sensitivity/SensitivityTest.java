package org.rivalry.explore.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.experiment.Experiment;

class SensitivityTest {
  private static final Setup PAPER = Experiment.standard(Catalogue.builtIn()).setup();

  private static Sensitivity of(Setup setup, double percent) {
    return Sensitivity.of(setup, Simulation.DEFAULT, percent, 2, Progress.NONE);
  }

  private static Sensitivity.Row row(Sensitivity sensitivity, String id) {
    return sensitivity.rows().stream()
        .filter(each -> each.parameter().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static double sum(Sensitivity sensitivity, Response outcome, String... ids) {
    return Stream.of(ids).mapToDouble(id -> row(sensitivity, id).elasticity(outcome)).sum();
  }

  /** The cycles at 2.1, 4.2 and 6.3 dB/s come from an independent integrator. */
  @Test
  void halfTheRateMoreAndLessGivesTheKnownCycles() {
    Sensitivity sensitivity = of(PAPER, 50);
    Sensitivity.Row rate = row(sensitivity, "gamma");
    assertEquals(
        4.619650831 - 3.113241001, sensitivity.change(rate.lower(), Response.DURATION), 1e-6);
    assertEquals(16.1743348 - 13.0756122, sensitivity.change(rate.higher(), Response.DEPTH), 1e-5);
  }

  /**
   * Scaling all drives scales the depth and keeps the times; scaling all times does the reverse.
   */
  @Property(tries = 10, seed = "1")
  void elasticitiesObeyTheModelsTwoScalings(
      @ForAll @DoubleRange(min = 3, max = 4) double inhibition) {
    Sensitivity sensitivity = of(PAPER.with("a", inhibition), 0.1);
    assertEquals(1, sum(sensitivity, Response.DEPTH, "m", "s0", "gamma"), 1e-4);
    assertEquals(0, sum(sensitivity, Response.DURATION, "m", "s0", "gamma"), 1e-4);
    assertEquals(
        1,
        sum(sensitivity, Response.DURATION, "tau_e", "tau_h")
            - sum(sensitivity, Response.DURATION, "gamma"),
        1e-4);
  }

  @Test
  void inhibitionMattersMostAndTheStartNotAtAll() {
    Sensitivity sensitivity = of(PAPER, 5);
    assertEquals("a", sensitivity.rows().get(0).parameter().id());
    assertEquals("s0", sensitivity.rows().get(8).parameter().id());
    assertTrue(sensitivity.summary().contains("not varied: σ"));
  }

  @Test
  void plainRivalryHasTwoDurationsAndNoDepth() {
    Sensitivity sensitivity =
        of(Setup.of(PAPER.model(), StandardParadigm.RIVALRY).with("s0", 0.8), 5);
    assertEquals(List.of(Response.DOMINANCE, Response.SUPPRESSION), sensitivity.outcomes());
    assertEquals(
        sensitivity.change(row(sensitivity, "m").higher(), Response.DOMINANCE),
        sensitivity.change(row(sensitivity, "s0").higher(), Response.SUPPRESSION),
        1e-6);
  }

  @Test
  void withNoiseInhibitionStandsOutFromChanceAndTheRateConstantDoesNot() {
    Sensitivity noisy =
        Sensitivity.of(
            PAPER.with("sigma", 0.0005),
            Simulation.DEFAULT.withDurationMs(60_000).withStepMs(1).withSeed(1),
            5,
            2,
            Progress.NONE);
    double chance = noisy.noiseMargin(Response.DEPTH);
    assertTrue(noisy.change(row(noisy, "a").higher(), Response.DEPTH) > 3 * chance);
    assertEquals(0, noisy.change(row(noisy, "tau_e").higher(), Response.DEPTH), chance);
  }

  @Test
  void saysWhereThereIsNoCycle() {
    assertTrue(of(PAPER, 90).summary().contains("lower a (fusion)"));
    assertTrue(
        of(PAPER.with("tau_h", 1e6).with("gamma", 4.2e-8).with("tau_e", 1e4), 5)
            .summary()
            .contains("(not-allowed)"));
    assertThrows(BadInputException.class, () -> of(PAPER.with("a", 0.5), 5));
  }
}
