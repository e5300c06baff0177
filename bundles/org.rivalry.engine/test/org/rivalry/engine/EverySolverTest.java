package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.solving.TrialMeans;

class EverySolverTest {
  @ParameterizedTest
  @CsvSource({
    "tcfs, PERIODIC",
    "tbr gamma=2.1e-5, PERIODIC",
    "tcfs a=0.5, FUSION",
    "tcfs a=0.95, FUSION",
    "rivalry a=0.5 s0=0.8, FUSION",
    "cfs s0=1, NO_SWITCH",
    "tcfs epsilon=5, DIVERGED"
  })
  void hardCasesGetTheirStatus(String setup, Status status) {
    for (Simulation.Method method : Simulation.Method.values()) {
      assertEquals(
          status,
          Simulation.DEFAULT.withMethod(method).cycle(Setups.parse(setup), Progress.NONE).status(),
          method.id());
    }
  }

  @ParameterizedTest
  @CsvSource({"EXACT", "EULER", "ADAPTIVE"})
  void burstingIsNoSimpleCycle(Simulation.Method method) {
    assertEquals(
        Status.MULTI_PERIOD,
        Simulation.DEFAULT
            .withMethod(method)
            .cycle(Setups.parse("tcfs epsilon=1.2"), Progress.NONE)
            .status());
  }

  @ParameterizedTest
  @EnumSource
  void theRatesCrossAtASwitchAndTheKindsAlternate(Simulation.Method method) {
    Trial trial = Simulation.DEFAULT.withMethod(method).trial(Setups.TCFS, Progress.NONE);
    assertEquals(63, trial.switches().size());
    for (int i = 0; i < trial.switches().size(); i++) {
      Switch each = trial.switches().get(i);
      List<Snapshot> around = trial.at(new double[] {each.timeMs() - 0.1, each.timeMs() + 0.1});
      assertEquals(Switch.Kind.values()[i % 2], each.kind());
      assertEquals(i % 2 == 0, around.get(0).state()[1] > around.get(0).state()[0]);
      assertEquals(i % 2 == 1, around.get(1).state()[1] > around.get(1).state()[0]);
      assertEquals(each.stimulus(), around.get(0).stimulus(), 0.1 * 4.2e-5 + 1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLongTrialCanBeCancelled(Simulation.Method method) {
    Simulation simulation = Simulation.DEFAULT.withMethod(method).withDurationMs(1e8);
    assertThrows(CancellationException.class, () -> simulation.trial(Setups.TCFS, () -> true));
  }

  /** Expected values are from another program's Euler loop, which agrees with the authors' code. */
  @ParameterizedTest
  @CsvSource({
    "3.4, 1.7, 2.1e-05, 4620.10833333, 4620.1, 1.03499250001, 0.93797040001, 0.0953378999984",
    "3.4, 1.7, 6.3e-05, 2567.78333333, 2567.62333333, 1.08804957273, 0.926288902944, 0.156708069785",
    "3.3, 1.7, 2.1e-05, 3414.29, 3413.63157895, 1.02268796088, 0.951000991314, 0.0700027695642",
    "3.3, 1.7, 6.3e-05, 2277.53714286, 2276.95428571, 1.0796590579, 0.936209469234, 0.138396988663",
    "3.5, 1.7, 2.1e-05, 6745.6, 6745.6, 1.05857970001, 0.91692210001, 0.139973399997",
    "3.5, 1.7, 6.3e-05, 2926.31923077, 2926.296, 1.09957821724, 0.915221534486, 0.179304082757",
    "3.4, 3, 2.1e-05, 1611.87843137, 1551.244, 0.826583405565, 0.793969122232, 0.0309300833334",
    "3.4, 3, 6.3e-05, 1349.77692308, 1340.19375, 0.860870629415, 0.776424595591, 0.0793934338237",
  })
  void eulerMatchesThePapersMeansToOneStep(ArgumentsAccessor row) {
    Setup setup =
        Setups.TCFS
            .with("a", row.getDouble(0))
            .with("g_m", row.getDouble(1))
            .withRate(row.getDouble(2));
    Trial trial = Simulation.PAPER.trial(setup, Progress.NONE);
    TrialMeans means = TrialMeans.of(trial);
    double step = 0.1 * setup.rate();
    assertEquals(row.getDouble(3), means.dominanceMs(), 0.1);
    assertEquals(row.getDouble(4), means.suppressionMs(), 0.1);
    assertEquals(row.getDouble(5), means.breakthroughThreshold(), step);
    assertEquals(row.getDouble(6), means.suppressionThreshold(), step);
    // One step for each of the two thresholds.
    assertEquals(
        row.getDouble(7), TrialMeans.of(trial, TrialMeans.PAPER_LEAD_MS).depth(), 2 * step + 1e-10);
  }
}
