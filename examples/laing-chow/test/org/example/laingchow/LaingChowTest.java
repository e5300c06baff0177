package org.example.laingchow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Status;

class LaingChowTest {
  private static final Setup RIVALRY = Setup.of(new LaingChow(), StandardParadigm.RIVALRY);

  @Test
  void theDefaultsGiveThePeriodsOfAnIndependentSimulation() {
    Cycle cycle = Simulation.DEFAULT.cycle(RIVALRY, Progress.NONE);
    assertEquals(656.3, cycle.suppressionMs(), 0.5);
    assertEquals(1154.3, cycle.dominanceMs(), 0.5);
  }

  /**
   * The closed form neglects the switch itself, so its relative error falls as 1 / τ. It needs an
   * escape to silence the other population at once: the drives must sum to less than 2 β + φ - α.
   */
  @ParameterizedTest
  @CsvSource({"0.43, 0.5", "0.52, 0.45", "0.45, 0.45"})
  void periodsTendToTheClosedForm(double mask, double target) {
    Setup setup = RIVALRY.with("m", mask).with("s0", target);
    double fast = relativeError(setup.with("tau", 250));
    double slow = relativeError(setup.with("tau", 5000));
    assertTrue(slow < fast / 15 && slow < 0.001, fast + " fell to " + slow);
  }

  private static double relativeError(Setup p) {
    Cycle cycle = Simulation.DEFAULT.cycle(p, Progress.NONE);
    assertEquals(Status.PERIODIC, cycle.status());
    return Math.max(
        Math.abs(cycle.suppressionMs() / period(p, p.get("m"), p.get("s0")) - 1),
        Math.abs(cycle.dominanceMs() / period(p, p.get("s0"), p.get("m")) - 1));
  }

  private static double period(Setup p, double own, double other) {
    return p.get("tau") * Math.log((p.get("beta") + p.get("phi") - own) / (other - p.get("beta")));
  }
}
