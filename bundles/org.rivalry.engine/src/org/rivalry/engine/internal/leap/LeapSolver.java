package org.rivalry.engine.internal.leap;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rivalry.common.Progress;
import org.rivalry.engine.Schedule;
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
  private final List<LeapTable> usual;

  private LeapSolver(Setup setup) {
    prepared = setup;
    start = TrialStart.of(setup);
    usual = tables(setup, LeapTable::smallStepMs);
  }

  /** One for each phase, and the same one for phases with the same values. */
  private static List<LeapTable> tables(Setup setup, ToDoubleFunction<MinimalEquations> stepMs) {
    Map<MinimalEquations, LeapTable> made = new IdentityHashMap<>();
    return inPhases(setup)
        .map(each -> made.computeIfAbsent(each, p -> LeapTable.of(p, stepMs.applyAsDouble(p))))
        .toList();
  }

  private static Stream<MinimalEquations> inPhases(Setup setup) {
    return setup.schedule().phases().stream()
        .map(phase -> MinimalEquations.of(setup.during(phase)));
  }

  /**
   * Empty where there would be nothing to leap over: no population wins, the winner never comes to
   * rest, or the equations are so stiff that the small step is no longer than Euler's.
   */
  public static Optional<Solver> of(Setup setup) {
    return inPhases(setup)
            .allMatch(
                p -> p.winnerTakesAll() && p.epsilon() < 1 && LeapTable.smallStepMs(p) > p.stepMs())
        ? Optional.of(new LeapSolver(setup))
        : Optional.empty();
  }

  @Override
  public boolean followsReactionTimes() {
    return true;
  }

  @Override
  public boolean follows(Schedule schedule) {
    return schedule.isPiecewiseLinear();
  }

  @Override
  public Trial trial(Setup setup, Simulation simulation, int number, Progress progress) {
    if (!setup.equals(prepared)) {
      return new LeapSolver(setup).trial(setup, simulation, number, progress);
    }
    List<LeapTable> tables =
        simulation.step().isPresent() ? tables(setup, p -> simulation.stepMs()) : usual;
    Protocol protocol = new Protocol(setup, start, simulation, number);
    LeapTrial trial = begin(tables, protocol, simulation, number);
    Trial.Ending ending = trial.run(progress);
    double endMs = trial.endMs();
    return protocol.end(
        ending,
        endMs,
        timesMs -> {
          PathSampler sampler = new PathSampler(start.state(), timesMs, endMs);
          begin(tables, new Protocol(setup, start, simulation, number), simulation, number)
              .replay(sampler);
          return sampler.snapshots();
        });
  }

  private static LeapTrial begin(
      List<LeapTable> tables, Protocol protocol, Simulation simulation, int number) {
    Noise noise = Noise.of(simulation.seed().orElse(0), number);
    return new LeapTrial(tables, protocol, noise, simulation.durationMs());
  }
}
