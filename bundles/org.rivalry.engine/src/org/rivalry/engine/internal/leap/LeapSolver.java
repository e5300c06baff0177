package org.rivalry.engine.internal.leap;

import java.util.Optional;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Solver;
import org.rivalry.engine.Trial;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.Noise;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.TrialStart;

/**
 * Solves the minimal model with noise, in long exact steps wherever one population is safely
 * silent. It keeps what all the trials of one setup share.
 */
public final class LeapSolver implements Solver {
  private final Setup prepared;
  private final TrialStart start;
  private final Ladder usual;

  private LeapSolver(Setup setup) {
    MinimalEquations p = MinimalEquations.of(setup);
    prepared = setup;
    start = TrialStart.of(setup);
    usual = Ladder.of(p, Ladder.smallStepMs(p));
  }

  /**
   * Empty where there would be nothing to leap over: no population wins, the winner never comes to
   * rest, or the equations are so stiff that the small step is no longer than Euler's.
   */
  public static Optional<Solver> of(Setup setup) {
    MinimalEquations p = MinimalEquations.of(setup);
    return p.winnerTakesAll() && p.epsilon() < 1 && Ladder.smallStepMs(p) > p.stepMs()
        ? Optional.of(new LeapSolver(setup))
        : Optional.empty();
  }

  @Override
  public boolean followsReactionTimes() {
    return true;
  }

  @Override
  public Trial trial(Setup setup, Simulation simulation, int number, Progress progress) {
    if (!setup.equals(prepared)) {
      return new LeapSolver(setup).trial(setup, simulation, number, progress);
    }
    Ladder ladder =
        simulation.step().isPresent() ? Ladder.of(usual.p(), simulation.stepMs()) : usual;
    Protocol protocol = new Protocol(setup, start, simulation, number);
    LeapTrial trial = begin(ladder, protocol, simulation, number);
    Trial.Ending ending = trial.run(progress);
    double endMs = trial.endMs();
    return protocol.end(
        ending,
        endMs,
        timesMs -> {
          PathSampler sampler = new PathSampler(ladder, protocol, timesMs, endMs);
          begin(ladder, new Protocol(setup, start, simulation, number), simulation, number)
              .replay(sampler);
          return sampler.snapshots();
        });
  }

  private static LeapTrial begin(
      Ladder ladder, Protocol protocol, Simulation simulation, int number) {
    Noise noise = Noise.of(simulation.seed().orElse(0), number);
    return new LeapTrial(ladder, protocol, noise, simulation.durationMs());
  }
}
