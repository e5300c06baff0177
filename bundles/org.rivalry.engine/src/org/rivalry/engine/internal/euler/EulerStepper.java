package org.rivalry.engine.internal.euler;

import java.util.Arrays;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.EulerBlock;
import org.rivalry.engine.solving.EulerLoop;
import org.rivalry.engine.solving.Noise;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.StateChecks;

/**
 * The state of a run of forward Euler or Euler-Maruyama (Kloeden and Platen 1992, 9.1), x += h f(x)
 * + sigma sqrt(h) N(0, 1), and the loop that moves it on. Time is a whole number of steps, and a
 * step with an edge inside is taken in parts.
 */
final class EulerStepper {
  /** Steps between checks for cancelling, divergence and subnormal numbers. */
  static final int BLOCK = 1024;

  /** Arithmetic on subnormal doubles is very slow, so a silent rate is set to zero before that. */
  private static final double NEGLIGIBLE = 1e-200;

  /** An edge within this share of a step from the step's end lies at that end. */
  private static final double ON_GRID = 1e-6;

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
    copy.cause = cause;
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

  /** The largest magnitude in the state. */
  double size() {
    return StateChecks.size(x);
  }

  void test(StepStability stability) {
    stability.test(protocol.inForce().dynamics(), x, stimulus);
  }

  boolean isBounded() {
    return StateChecks.isBounded(x);
  }

  void advance(long until) {
    while (steps < until) {
      advanceToEvent(Math.min(until, steps + BLOCK));
    }
  }

  /** Steps on to the next switch, report or edge, or to the later step {@code until}. */
  void advanceToEvent(long until) {
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.abs(x[i]) < NEGLIGIBLE ? 0 : x[i];
    }
    long lastWholeStep = (long) (protocol.edgeMs() / stepMs + ON_GRID);
    double lastMs = stepMs;
    if (lastWholeStep > steps) {
      int count = (int) (Math.min(Math.min(until, lastWholeStep), reportStep()) - steps);
      steps += run(steps * stepMs, stepMs, count);
    } else {
      lastMs = stepInParts();
      steps++;
    }
    double nowMs = steps * stepMs;
    stimulus = protocol.input().after(cause, nowMs - lastMs, lastMs);
    if (steps >= reportStep()) {
      report(steps, cause);
      heldStep = Math.max(heldStep, steps - 1);
    }
    Setup inForce = protocol.inForce();
    if (StateChecks.lead(inForce, x) * protocol.watched() < -inForce.dynamics().deadBand()) {
      changePercept();
      heldStep = steps;
      heldCause = cause;
    }
    while (protocol.edgeMs() / stepMs <= steps + ON_GRID) {
      stimulus = protocol.crossEdge(protocol.edgeMs(), stimulus);
    }
  }

  /** Returns the length of the last part. */
  private double stepInParts() {
    double nowMs = steps * stepMs;
    while (protocol.edgeMs() / stepMs < steps + 1 - ON_GRID) {
      double edgeMs = protocol.edgeMs();
      run(nowMs, Math.max(0, edgeMs - nowMs), 1);
      stimulus = protocol.crossEdge(edgeMs, protocol.input().after(cause, nowMs, edgeMs - nowMs));
      nowMs = edgeMs;
    }
    double lastMs = (steps + 1) * stepMs - nowMs;
    run(nowMs, lastMs, 1);
    return lastMs;
  }

  private void changePercept() {
    if (steps <= firstWinnerStep && protocol.timedEdges() == 0) {
      int before = protocol.phase();
      double entered = protocol.startWith(-protocol.seen(), steps * stepMs, cause);
      stimulus = protocol.phase() == before ? stimulus : turned(entered);
      return;
    }
    // With a dead band the switch is known only now, and is dated back to the change of sign.
    boolean banded = protocol.inForce().dynamics().deadBand() > 0;
    long step = banded ? Math.min(steps, heldStep + 1) : steps;
    protocol.switchAt(Numbers.tidy(step * stepMs), banded ? heldCause : cause);
    if (steps >= reportStep()) {
      report(Math.max(step, reportStep()), banded ? heldCause : cause);
    }
  }

  private void report(long step, double threshold) {
    double edgeMs = protocol.edgeMs();
    protocol.reportAt(Numbers.tidy(step * stepMs), threshold);
    if (protocol.edgeMs() < edgeMs) {
      stimulus = turned(protocol.crossEdge(Numbers.tidy(steps * stepMs), cause));
    }
  }

  /** The paper's loop moves the contrast last, so a report turns a ramp within its own step. */
  private double turned(double entered) {
    return entered == cause ? protocol.input().after(cause, (steps - 1) * stepMs, stepMs) : entered;
  }

  private long reportStep() {
    return Math.round(protocol.reportDueMs() / stepMs);
  }

  /**
   * Takes up to so many steps of one length, and returns how many came before a switch stopped it.
   */
  private int run(double fromMs, double lengthMs, int count) {
    Dynamics dynamics = protocol.inForce().dynamics();
    if (dynamics instanceof MinimalEquations minimal
        && protocol.input().isLinear()
        && !protocol.isPresentation()) {
      MinimalLoop loop = new MinimalLoop(minimal, lengthMs, protocol.watched(), protocol.input());
      int done =
          minimal.sigma() > 0
              ? loop.runNoisy(x, stimulus, count, noise)
              : loop.run(x, stimulus, count);
      cause = loop.cause();

      return done;
    }
    double[] noiseScales = new double[x.length];
    Arrays.setAll(noiseScales, i -> dynamics.noise(i) * Math.sqrt(lengthMs));
    EulerBlock block = new EulerBlock(protocol, noise, stimulus, fromMs, lengthMs, count);
    if (dynamics instanceof EulerLoop loop) {
      double[] before = x.clone();
      Noise again = noise.copy();
      loop.run(x, lengthMs, noiseScales, block);
      if (!StateChecks.isBounded(x)) {
        // Its loop has no checks. The same steps with them tell where a NaN arose, if one did.
        step(
            before,
            lengthMs,
            noiseScales,
            new EulerBlock(protocol, again, stimulus, fromMs, lengthMs, count));
      }
    } else {
      step(x, lengthMs, noiseScales, block);
    }
    cause = block.stimulus();
    protocol.addLead(lengthMs * block.leadSum());
    if (block.held() > 0) {
      heldStep = steps + block.held();
      heldCause = block.heldStimulus();
    }
    return block.done();
  }

  private void step(double[] state, double lengthMs, double[] noiseScales, EulerBlock block) {
    Dynamics dynamics = protocol.inForce().dynamics();
    double[] slopes = new double[state.length];
    do {
      dynamics.derivatives(state, block.stimulus(), slopes);
      StateChecks.requireNumbers(protocol.setup().model(), state, slopes);
      for (int i = 0; i < state.length; i++) {
        state[i] += lengthMs * slopes[i] + block.noiseTerm(noiseScales[i]);
      }
    } while (block.continues(dynamics.lead(state)));
  }
}
