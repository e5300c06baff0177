package org.rivalry.engine.internal.euler;

import java.util.Arrays;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.EulerBurst;
import org.rivalry.engine.solving.EulerLoop;
import org.rivalry.engine.solving.Noise;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.StateChecks;

/** The state of an Euler or Euler-Maruyama run, and the loop that moves it on. */
final class EulerStepper {
  /** Steps between checks for cancelling, divergence and subnormal numbers. */
  static final int BURST = 1024;

  /** Arithmetic on subnormal doubles is very slow, so a silent rate is set to zero before that. */
  private static final double NEGLIGIBLE = 1e-200;

  private final Setup setup;
  private final Protocol protocol;
  private final double stepMs;
  private final double[] x;
  private final Noise noise;
  private double stimulus;

  /** The stimulus that drove the last step. */
  private double cause;

  private long steps;

  /** The last step after which the lead was still on the side of the percept, and its cause. */
  private long heldStep;

  private double heldCause;

  /** Until this step the two rates still rise from rest, and a crossing is no switch. */
  private final long firstWinnerStep;

  EulerStepper(Protocol protocol, double stepMs, Noise noise, long firstWinnerStep) {
    this.setup = protocol.setup();
    this.protocol = protocol;
    this.stepMs = stepMs;
    this.noise = noise;
    this.firstWinnerStep = firstWinnerStep;
    x = protocol.start().state().clone();
    stimulus = protocol.start().stimulus();
  }

  EulerStepper copy() {
    EulerStepper copy = new EulerStepper(protocol.copy(), stepMs, noise.copy(), firstWinnerStep);
    System.arraycopy(x, 0, copy.x, 0, x.length);
    copy.stimulus = stimulus;
    copy.steps = steps;
    copy.heldStep = heldStep;
    copy.heldCause = heldCause;
    return copy;
  }

  long steps() {
    return steps;
  }

  Snapshot snapshot(double timeMs) {
    return new Snapshot(timeMs, stimulus, x.clone());
  }

  /** Whether one of two variables is more than twice the other. */
  boolean areApart(int one, int other) {
    return Math.max(x[one], x[other]) > 2 * Math.min(x[one], x[other]);
  }

  boolean isBounded() {
    return StateChecks.isBounded(x);
  }

  void advance(long until) {
    while (steps < until) {
      advanceToEvent(Math.min(until, steps + BURST));
    }
  }

  /** Steps on to the next switch or report, or to the later step {@code until}. */
  void advanceToEvent(long until) {
    int count = (int) (Math.min(until, dueStep()) - steps);
    Dynamics dynamics = setup.dynamics();
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.abs(x[i]) < NEGLIGIBLE ? 0 : x[i];
    }
    if (dynamics instanceof MinimalEquations minimal) {
      MinimalLoop loop = new MinimalLoop(minimal, stepMs, protocol.seen(), protocol.ramp());
      steps +=
          minimal.sigma() > 0
              ? loop.runNoisy(x, stimulus, count, noise)
              : loop.run(x, stimulus, count);
      cause = loop.cause();
    } else {
      steps += run(dynamics, count);
    }
    if (steps >= dueStep()) {
      protocol.reportAt(Numbers.tidy(steps * stepMs), cause);
      heldStep = Math.max(heldStep, steps - 1);
    }
    if (StateChecks.lead(setup, x) * protocol.seen() < -dynamics.deadBand()) {
      changePercept();
      heldStep = steps;
      heldCause = cause;
    }
    // The paper's loop moves the contrast last, so a report turns the ramp within its own step.
    stimulus = protocol.ramp().after(cause, stepMs);
  }

  private void changePercept() {
    if (steps <= firstWinnerStep) {
      protocol.startWith(-protocol.seen());
      return;
    }
    // With a dead band the switch is known only now, and is dated back to the change of sign.
    boolean banded = setup.dynamics().deadBand() > 0;
    long step = banded ? heldStep + 1 : steps;
    protocol.switchAt(Numbers.tidy(step * stepMs), banded ? heldCause : cause);
    if (steps >= dueStep()) {
      protocol.reportAt(
          Numbers.tidy(Math.max(step, dueStep()) * stepMs), banded ? heldCause : cause);
    }
  }

  private long dueStep() {
    return Math.round(protocol.dueMs() / stepMs);
  }

  private int run(Dynamics dynamics, int count) {
    double[] kicks = new double[x.length];
    Arrays.setAll(kicks, i -> dynamics.noise(i) * Math.sqrt(stepMs));
    EulerBurst burst = new EulerBurst(protocol, noise, stimulus, stepMs, count);
    if (dynamics instanceof EulerLoop loop) {
      double[] before = x.clone();
      Noise again = noise.copy();
      loop.run(x, stepMs, kicks, burst);
      if (!StateChecks.isBounded(x)) {
        // Its loop has no checks. The same steps with them tell where a NaN arose, if one did.
        step(dynamics, before, kicks, new EulerBurst(protocol, again, stimulus, stepMs, count));
      }
    } else {
      step(dynamics, x, kicks, burst);
    }
    cause = burst.stimulus();
    if (burst.held() > 0) {
      heldStep = steps + burst.held();
      heldCause = burst.heldStimulus();
    }
    return burst.done();
  }

  private void step(Dynamics dynamics, double[] state, double[] kicks, EulerBurst burst) {
    double[] slopes = new double[state.length];
    do {
      dynamics.derivatives(state, burst.stimulus(), slopes);
      StateChecks.requireNumbers(setup.model(), state, slopes);
      for (int i = 0; i < state.length; i++) {
        state[i] += stepMs * slopes[i] + burst.kick(kicks[i]);
      }
    } while (burst.goesOn(dynamics.lead(state)));
  }
}
