package org.rivalry.analytic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;

class RegimeSharesTest {
  @Test
  void aWaitAtTheContrastLimitCountsInTheShares() {
    Setup setup = Setup.of(new MinimalModel(), StandardParadigm.TCFS).withRate(3e-4);
    Simulation limited = Simulation.DEFAULT.withContrastLimits(true);
    Cycle cycle = limited.cycle(setup, Progress.NONE);
    assertTrue(cycle.suppressionMs() > 1.2 * cycle.dominanceMs());
    double periodMs = 2 * cycle.durationMs();
    List<Snapshot> samples =
        limited
            .trial(setup, Progress.NONE)
            .at(IntStream.range(0, 2000).mapToDouble(i -> 150_000 + periodMs * i / 2000).toArray());
    Stationary stationary = Stationary.of(setup);
    for (Regime regime : Regime.values()) {
      assertEquals(
          samples.stream().filter(each -> stationary.regime(each.stimulus()) == regime).count()
              / 2000.0,
          stationary.share(regime, cycle),
          0.002);
    }
  }
}
