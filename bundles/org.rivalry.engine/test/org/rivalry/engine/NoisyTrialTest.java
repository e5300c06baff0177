package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.solving.PooledPeriods;

class NoisyTrialTest {
  private static final Simulation NOISY = Simulation.DEFAULT.withDurationMs(120_000).withSeed(1);

  /**
   * Expected values are from another program: 300 trials at 0.1 ms. The default step and leaps must
   * meet them.
   */
  @ParameterizedTest
  @CsvSource({
    "tcfs sigma=0.0005, 2592, 7, 0.215, 2560, 6, 0.169",
    "tcfs sigma=0.001, 2160, 8, 0.314, 2106, 6, 0.242",
    "rivalry m=0.85 s0=0.85 tau_h=1950 sigma=0.0025, 1645, 8, 0.517, 1643, 9, 0.533"
  })
  void meansAndSpreadsMatchTheReference(
      String text,
      double dominance,
      double dominanceSe,
      double dominanceCv,
      double suppression,
      double suppressionSe,
      double suppressionCv) {
    Setup setup = Setups.parse(text);
    for (Simulation simulation : List.of(NOISY, NOISY.withMethod(Simulation.Method.LEAP))) {
      PooledPeriods pooled = new PooledPeriods();
      IntStream.range(0, 300).forEach(i -> pooled.add(simulation.trial(setup, i, Progress.NONE)));
      // Three standard errors of a difference between two such samples.
      double allowed = 3 * Math.sqrt(2);
      assertEquals(dominance, pooled.dominance().meanMs(), allowed * dominanceSe);
      assertEquals(suppression, pooled.suppression().meanMs(), allowed * suppressionSe);
      assertEquals(dominanceCv, pooled.dominance().cv(), allowed * dominanceSe / dominance);
      assertEquals(suppressionCv, pooled.suppression().cv(), allowed * suppressionSe / suppression);
    }
  }

  @Test
  void aTrialDependsOnItsSeedAndNumberAlone() {
    Setup setup = Setups.parse("tcfs sigma=0.001");
    List<Switch> third = NOISY.trial(setup, 2, Progress.NONE).switches();
    assertEquals(third, NOISY.withTrials(50).trial(setup, 2, Progress.NONE).switches());
    assertNotEquals(third, NOISY.trial(setup, 3, Progress.NONE).switches());
    assertNotEquals(third, NOISY.withSeed(2).trial(setup, 2, Progress.NONE).switches());
  }

  @ParameterizedTest
  @ValueSource(strings = {"minimal", "wilson2003"})
  void replayedStatesCrossAtTheRecordedSwitches(String model) {
    Setup setup =
        Setup.of(Catalogue.builtIn().model(model), StandardParadigm.RIVALRY)
            .with("sigma", 0.002)
            .with("m", model.equals("minimal") ? 1.2 : 10);
    Trial trial = NOISY.withDurationMs(30_000).trial(setup, Progress.NONE);
    assertTrue(trial.switches().size() > 5);
    for (Switch each : trial.switches()) {
      List<Snapshot> around =
          trial.at(new double[] {each.timeMs() - NOISY.stepMsFor(setup), each.timeMs()});
      assertTrue(
          setup.dynamics().lead(around.get(0).state())
                  * setup.dynamics().lead(around.get(1).state())
              < 0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "minimal, 1.2, 0.001, EXACT",
    "minimal, 1.2, 0.001, LEAP",
    "wilson2003, 10, 0.02, EXACT"
  })
  void ratesThatRiseTogetherFromRestMakeNoSwitch(
      String model, double drive, double sigma, Simulation.Method method) {
    Setup setup =
        Setup.of(Catalogue.builtIn().model(model), StandardParadigm.RIVALRY)
            .with("sigma", sigma)
            .with("m", drive);
    Set<Switch.Kind> firstKinds = new HashSet<>();
    for (int number = 0; number < 30; number++) {
      Trial trial = NOISY.withMethod(method).withReports(1).trial(setup, number, Progress.NONE);
      Switch first = trial.switches().get(0);
      assertTrue(first.timeMs() > 200, first::toString);
      assertEquals(
          first.kind() == Switch.Kind.SUPPRESSION,
          setup.dynamics().lead(trial.at(first.timeMs() / 2).state()) > 0);
      firstKinds.add(first.kind());
    }
    assertEquals(2, firstKinds.size(), "either image can be seen first");
  }

  @Test
  void theCycleOfANoisyModelIsItsMeans() {
    Cycle cycle = NOISY.withTrials(20).cycle(Setups.parse("tcfs sigma=0.0005"), Progress.NONE);
    assertEquals(Status.NOISY, cycle.status());
    assertEquals(4.2e-5 * cycle.suppressionMs(), cycle.depth(), 2e-3);
  }
}
