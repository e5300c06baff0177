package org.rivalry.engine.internal.adaptive;

import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Solver;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.Protocol;

/**
 * Integrates any model without noise from switch to switch, with steps that adapt to a tolerance.
 */
public final class AdaptiveSolver implements Solver {
  private static final int MAX_EVALUATIONS = 200_000_000;

  /** Twice what the longest steps take where the equations depend on time. */
  private static final double EVALUATIONS_PER_MS = 12 / Integrator.LONGEST_FORCED_STEP_MS;

  @Override
  public Trial trial(Setup setup, Simulation simulation, int number, Progress progress) {
    Protocol protocol = new Protocol(setup, simulation, number);
    Integration integration =
        Integration.fromStart(
            protocol,
            Math.max(MAX_EVALUATIONS, (int) (EVALUATIONS_PER_MS * simulation.durationMs())));
    boolean continues = true;
    while (continues) {
      continues = integration.toEvent(simulation.durationMs(), progress) && !protocol.isComplete();
    }
    return integration.trial();
  }

  @Override
  public Cycle cycle(Setup setup, Simulation simulation, Progress progress) {
    return new SmoothCycleSearch(new Protocol(setup, simulation, 0), simulation, progress).find();
  }
}
