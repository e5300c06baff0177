package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rivalry.common.Progress;

class ProtocolTest {
  @ParameterizedTest
  @EnumSource
  void theContrastRestsAtItsLimits(Simulation.Method method) {
    Setup setup = Setups.parse("tcfs s0=1.05 gamma=3e-4");
    Simulation limited = Simulation.DEFAULT.withMethod(method).withContrastLimits(true);
    Cycle cycle = limited.cycle(setup, Progress.NONE);
    assertEquals(1.05, cycle.breakthroughThreshold());
    assertTrue(cycle.suppressionMs() > 1.2 * cycle.dominanceMs());
    assertEquals(
        limited.withMethod(Simulation.Method.ADAPTIVE).cycle(setup, Progress.NONE).suppressionMs(),
        cycle.suppressionMs(),
        method == Simulation.Method.EULER ? 2 : 1e-2);
    assertTrue(
        limited.trial(setup, Progress.NONE).at(new Range(0, 20_000).spaced(2000)).stream()
            .allMatch(each -> each.stimulus() <= 1.05));

    Trial stuck = limited.trial(Setups.parse("tcfs s0=1.5"), Progress.NONE);
    assertEquals(1.5 - 0.33979400086720374, stuck.at(100_000).stimulus(), 1e-12);
    assertEquals(Status.NO_SWITCH, limited.cycle(stuck.setup(), Progress.NONE).status());
  }

  @ParameterizedTest
  @EnumSource
  void aTrialEndsAtItsLastReport(Simulation.Method method) {
    Trial trial =
        Simulation.DEFAULT.withMethod(method).withReports(16).trial(Setups.TCFS, Progress.NONE);
    assertEquals(16, trial.switches().size());
    assertEquals(trial.switches().get(15).timeMs(), trial.endMs());
    assertEquals(Trial.Ending.COMPLETED, trial.ending());
  }

  /** With no adaptation left over, the target breaks through just past a M / k_M. */
  @ParameterizedTest
  @CsvSource({
    "EXACT, 1.2, 0.860206",
    "EULER, 1.2, 0.860206",
    "ADAPTIVE, 1.2, 0.860206",
    "EXACT, 0.5, 0.5"
  })
  void breakingCfsEndsAtOneBreakthrough(Simulation.Method method, double s0, double start) {
    Setup setup = Setups.parse("bcfs s0=" + s0);
    Simulation simulation = Simulation.DEFAULT.withMethod(method);
    assertEquals(
        List.of(Switch.Kind.BREAKTHROUGH),
        simulation.trial(setup, Progress.NONE).switches().stream().map(Switch::kind).toList());
    Cycle result = simulation.cycle(setup, Progress.NONE);
    assertEquals(Status.BREAKTHROUGH, result.status());
    assertEquals(3.4 * 0.8 / 2.65 + 0.0015, result.breakthroughThreshold(), 0.0015);
    assertEquals(start + 4.2e-5 * result.suppressionMs(), result.breakthroughThreshold(), 1e-5);
  }
}
