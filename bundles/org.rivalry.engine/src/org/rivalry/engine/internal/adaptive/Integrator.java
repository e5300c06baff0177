package org.rivalry.engine.internal.adaptive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.solving.StateChecks;
import org.rivalry.engine.solving.TargetInput;

/**
 * Chooses the length of each step along a segment, and the {@link Scheme} that takes it: {@link
 * DormandPrince}, unless the equations are stiff or slide along a jump. A jump that is crossed
 * needs no other care: the error control closes in on it, as bisection would.
 */
final class Integrator {
  /**
   * Where the equations or the target depend on time, no step is longer, so that no pulse lies
   * between two.
   */
  static final double LONGEST_FORCED_STEP_MS = 1;

  private static final double LEAST_STEP_MS = 1e-12;
  private static final double LONGEST_STEP_MS = 1000;

  /**
   * A step that fails by this factor has met a kink, as that of max(x, 0). There the estimate of
   * the error is too hopeful, so the steps across it are held to a stricter tolerance.
   */
  private static final double KINK_ERROR = 10;

  private static final double KINK_CAUTION = 100;

  /**
   * A least step across a jump is taken if it changes the state by no more than this many
   * tolerances.
   */
  private static final double ACROSS_A_JUMP = 1e7;

  /**
   * Dormand and Prince's pair is stable for h lambda up to 3.3. So many steps near that bound show
   * stiffness (Hairer and Wanner II, IV.2), which is worth an implicit method only if the steps are
   * short.
   */
  private static final double NEAR_UNSTABLE = 2.5;

  private static final int STIFF_STEPS = 15;
  private static final double SHORT_STEP_MS = 0.5;

  /**
   * Crossing a jump takes a few steps that chatter. So many within {@link #SLIDING_WINDOW} fixed
   * steps show a slide.
   */
  private static final int SLIDING_STEPS = 200;

  private static final int SLIDING_WINDOW = 20;

  /** In a slide, the error control holds a step's change below this many tolerances. */
  private static final double TINY = 1e4;

  private final Setup setup;
  private final Step step;
  private final Scheme explicit;
  private final double longestMs;

  /** The model's fixed step if its slopes jump, and otherwise 0. */
  private final double slidingStepMs;

  /** The coefficients of the last step's interpolant, as {@link Scheme#interpolant} names them. */
  private final double[] a;

  private final double[] b;
  private final double[] c;
  private final double[] between;
  private boolean hasInterpolant;

  /** What took the last step, and what takes the next. */
  private Scheme used;

  private Scheme scheme;
  private double nextStepMs;
  private double breakpointMs;
  private double kinkBeforeMs;
  private int unsuitedSteps;
  private int chatteringSteps;
  private double windowStartMs;

  Integrator(Setup setup, TargetInput input, Snapshot origin) {
    Dynamics dynamics = setup.dynamics();
    this.setup = setup;
    step = new Step(dynamics, input, origin);
    StateChecks.requireNumbers(setup.model(), step.to, step.toSlopes);
    explicit = new DormandPrince(step);
    scheme = explicit;
    used = explicit;
    longestMs =
        input.isLinear() && dynamics.isAutonomous() ? LONGEST_STEP_MS : LONGEST_FORCED_STEP_MS;
    slidingStepMs = dynamics.isContinuous() ? 0 : dynamics.stepMs();
    a = new double[step.size];
    b = new double[step.size];
    c = new double[step.size];
    between = new double[step.size];
    nextStepMs = firstStepMs();
  }

  double fromMs() {
    return step.fromMs;
  }

  double toMs() {
    return step.toMs;
  }

  int evaluations() {
    return step.evaluations;
  }

  /** The fastest that a variable moves away from zero, at the end of the last step. */
  double outwardSpeed() {
    return IntStream.range(0, step.size)
        .mapToDouble(i -> Math.signum(step.to[i]) * step.toSlopes[i])
        .max()
        .orElse(0);
  }

  /** Takes a step, but not beyond a time. False if even the least step is too long. */
  boolean step(double endMs) {
    step.swapEnds();
    step.fromMs = step.toMs;
    hasInterpolant = false;
    double leastMs = Math.max(LEAST_STEP_MS, 4 * Math.ulp(step.fromMs));
    if (step.fromMs >= breakpointMs) {
      breakpointMs = Math.max(step.nextBreakpointMs(), step.fromMs + leastMs);
    }
    double stopMs = Math.min(endMs, breakpointMs);
    while (!tryStep(stopMs, leastMs)) {
      if (nextStepMs < leastMs) {
        if (scheme != explicit) {
          StateChecks.requireNumbers(setup.model(), step.to, step.toSlopes);
          step.swapEnds();
          return false;
        }
        // An explicit step that is too short to take may be one that stability asks for.
        requireNumbersAhead(leastMs);
        use(new Rosenbrock(step), leastMs);
      }
    }
    return true;
  }

  /** The state at a time within the last step, in an array that the next call may change. */
  double[] at(double timeMs) {
    if (timeMs >= step.toMs) {
      return step.to;
    }
    double stepMs = step.toMs - step.fromMs;
    if (!hasInterpolant) {
      used.interpolant(stepMs, a, b, c);
      hasInterpolant = true;
    }
    double done = (timeMs - step.fromMs) / stepMs;
    double left = 1 - done;
    for (int i = 0; i < step.size; i++) {
      double bend = a[i] + done * (b[i] + left * c[i]);
      between[i] = step.from[i] + done * (step.to[i] - step.from[i] + left * bend);
    }
    return between;
  }

  private boolean tryStep(double stopMs, double leastMs) {
    double wantedMs = Math.max(leastMs, nextStepMs);
    boolean arrives = wantedMs >= stopMs - step.fromMs;
    double stepMs = arrives ? stopMs - step.fromMs : wantedMs;
    double error = scheme.attempt(stepMs);
    if (step.fromMs < kinkBeforeMs) {
      error *= KINK_CAUTION;
    } else if (error > KINK_ERROR && !(scheme instanceof SlidingEuler)) {
      kinkBeforeMs = step.fromMs + stepMs;
    }
    // A step that reaches where the equations give no number is too long.
    double growth = Double.isNaN(error) ? 0 : scheme.growth(error);
    nextStepMs = Math.min(longestMs, stepMs * Math.min(10, Math.max(0.2, growth)));
    if (error < 1 || stepMs <= leastMs && crossesJump()) {
      step.toMs = arrives ? stopMs : step.fromMs + stepMs;
      used = scheme;
      chooseScheme(stepMs);
      return true;
    }

    nextStepMs = stepMs > leastMs ? Math.max(leastMs, nextStepMs) : nextStepMs;
    return false;
  }

  private boolean crossesJump() {
    return slidingStepMs > 0
        && IntStream.range(0, step.size)
            .allMatch(
                i ->
                    Math.abs(step.to[i] - step.from[i]) <= ACROSS_A_JUMP * step.allowed(i)
                        && Double.isFinite(step.toSlopes[i]));
  }

  private void chooseScheme(double stepMs) {

    if (scheme instanceof SlidingEuler sliding) {
      if (sliding.hasEnded()) {
        chatteringSteps = 0;
        use(explicit, nextStepMs);
      }
    } else if (slidingStepMs > 0 && slides(stepMs)) {
      use(new SlidingEuler(step), Math.min(longestMs, slidingStepMs));
    } else if (scheme == explicit) {
      boolean stiff = stepMs < SHORT_STEP_MS && stepMs * scheme.fastestRate() > NEAR_UNSTABLE;
      unsuitedSteps = stiff ? unsuitedSteps + 2 : Math.max(0, unsuitedSteps - 1);
      if (unsuitedSteps > 2 * STIFF_STEPS) {
        use(new Rosenbrock(step), nextStepMs);
      }
    } else {
      // An implicit step costs a Jacobian, so it pays only if it is longer than several explicit
      // ones.
      unsuitedSteps = stepMs * scheme.fastestRate() < NEAR_UNSTABLE ? unsuitedSteps + 1 : 0;
      if (unsuitedSteps > STIFF_STEPS) {
        use(explicit, nextStepMs);
      }
    }
  }

  private void use(Scheme other, double stepMs) {
    scheme = other;
    nextStepMs = stepMs;
    kinkBeforeMs = 0;
    unsuitedSteps = 0;
  }

  /** Counts the steps in which a variable hardly moves, and not as its slope said. */
  private boolean slides(double stepMs) {
    if (step.toMs - windowStartMs > SLIDING_WINDOW * slidingStepMs) {
      windowStartMs = step.toMs;
      chatteringSteps = 0;
    }
    for (int i = 0; i < step.size; i++) {
      double expected = stepMs * step.fromSlopes[i];
      double miss = Math.abs(step.to[i] - step.from[i] - expected);
      if (Math.abs(expected) < TINY * step.allowed(i)
          && miss > Math.abs(expected) / 10
          && miss > step.allowed(i) / KINK_CAUTION) {
        return ++chatteringSteps > SLIDING_STEPS;
      }
    }
    return false;
  }

  /** Throws if the equations give no number just ahead, which no other scheme can mend. */
  private void requireNumbersAhead(double stepMs) {
    Arrays.setAll(step.to, i -> step.from[i] + stepMs * step.fromSlopes[i]);
    step.evaluate(step.fromMs + stepMs, step.to, step.toSlopes);
    StateChecks.requireNumbers(setup.model(), step.to, step.toSlopes);
  }

  /**
   * From the sizes of the state and of its first two derivatives (Hairer, Norsett and Wanner I,
   * II.4).
   */
  private double firstStepMs() {
    double state = scaledLength(step.to);
    double slope = scaledLength(step.toSlopes);
    double probeMs = state < 1e-5 || slope < 1e-5 ? 1e-6 : 0.01 * state / slope;
    Arrays.setAll(step.from, i -> step.to[i] + probeMs * step.toSlopes[i]);
    step.evaluate(probeMs, step.from, step.fromSlopes);
    Arrays.setAll(between, i -> (step.fromSlopes[i] - step.toSlopes[i]) / probeMs);
    double change = Math.max(slope, scaledLength(between));
    double stepMs =
        change >= 1e-15 ? StrictMath.pow(0.01 / change, 0.2) : Math.max(1e-6, probeMs / 1000);
    return Math.max(LEAST_STEP_MS, Math.min(longestMs, Math.min(100 * probeMs, stepMs)));
  }

  private double scaledLength(double[] vector) {
    double sum = 0;
    for (int i = 0; i < step.size; i++) {
      double ratio = vector[i] / (Step.TOLERANCE * (1 + Math.abs(step.to[i])));
      sum += ratio * ratio;
    }
    return Math.sqrt(sum);
  }
}
