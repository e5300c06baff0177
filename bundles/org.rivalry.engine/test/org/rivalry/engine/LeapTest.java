package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.Simulation.Method;

class LeapTest {
  private static final Simulation LEAPS = Simulation.DEFAULT.withMethod(Method.LEAP).withSeed(1);
  private static final Setup NOISY = Setups.parse("tcfs sigma=0.001");

  /** Each trial gives one value of each measure, so the standard errors are true ones. */
  @Property(seed = "7", tries = 12, shrinking = ShrinkingMode.OFF)
  void agreesWithFineEuler(@ForAll long seed) {
    Random random = new Random(~seed);
    Setup setup = Setups.random(seed).with("sigma", random.nextDouble(2e-4, 3e-3));
    double breaksThrough =
        setup.get("m") * setup.get("a") / (1 + setup.get("g_m") - setup.get("epsilon"));
    double reactionMs = Math.max(0, random.nextDouble(-300, 800));
    setup =
        setup
            .with("s0", breaksThrough + random.nextDouble(0.05, 0.2))
            .with("reaction_time", reactionMs)
            .with("reaction_sd", random.nextInt(2) * reactionMs / 3);
    Simulation leaps = LEAPS.withDurationMs(20_000).withContrastLimits(random.nextBoolean());
    assertEquals(Method.LEAP, leaps.methodFor(setup));
    List<SummaryStatistics> fine = measures(leaps.withMethod(Method.EULER), setup, 100);
    List<SummaryStatistics> leapt = measures(leaps, setup, 1000);
    for (int i = 0; i < fine.size(); i++) {
      double error = Math.sqrt(fine.get(i).getVariance() / 100 + leapt.get(i).getVariance() / 1000);
      assertEquals(
          fine.get(i).getMean(), leapt.get(i).getMean(), 4 * error + 1e-9, i + " of " + setup);
    }
  }

  /** The number of reports, the time unseen, the squared periods, and the mean stimulus. */
  private static List<SummaryStatistics> measures(Simulation simulation, Setup setup, int trials) {
    List<SummaryStatistics> measures = Stream.generate(SummaryStatistics::new).limit(4).toList();
    for (int number = 0; number < trials; number++) {
      List<Switch> reports = simulation.trial(setup, number, Progress.NONE).switches();
      double[] values = {reports.size(), 0, 0, 0};
      double lastMs = 0;
      for (Switch each : reports) {
        double periodMs = each.timeMs() - lastMs;
        values[1] += each.kind() == Switch.Kind.BREAKTHROUGH ? periodMs : 0;
        values[2] += periodMs * periodMs;
        values[3] += each.stimulus() / reports.size();
        lastMs = each.timeMs();
      }
      IntStream.range(0, 4).forEach(i -> measures.get(i).addValue(values[i]));
    }
    return measures;
  }

  @ParameterizedTest
  @CsvSource({
    "tcfs, false",
    "tcfs reaction_time=400, false",
    "tcfs s0=1.05 gamma=3e-4 reaction_time=250, true",
    "tbr, false",
    "rivalry m=1.2, false",
    "bcfs reaction_time=300, true"
  })
  void withNextToNoNoiseItFollowsTheExactSolver(String text, boolean limits) {
    Setup setup = Setups.parse(text);
    Simulation leaps = LEAPS.withReports(8).withContrastLimits(limits);
    List<Switch> exact = leaps.trial(setup, Progress.NONE).switches();
    List<Switch> leapt = leaps.trial(setup.with("sigma", 1e-12), Progress.NONE).switches();
    assertEquals(exact.size(), leapt.size());
    for (int i = 0; i < exact.size(); i++) {
      assertEquals(exact.get(i).kind(), leapt.get(i).kind());
      // No period is off by as much as one small step.
      assertEquals(periodMs(exact, i), periodMs(leapt, i), 4);
      assertEquals(exact.get(i).stimulus(), leapt.get(i).stimulus(), 4 * setup.rate());
    }
  }

  private static double periodMs(List<Switch> reports, int i) {
    return reports.get(i).timeMs() - (i == 0 ? 0 : reports.get(i - 1).timeMs());
  }

  @ParameterizedTest
  @CsvSource({
    "tcfs sigma=0.001, LEAP",
    "tcfs, EXACT",
    "tcfs reaction_time=300 reaction_sd=100, EXACT",
    "tcfs sigma=0.001 a=0.5, EULER",
    "tcfs sigma=0.001 epsilon=1.2, EULER",
    "tcfs sigma=0.001 a=1000, EULER",
    "tcfs sigma=1, EULER"
  })
  void anotherSolverStandsInWhereLeapsDoNotSuit(String text, Method used) {
    assertEquals(used, LEAPS.methodFor(Setups.parse(text)));
  }

  @Test
  void aTrialDependsOnItsSeedAndNumberAloneOnAnyThread() {
    Setup shared = NOISY.with("reaction_time", 400).with("reaction_sd", 100);
    List<List<Switch>> together =
        IntStream.range(0, 200)
            .parallel()
            .mapToObj(number -> LEAPS.trial(shared, number, Progress.NONE).switches())
            .toList();
    for (int number = 0; number < 200; number++) {
      Setup fresh = shared.with("a", 3.4);
      assertEquals(together.get(number), LEAPS.trial(fresh, number, Progress.NONE).switches());
    }
    assertNotEquals(together.get(0), together.get(1));
    assertNotEquals(together.get(0), LEAPS.withSeed(2).trial(shared, Progress.NONE).switches());
  }

  /** Stored results depend on these numbers. */
  @Test
  void aSeedsTrialIsPinned() {
    Setup setup = NOISY.with("reaction_time", 400).with("reaction_sd", 100);
    assertEquals(42951.20319837996, LEAPS.withReports(20).trial(setup, Progress.NONE).endMs(), 0);
  }

  @Test
  void thePathCrossesAtItsSwitchesAndIsAsRoughAsItsNoise() {
    Trial trial = LEAPS.withDurationMs(60_000).trial(NOISY, Progress.NONE);
    for (Switch each : trial.switches()) {
      double[] state = trial.at(each.timeMs()).state();
      assertEquals(state[0], state[1], 1e-9);
      assertEquals(each.stimulus(), trial.at(each.timeMs()).stimulus(), 1e-12);
    }
    List<Snapshot> path = trial.at(new Range(0, 60_000).spaced(3001));
    SummaryStatistics kicks = new SummaryStatistics();
    for (int i = 1; i < path.size(); i++) {
      double[] before = path.get(i - 1).state();
      kicks.addValue(path.get(i).state()[2] - before[2] - 20 * (before[0] - before[2]) / 1000);
    }
    assertEquals(0.001 * Math.sqrt(20), kicks.getStandardDeviation(), 0.0004);
    assertArrayEquals(path.get(1234).state(), trial.at(1234 * 20).state(), 0);
  }

  @Test
  void aLongTrialCanBeCancelled() {
    assertThrows(
        CancellationException.class, () -> LEAPS.withDurationMs(1e8).trial(NOISY, () -> true));
  }

  /** Each parameter at either end of what is allowed, or at its default. */
  @Property(seed = "8", tries = 300)
  void extremeParametersGiveOrderedReportsAndFiniteStates(@ForAll long seed) {
    Random random = new Random(seed);
    Setup setup = NOISY;
    for (Parameter each : setup.parameters()) {
      double end = random.nextBoolean() ? each.allowed().min() : each.allowed().max();
      setup = random.nextInt(4) == 0 ? setup.with(each.id(), end) : setup;
    }
    Trial trial =
        LEAPS.withDurationMs(3000).withContrastLimits(seed % 2 == 0).trial(setup, Progress.NONE);
    double lastMs = 0;
    for (Switch each : trial.switches()) {
      assertTrue(each.timeMs() >= lastMs && each.timeMs() <= trial.endMs(), setup::toString);
      lastMs = each.timeMs();
    }
    assertTrue(Double.isFinite(trial.at(trial.endMs()).state()[0]), setup::toString);
  }
}
