package org.rivalry.engine.solving;

import org.rivalry.engine.Decibels;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;

/**
 * What a solver needs to know of a trial besides the equations: its start, its ramp and its end.
 *
 * @param state the model's variables at the start
 * @param seen 1 if the target is seen at the start, -1 if the mask is
 * @param limits what the target's drive stays within; infinite without contrast limits
 * @param switches the trial is complete at this many switches
 */
public record Course(
    double[] state, double stimulus, int seen, double gamma, Range limits, int switches) {
  /** A state this large counts as diverged. */
  public static final double UNBOUNDED = 1e12;

  /** From full contrast down to 0.02, in units of drive. */
  private static final double CONTRAST_SPAN = -20 * StrictMath.log10(0.02) / Decibels.of(1);

  /** Drives this close, relative to their size, count as equal. */
  private static final double TIE = 1e-6;

  private static final double HEAD_START = 1e-3;
  private static final double RUN_IN_STEP_MS = 0.01;
  private static final int RUN_IN_STEPS = 10_000;

  public static Course of(Setup setup, Simulation simulation) {
    Dynamics dynamics = setup.dynamics();
    double[] state = new double[setup.model().variables().size()];
    dynamics.start(state);
    double mask = setup.get(setup.model().roles().maskDrive());
    double stimulus = setup.fullContrast();
    Range limits = new Range(stimulus - CONTRAST_SPAN, stimulus);
    boolean once = setup.paradigm().endsAtBreakthrough();
    if (once && stimulus < mask * (1 - TIE)) {
      limits = new Range(stimulus, stimulus + CONTRAST_SPAN);
    } else if (once) {
      // The target would win from rest, so it starts at the lowest contrast, after 100 ms of mask
      // alone.
      stimulus = limits.min();
      for (int i = 0; i < RUN_IN_STEPS; i++) {
        step(dynamics, state, 0);
      }
    } else if (Math.abs(stimulus - mask) < TIE * mask && dynamics.lead(state) == 0) {
      // Equal drives from equal states would never part.
      state[setup.model().rateOf(Population.TARGET)] += HEAD_START * mask;
    }
    double[] probe = state.clone();
    step(dynamics, probe, stimulus);
    double lead = dynamics.lead(probe) != 0 ? dynamics.lead(probe) : stimulus - mask;
    int reports = simulation.reports() > 0 ? simulation.reports() : Integer.MAX_VALUE;
    return new Course(
        state,
        stimulus,
        lead > 0 ? 1 : -1,
        setup.rate(),
        simulation.contrastLimits()
            ? limits
            : new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
        once ? (lead > 0 ? 2 : 1) : reports);
  }

  /** The limit towards which the ramp runs while the target is seen (1) or the mask is (-1). */
  public double limit(int nowSeen) {
    return nowSeen > 0 ? limits.min() : limits.max();
  }

  /** The target's drive some time after it was {@code from}, with no switch between. */
  public double stimulusAfter(double from, int nowSeen, double elapsedMs) {
    return limits.clamp(from - nowSeen * gamma * elapsedMs);
  }

  private static void step(Dynamics dynamics, double[] state, double stimulus) {
    double[] slopes = new double[state.length];
    dynamics.derivatives(state, stimulus, slopes);
    for (int i = 0; i < state.length; i++) {
      state[i] += RUN_IN_STEP_MS * slopes[i];
    }
  }
}
