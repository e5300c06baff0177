package org.example.laingchow;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Status;

class LaingChowTest {
  /**
   * The closed form neglects the switch itself, which takes a few of the activity's time constants
   * of 1 ms. So the error stays at that size while the periods grow with tau.
   */
  private static final double SWITCH_MS = 5;

  /** It holds if an escape silences the other at once: the drives sum to less than 2 β + φ - α. */
  @ParameterizedTest
  @CsvSource({"500, 0.43, 0.5", "4000, 0.43, 0.5", "2000, 0.52, 0.45", "1000, 0.45, 0.45"})
  void periodsTendToTheClosedForm(double tau, double mask, double target) {
    Setup setup =
        Setup.of(new LaingChow(), StandardParadigm.RIVALRY)
            .with("tau", tau)
            .with("m", mask)
            .with("s0", target);
    double beta = setup.get("beta");
    double phi = setup.get("phi");

    Cycle cycle = Simulation.DEFAULT.cycle(setup, Progress.NONE);

    assertEquals(Status.PERIODIC, cycle.status());
    assertEquals(
        tau * Math.log((beta + phi - mask) / (target - beta)), cycle.suppressionMs(), SWITCH_MS);
    assertEquals(
        tau * Math.log((beta + phi - target) / (mask - beta)), cycle.dominanceMs(), SWITCH_MS);
  }
}
