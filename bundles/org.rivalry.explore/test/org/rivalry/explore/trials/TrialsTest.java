package org.rivalry.explore.trials;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.data.DataSet;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Trial;
import org.rivalry.engine.models.MinimalModel;

class TrialsTest {
  private static final Setup QUIET = Setup.of(new MinimalModel(), StandardParadigm.TCFS);
  private static final Setup NOISY = QUIET.with("sigma", 0.001);
  private static final Simulation SHORT = Simulation.DEFAULT.withReports(6).withSeed(7);

  @Property(tries = 12, seed = "5")
  void theNumberOfThreadsChangesNoDigit(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 9) int threads,
      @ForAll @IntRange(min = 1, max = 25) int count) {
    Simulation simulation = SHORT.withSeed(seed).withTrials(count);
    DataSet alone = Trials.reports(NOISY, simulation, 1, Progress.NONE);
    assertEquals(count, alone.trials().size());
    assertEquals(alone, Trials.reports(NOISY, simulation, threads, Progress.NONE));
  }

  @Test
  void aParticipantsTrialsCountOnFromBlockToBlock() {
    Simulation two = SHORT.withTrials(2);
    DataSet data =
        Trials.reports(
            List.of(
                new Block("x", NOISY, two.branch(0)),
                new Block("y", NOISY, two.branch(1)),
                new Block("x", NOISY.withRate(6.3e-5), two.branch(2))),
            3,
            Progress.NONE);
    assertEquals(
        List.of("x 1 4.2", "x 2 4.2", "y 1 4.2", "y 2 4.2", "x 3 6.3", "x 4 6.3"),
        data.trials().stream()
            .map(each -> each.participant() + " " + each.name() + " " + each.rateDbPerS())
            .toList());
    assertEquals(6, data.trials().stream().map(ReportedTrial::periods).distinct().count());
  }

  @Test
  void contrastsMoveByTheRateTimesTheDurationAndStayWithinTheLimits() {
    for (ReportedTrial trial :
        Trials.reports(NOISY, SHORT.withTrials(3), 2, Progress.NONE).trials()) {
      double db = 0;
      for (var period : trial.periods()) {
        db += (period.state().equals(States.DOMINANCE) ? -4.2 : 4.2) * period.durationS();
        assertEquals(db, period.endContrastDb(), 0.01);
      }
    }
    double[] limited =
        Trials.reports(
                NOISY.withRate(4e-4),
                SHORT.withTrials(20).withContrastLimits(true),
                2,
                Progress.NONE)
            .trials()
            .stream()
            .flatMap(each -> each.periods().stream())
            .mapToDouble(each -> each.endContrast())
            .sorted()
            .toArray();
    assertEquals(0.02, limited[0], 1e-12);
    assertEquals(1, limited[limited.length - 1], 1e-12);
  }

  @Test
  void tooManyReportsAreRefusedAfterAFewTrials() {
    List<Trial> run = new ArrayList<>();
    List<Block> blocks =
        List.of(new Block("x", QUIET, Simulation.DEFAULT.withTrials(Simulation.MAX_TRIALS)));
    assertThrows(BadInputException.class, () -> Trials.run(blocks, 1, run::add, Progress.NONE));
    assertTrue(run.size() < 100);
  }
}
