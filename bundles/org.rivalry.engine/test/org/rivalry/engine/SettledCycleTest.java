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

  @Property(seed = "6", tries = 400)
  void modesAndMatrixExponentialsFindTheSameSwitches(@ForAll long seed) {
    Random random = new Random(seed);
    Setup setup =
        Setups.random(seed)
            .with("tau_e", random.nextDouble(1, 20))
            .with("reaction_time", random.nextBoolean() ? 0 : random.nextDouble(900))
            .withRate(random.nextInt(4) == 0 ? 0 : random.nextDouble(1e-6, 3e-4));
    Simulation simulation =
        Simulation.DEFAULT.withDurationMs(60_000).withContrastLimits(random.nextBoolean());
    Trial trial = simulation.trial(setup, Progress.NONE);
    // The states come from matrix exponentials alone, carried over the whole stretch before a
    // switch.
    for (Switch each : trial.perceptSwitches()) {
      double[] leads =
          trial.at(new double[] {each.timeMs() - 2e-5, each.timeMs() - 1e-5}).stream()
              .mapToDouble(at -> setup.dynamics().lead(at.state()))
              .toArray();
      assertEquals(1e-5, 1e-5 * leads[1] / (leads[0] - leads[1]), 1e-6, setup.toString());
    }
    assertEquals(60_000, trial.endMs());
  }

  /** It has a stable cycle of 680 ms, which its trial approaches again and again, and leaves. */
  @ParameterizedTest
  @CsvSource({"EXACT", "ADAPTIVE"})
  void aCycleThatTheTrialNeverReachesIsNotReported(Simulation.Method method) {
    Setup setup =
        Setups.parse(
            "tcfs a=4.117 g_m=4.281 g_s=4.639 m=0.8114 s0=1.9 epsilon=0.7431 tau_e=47.45"
                + " tau_h=1665 gamma=2.171e-5");
    assertEquals(
        Status.UNSETTLED,
        Simulation.DEFAULT.withMethod(method).cycle(setup, Progress.NONE).status());
  }

  @Property(seed = "5", tries = 200)
  void aWinnerThatRingsHasACycleOnlyIfALongTrialEndsInIt(@ForAll long seed) {
    Random random = new Random(seed);
    Setup setup =
        Setups.random(seed)
            .with("epsilon", random.nextDouble(0.7, 0.95))
            .with("tau_e", random.nextDouble(30, 60))
            .withRate(random.nextDouble(2e-5, 6e-5));
    Cycle cycle = cycle(setup);
    if (cycle.status() == Status.PERIODIC) {
      double enoughMs = cycle.durationMs() * (200 + 40 / (1 - cycle.multiplier()));
      Trial trial =
          Simulation.DEFAULT.withDurationMs(Math.min(1e8, enoughMs)).trial(setup, Progress.NONE);
      assertEquals(
          1, Solver.lastCycle(trial, 0).durationMs() / cycle.durationMs(), 1e-4, setup.toString());
    }
  }

  /** The trial would take over ten thousand cycles to get there. */
  @ParameterizedTest
  @CsvSource({
    "tbr gamma=1e-7 s0=0.9",
    "tbr gamma=1e-7 s0=0.9 reaction_time=300",
    "tbr gamma=2e-7 s0=0.7"
  })
  void theAdaptiveSolverFindsTheEndOfASlowDrift(String settings) {
    Setup setup = Setups.parse(settings);
    Cycle found =
        Simulation.DEFAULT.withMethod(Simulation.Method.ADAPTIVE).cycle(setup, Progress.NONE);
    assertEquals(cycle(setup).dominanceMs(), found.dominanceMs(), 0.01);
    assertEquals(cycle(setup).suppressionMs(), found.suppressionMs(), 0.01);
    assertEquals(cycle(setup).breakthroughThreshold(), found.breakthroughThreshold(), 1e-6);
    assertEquals(cycle(setup).suppressionThreshold(), found.suppressionThreshold(), 1e-6);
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
