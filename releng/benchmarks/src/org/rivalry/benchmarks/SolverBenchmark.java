package org.rivalry.benchmarks;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.rivalry.analytic.Delay;
import org.rivalry.analytic.Theory;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.explore.trials.Trials;

/** The solvers, each call with new parameters so that nothing can be kept from the last. */
@State(Scope.Thread)
public class SolverBenchmark {
  private static final Simulation NOISY = Simulation.DEFAULT.withStepMs(0.1).withSeed(1);
  private static final Simulation MANY = NOISY.withTrials(24);

  private static final Simulation LEAPS =
      Simulation.DEFAULT.withMethod(Simulation.Method.LEAP).withDurationMs(120_000).withSeed(1);

  private final Setup paper = Setup.of(new MinimalModel(), StandardParadigm.TCFS);
  private final SplittableRandom random = new SplittableRandom(1);

  private Setup next() {
    return paper
        .with("a", random.nextDouble(3.3, 3.5))
        .with("g_m", random.nextDouble(1.6, 1.8))
        .withRate(random.nextDouble(2.1e-5, 6.3e-5));
  }

  private Setup nextNoisy() {
    return next().with("sigma", 0.0005);
  }

  @Benchmark
  public Object exactTrial() {
    return Simulation.DEFAULT.trial(next(), Progress.NONE);
  }

  @Benchmark
  public Object settledCycle() {
    return Simulation.DEFAULT.cycle(next(), Progress.NONE);
  }

  @Benchmark
  public Object theory() {
    return Theory.predict(next(), Delay.CLOSED_FORM, Progress.NONE);
  }

  @Benchmark
  public Object eulerTrial() {
    return Simulation.PAPER.trial(next(), Progress.NONE);
  }

  /** As many steps as the baseline takes. */
  @Benchmark
  public Object noisyTrial() {
    return NOISY.trial(nextNoisy(), Progress.NONE);
  }

  @Benchmark
  public Object leapTrial() {
    return LEAPS.trial(nextNoisy(), random.nextInt(1_000_000), Progress.NONE);
  }

  /**
   * As a fit runs them: 20 reports each, from an observer who is late, on a display with limits.
   */
  @Benchmark
  public int shortLeapTrials() {
    Setup setup = nextNoisy().with("reaction_time", 450).with("reaction_sd", 100);
    Simulation design = LEAPS.withReports(20).withContrastLimits(true);
    int reports = 0;
    for (int number = 0; number < 100; number++) {
      reports += design.trial(setup, number, Progress.NONE).switches().size();
    }
    return reports;
  }

  @Benchmark
  public Object noisyTrialsOnOneCore() {
    return Trials.reports(nextNoisy(), MANY, 1, Progress.NONE);
  }

  @Benchmark
  public Object noisyTrialsOnTwoCores() {
    return Trials.reports(nextNoisy(), MANY, 2, Progress.NONE);
  }
}
