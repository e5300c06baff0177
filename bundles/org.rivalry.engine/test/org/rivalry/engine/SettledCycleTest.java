package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.Progress;

class SettledCycleTest {
  private static Cycle cycle(Setup setup) {
    return Simulation.DEFAULT.cycle(setup, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "tcfs gamma=2.1e-5, 4619.650831, 0.937975289, 1.034987957",
    "tcfs gamma=4.2e-5, 3113.241001, 0.931337565, 1.062093687",
    "tcfs gamma=6.3e-5, 2567.354735, 0.926296139, 1.088039487",
    "tbr gamma=2.1e-5, 1575.568316, 0.789051713, 0.822138647",
    "tbr gamma=6.3e-5, 1343.726550, 0.775239689, 0.859894461"
  })
  void matchesTheReference(
      String setup, double durationMs, double suppression, double breakthrough) {
    Cycle cycle = cycle(Setups.parse(setup));
    assertEquals(Status.PERIODIC, cycle.status());
    assertEquals(durationMs, cycle.dominanceMs(), 1e-6);
    assertEquals(durationMs, cycle.suppressionMs(), 1e-6);
    assertEquals(suppression, cycle.suppressionThreshold(), 1e-9);
    assertEquals(breakthrough, cycle.breakthroughThreshold(), 1e-9);
  }

  @Test
  void rivalryAtUnequalDrives() {
    Cycle cycle = cycle(Setups.parse("rivalry epsilon=0 m=0.92 s0=1"));
    assertEquals(2338, cycle.dominanceMs(), 1);
    assertEquals(1330, cycle.suppressionMs(), 1);
  }

  @Test
  void equalDrivesPartAndShareTheTime() {
    Cycle cycle = cycle(Setups.parse("rivalry s0=0.8"));
    assertEquals(Status.PERIODIC, cycle.status());
    assertEquals(cycle.dominanceMs(), cycle.suppressionMs(), 1e-6);
  }

  @Test
  void aVerySlowRampGivesTheStationaryDepth() {
    assertEquals(0.8 * (3.4 / 2.65 - 3.95 / 3.4), cycle(Setups.TCFS.withRate(1e-12)).depth(), 1e-7);
  }

  @Test
  void aVerySlowDriftIsFollowedToItsEnd() {
    Cycle drifted = cycle(Setups.parse("tbr gamma=1e-9"));
    assertEquals(0.8, drifted.breakthroughThreshold(), 1e-5);
    assertEquals(cycle(Setups.parse("rivalry s0=0.8")).dominanceMs(), drifted.dominanceMs(), 0.1);
  }

  @Test
  void theMultiplierIsTheRateAtWhichATrialSettles() {
    Setup setup = Setups.parse("tbr gamma=2.1e-5");
    Cycle cycle = cycle(setup);
    double[] errors =
        Simulation.DEFAULT.trial(setup, Progress.NONE).switches().stream()
            .filter(each -> each.kind() == Switch.Kind.BREAKTHROUGH)
            .mapToDouble(each -> each.stimulus() - cycle.breakthroughThreshold())
            .toArray();
    assertEquals(errors[50] / errors[49], cycle.multiplier(), 1e-5);
  }

  @Property(seed = "3", tries = 300)
  void aLongTrialEndsInTheCycle(@ForAll long seed) {
    Setup setup = Setups.random(seed);
    Cycle cycle = cycle(setup);
    Cycle last =
        Solver.lastCycle(Simulation.DEFAULT.withDurationMs(5e6).trial(setup, Progress.NONE), 0);
    assertEquals(last.status(), cycle.status(), setup.toString());
    assertEquals(last.dominanceMs(), cycle.dominanceMs(), 1e-4, setup.toString());
    assertEquals(last.suppressionThreshold(), cycle.suppressionThreshold(), 1e-8, setup.toString());
  }

  /** Each parameter at either end of what is allowed, or at its default. */
  @Property(seed = "4", tries = 150)
  void extremeParametersGetAStatusAndFiniteNumbers(@ForAll long seed) {
    Random random = new Random(seed);
    Setup setup = Setups.TCFS;
    for (Parameter each : setup.model().parameters()) {
      double[] choices = {
        each.allowed().min(), each.allowed().max(), each.defaultValue(), each.defaultValue()
      };
      setup = setup.with(each.id(), choices[random.nextInt(choices.length)]);
    }
    Cycle cycle = cycle(setup);
    assertEquals(
        cycle.status() == Status.PERIODIC,
        Double.isFinite(cycle.depth() + cycle.durationMs() + cycle.multiplier()),
        setup.toString());
    Trial trial = Simulation.DEFAULT.withDurationMs(5000).trial(setup, Progress.NONE);
    assertTrue(
        Arrays.stream(trial.at(trial.endMs()).state()).allMatch(Double::isFinite),
        setup.toString());
  }
}
