package org.rivalry.fitting.overlay;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.data.ContrastTrack;
import org.rivalry.data.DataSet;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.explore.trials.Block;
import org.rivalry.explore.trials.Pool;
import org.rivalry.explore.trials.Trials;

class OverlayTest {
  private static final Setup NOISY =
      Setup.of(new MinimalModel(), StandardParadigm.TCFS).with("sigma", 0.0005);
  private static final Simulation OBSERVED = Simulation.DEFAULT.withReports(12);

  /** Three quarters of the trials are at the slow rate, and none at the setup's own. */
  private static List<ReportedTrial> study() {
    return Trials.reports(
            List.of(
                new Block("x", NOISY.withRate(2.1e-5), OBSERVED.withSeed(1).withTrials(150)),
                new Block("x", NOISY.withRate(8.4e-5), OBSERVED.withSeed(2).withTrials(50))),
            2,
            Progress.NONE)
        .trials();
  }

  @Test
  void theModelThatMadeTheDataLiesOnThemAndAnotherDoesNot() {
    List<ReportedTrial> study = study();
    Overlay same =
        Overlay.over(study, Exclusions.PAPER, NOISY, Simulation.DEFAULT, 2, Progress.NONE);
    Overlay other =
        Overlay.over(
            study, Exclusions.PAPER, NOISY.with("a", 3.6), Simulation.DEFAULT, 2, Progress.NONE);
    for (int i = 0; i < 2; i++) {
      Overlay.Pair pair = same.pairs().get(i);
      assertEquals(200 * 4, pair.data().length);
      // Kolmogorov's critical value at 0.1%.
      double critical = 1.95 * Math.sqrt(1.0 / pair.data().length + 1.0 / pair.model().length);
      assertTrue(pair.distance() < critical, pair.state() + " " + pair.distance());
      assertTrue(other.pairs().get(i).distance() > critical);
    }
  }

  @Test
  void otherPerceptsArePooledAndTheParadigmIsQuestioned() {
    ReportedTrial rivalry =
        new ReportedTrial(
            "x",
            "1",
            Map.of(),
            Double.NaN,
            List.of(
                new Period("left", 0, 2, Double.NaN, false),
                new Period(States.MIXED, 2, 2.5, Double.NaN, false),
                new Period("right", 2.5, 3.5, Double.NaN, false),
                new Period("left", 3.5, 9, Double.NaN, true)),
            ContrastTrack.NONE);
    Overlay overlay =
        Overlay.over(
            List.of(rivalry),
            Exclusions.NONE,
            NOISY.with("sigma", 0),
            Simulation.DEFAULT,
            1,
            Progress.NONE);
    assertEquals(1, overlay.pairs().size());
    assertArrayEquals(new double[] {1, 2}, overlay.pairs().get(0).data());
    DataSet data = new DataSet(List.of(rivalry));
    assertTrue(Overlay.mismatch(data, NOISY).orElseThrow().contains("'rivalry'"));
    assertTrue(
        Overlay.mismatch(data, Setup.of(new MinimalModel(), StandardParadigm.RIVALRY)).isEmpty());
  }

  @Test
  void aPoolOnManyThreadsHasTheDigitsOfOne() {
    Simulation simulation = OBSERVED.withTrials(30).withSeed(8);
    assertEquals(
        simulation.cycle(NOISY, Progress.NONE), Pool.cycle(NOISY, simulation, 4, Progress.NONE));
  }
}
