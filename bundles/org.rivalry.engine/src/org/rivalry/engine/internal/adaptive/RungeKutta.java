package org.rivalry.engine.internal.adaptive;

import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.solving.StateChecks;
import org.rivalry.engine.solving.TargetInput;

/**
 * Dormand and Prince's 5(4) pair with its interpolant, along one ramp and on its own clock. It is
 * written out because Commons Math's general machinery costs several times what these small models
 * do.
 */
final class RungeKutta {
  private static final double TOLERANCE = 1e-9;
  private static final double LEAST_STEP_MS = 1e-9;
  private static final double LONGEST_STEP_MS = 1000;

  /**
   * A step that fails by this factor has met a kink, as that of max(x, 0). There the estimate of
   * the error is too hopeful, so the steps across it are held to a stricter tolerance.
   */
  private static final double KINK_ERROR = 10;

  private static final double KINK_CAUTION = 100;

  private static final double[] ERROR = {
    71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
  };
  private static final double[] QUARTIC = {
    -12715105075.0 / 11282082432.0,
    0,
    87487479700.0 / 32700410799.0,
    -10690763975.0 / 1880347072.0,
    701980252875.0 / 199316789632.0,
    -1453857185.0 / 822651844.0,
    69997945.0 / 29380423.0
  };
  private static final int LAST = 6;

  private final Setup setup;
  private final Dynamics dynamics;
  private final TargetInput input;
  private final Snapshot origin;
  private final int size;

  /**
   * The states and the slopes at the last step's stages, of which the first and last are its ends.
   */
  private final double[][] states;

  private final double[][] slopes;
  private final double[] quartic;
  private final double[] between;
  private boolean hasQuartic;
  private double fromMs;
  private double toMs;
  private double nextStepMs;
  private double kinkBeforeMs;
  private int evaluations;

  RungeKutta(Setup setup, TargetInput input, Snapshot origin) {
    double[] start = origin.state();
    this.setup = setup;
    dynamics = setup.dynamics();
    this.input = input;
    this.origin = origin;
    size = start.length;
    states = new double[LAST + 1][size];
    slopes = new double[LAST + 1][size];
    quartic = new double[size];
    between = new double[size];
    System.arraycopy(start, 0, states[LAST], 0, size);
    evaluate(LAST, 0);
    StateChecks.requireNumbers(setup.model(), start, slopes[LAST]);
    nextStepMs = firstStepMs();
  }

  double fromMs() {
    return fromMs;
  }

  double toMs() {
    return toMs;
  }

  int evaluations() {
    return evaluations;
  }

  /** The largest slope at the end of the last step. */
  double speed() {
    return StateChecks.size(slopes[LAST]);
  }

  /** Takes a step, but not beyond a time. False if even the least step is too long. */
  boolean step(double endMs) {
    swapEnds();
    fromMs = toMs;
    hasQuartic = false;
    while (nextStepMs >= LEAST_STEP_MS) {
      boolean arrives = nextStepMs >= endMs - fromMs;
      double stepMs = arrives ? endMs - fromMs : nextStepMs;
      double error = attempt(stepMs);
      if (fromMs < kinkBeforeMs) {
        error *= KINK_CAUTION;
      } else if (error > KINK_ERROR) {
        kinkBeforeMs = fromMs + stepMs;
      }
      // A step that reaches where the equations give no number is too long.
      double growth = Double.isNaN(error) ? 0 : 0.9 * StrictMath.pow(error, -0.2);
      nextStepMs =
          Math.min(
              input.isLinear() ? LONGEST_STEP_MS : 1, stepMs * Math.min(10, Math.max(0.2, growth)));
      if (error < 1) {
        toMs = arrives ? endMs : fromMs + stepMs;
        return true;
      }
    }
    for (int stage = 1; stage <= LAST; stage++) {
      StateChecks.requireNumbers(setup.model(), states[stage], slopes[stage]);
    }
    swapEnds();
    return false;
  }

  /** The state at a time within the last step, in an array that the next call may change. */
  double[] at(double timeMs) {
    if (timeMs >= toMs) {
      return states[LAST];
    }
    if (!hasQuartic) {
      for (int i = 0; i < size; i++) {
        quartic[i] = weighted(QUARTIC, i);
      }
      hasQuartic = true;
    }
    double stepMs = toMs - fromMs;
    double done = (timeMs - fromMs) / stepMs;
    double left = 1 - done;
    for (int i = 0; i < size; i++) {
      double change = states[LAST][i] - states[0][i];
      double square = stepMs * slopes[0][i] - change;
      double cube = change - stepMs * slopes[LAST][i] - square;
      between[i] =
          states[0][i]
              + done * (change + left * (square + done * (cube + left * stepMs * quartic[i])));
    }
    return between;
  }

  /** Fills the stages, and returns the error in units of the tolerance. */
  private double attempt(double h) {
    double[] x = states[0];
    double[] k1 = slopes[0];
    double[] k2 = slopes[1];
    double[] k3 = slopes[2];
    double[] k4 = slopes[3];
    double[] k5 = slopes[4];
    double[] k6 = slopes[5];
    for (int i = 0; i < size; i++) {
      states[1][i] = x[i] + h * (0.2 * k1[i]);
    }
    evaluate(1, fromMs + 0.2 * h);
    for (int i = 0; i < size; i++) {
      states[2][i] = x[i] + h * (3.0 / 40 * k1[i] + 9.0 / 40 * k2[i]);
    }
    evaluate(2, fromMs + 0.3 * h);
    for (int i = 0; i < size; i++) {
      states[3][i] = x[i] + h * (44.0 / 45 * k1[i] - 56.0 / 15 * k2[i] + 32.0 / 9 * k3[i]);
    }
    evaluate(3, fromMs + 0.8 * h);
    for (int i = 0; i < size; i++) {
      double early = 19372.0 / 6561 * k1[i] - 25360.0 / 2187 * k2[i] + 64448.0 / 6561 * k3[i];
      states[4][i] = x[i] + h * (early - 212.0 / 729 * k4[i]);
    }
    evaluate(4, fromMs + 8.0 / 9 * h);
    for (int i = 0; i < size; i++) {
      double early = 9017.0 / 3168 * k1[i] - 355.0 / 33 * k2[i] + 46732.0 / 5247 * k3[i];
      states[5][i] = x[i] + h * (early + 49.0 / 176 * k4[i] - 5103.0 / 18656 * k5[i]);
    }
    evaluate(5, fromMs + h);
    for (int i = 0; i < size; i++) {
      double early = 35.0 / 384 * k1[i] + 500.0 / 1113 * k3[i] + 125.0 / 192 * k4[i];
      states[LAST][i] = x[i] + h * (early - 2187.0 / 6784 * k5[i] + 11.0 / 84 * k6[i]);
    }
    evaluate(LAST, fromMs + h);
    return error(h);
  }

  private double error(double stepMs) {
    double[] start = states[0];
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double allowed = TOLERANCE * (1 + Math.max(Math.abs(start[i]), Math.abs(states[LAST][i])));
      double ratio = stepMs * weighted(ERROR, i) / allowed;
      sum += ratio * ratio;
    }
    return Math.sqrt(sum / size);
  }

  /** The second stage has no weight in either sum. */
  private double weighted(double[] weights, int i) {
    return (weights[0] * slopes[0][i] + weights[2] * slopes[2][i] + weights[3] * slopes[3][i])
        + (weights[4] * slopes[4][i] + weights[5] * slopes[5][i] + weights[6] * slopes[6][i]);
  }

  private void evaluate(int stage, double timeMs) {
    evaluations++;
    dynamics.derivatives(
        states[stage], input.after(origin.stimulus(), origin.timeMs(), timeMs), slopes[stage]);
  }

  private void swapEnds() {
    double[] state = states[0];
    states[0] = states[LAST];
    states[LAST] = state;
    double[] slope = slopes[0];
    slopes[0] = slopes[LAST];
    slopes[LAST] = slope;
  }

  /** From the sizes of the state and of its first two derivatives, as Hairer and Wanner advise. */
  private double firstStepMs() {
    double state = scaledLength(states[LAST]);
    double slope = scaledLength(slopes[LAST]);
    double probeMs = state < 1e-5 || slope < 1e-5 ? 1e-6 : 0.01 * state / slope;
    for (int i = 0; i < size; i++) {
      states[1][i] = states[LAST][i] + probeMs * slopes[LAST][i];
    }
    evaluate(1, probeMs);
    for (int i = 0; i < size; i++) {
      between[i] = (slopes[1][i] - slopes[LAST][i]) / probeMs;
    }
    double change = Math.max(slope, scaledLength(between));
    double stepMs =
        change >= 1e-15 ? StrictMath.pow(0.01 / change, 0.2) : Math.max(1e-6, probeMs / 1000);
    return Math.max(LEAST_STEP_MS, Math.min(LONGEST_STEP_MS, Math.min(100 * probeMs, stepMs)));
  }

  private double scaledLength(double[] vector) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double ratio = vector[i] / (TOLERANCE * (1 + Math.abs(states[LAST][i])));
      sum += ratio * ratio;
    }
    return Math.sqrt(sum);
  }
}
