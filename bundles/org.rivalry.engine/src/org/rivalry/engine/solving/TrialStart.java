package org.rivalry.engine.solving;

import org.rivalry.engine.Decibels;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;

/**
 * How a setup's trials start.
 *
 * @param state the model's variables, which nobody may change
 * @param stimulus the target's input before the first phase, from which a ramp starts
 * @param seen 1 if the target is seen, -1 if the mask is
 * @param limits the span of the target's drive that a display can show
 */
public record TrialStart(double[] state, double stimulus, int seen, Range limits) {
  /** From full contrast down to 0.02, in units of drive. */
  private static final double CONTRAST_SPAN = -20 * StrictMath.log10(0.02) / Decibels.of(1);

  /** Drives this close, relative to their size, count as equal. */
  private static final double TIE = 1e-6;

  private static final double HEAD_START = 1e-3;
  private static final double RUN_IN_STEP_MS = 0.01;
  private static final int RUN_IN_STEPS = 10_000;
  private static final int TIE_STEPS = 100;

  public static TrialStart of(Setup setup) {
    Schedule schedule = setup.schedule();
    Phase first = schedule.phases().get(Math.max(0, schedule.after(-1, 0)));
    Dynamics dynamics = setup.during(first).dynamics();
    double[] state = new double[setup.model().variables().size()];
    dynamics.start(state);
    double mask = setup.during(first).maskDrive();
    double start = setup.fullContrast();
    double stimulus = first.target().pieceAt(start, 0, Range.ALL).value();
    Range limits = new Range(start - CONTRAST_SPAN, start);
    if (schedule.startsSuppressed() && start < mask * (1 - TIE)) {
      limits = new Range(start, start + CONTRAST_SPAN);
    } else if (schedule.startsSuppressed()) {
      // The target would win from rest, so it starts at the lowest contrast, after 100 ms of mask
      // alone.
      start = limits.min();
      stimulus = first.target().pieceAt(start, 0, Range.ALL).value();
      for (int i = 0; i < RUN_IN_STEPS; i++) {
        step(dynamics, state, 0);
      }
    } else if (stimulus == 0 && mask == 0) {
      // A blank cannot part the two, so the inputs that follow it count.
      breakTie(setup, state, start);
    } else {
      breakTie(setup.during(first), state, stimulus);
    }
    double[] probe = state.clone();
    step(dynamics, probe, stimulus);
    double lead = dynamics.lead(probe) != 0 ? dynamics.lead(probe) : stimulus - mask;
    return new TrialStart(state, start, lead > 0 ? 1 : -1, limits);
  }

  /** Equal drives from equal states would never part, so the target gets a head start. */
  private static void breakTie(Setup setup, double[] state, double stimulus) {
    double mask = setup.maskDrive();
    if (Math.abs(stimulus - mask) < TIE * mask
        && setup.dynamics().lead(state) == 0
        && (setup.model().text().isEmpty() || staysTied(setup.dynamics(), state, stimulus))) {
      state[setup.model().rateOf(Population.TARGET)] += HEAD_START * mask;
    }
  }

  /** A typed model may have unequal inputs that are not its drives, and then needs no help. */
  private static boolean staysTied(Dynamics dynamics, double[] start, double stimulus) {
    double[] state = start.clone();
    for (int i = 0; i < TIE_STEPS; i++) {
      step(dynamics, state, stimulus);
    }
    return Math.abs(dynamics.lead(state)) <= TIE * StateChecks.size(state);
  }

  private static void step(Dynamics dynamics, double[] state, double stimulus) {
    double[] slopes = new double[state.length];
    dynamics.derivatives(state, stimulus, slopes);
    for (int i = 0; i < state.length; i++) {
      state[i] += RUN_IN_STEP_MS * slopes[i];
    }
  }
}
