package org.rivalry.engine.internal.euler;

import java.util.Arrays;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.models.MinimalEquations;
import org.rivalry.engine.solving.Course;
import org.rivalry.engine.solving.ModelException;

/** The state of an Euler or Euler-Maruyama run, and the loop that moves it on. */
final class EulerStepper {
  /** Arithmetic on subnormal doubles is very slow, so a silent rate is set to zero before that. */
  private static final double NEGLIGIBLE = 1e-200;

  private final Setup setup;
  private final Course course;
  private final double stepMs;
  private final double[] x;
  private final Noise noise;
  private double stimulus;

  /** The stimulus that drove the last step. */
  private double cause;

  private long steps;
  private int seen;

  EulerStepper(Setup setup, Course course, double stepMs, Noise noise) {
    this.setup = setup;
    this.course = course;
    this.stepMs = stepMs;
    this.noise = noise;
    x = course.state().clone();
    stimulus = course.stimulus();
    seen = course.seen();
  }

  EulerStepper copy() {
    EulerStepper copy = new EulerStepper(setup, course, stepMs, noise.copy());
    System.arraycopy(x, 0, copy.x, 0, x.length);
    copy.stimulus = stimulus;
    copy.steps = steps;
    copy.seen = seen;
    return copy;
  }

  long steps() {
    return steps;
  }

  Snapshot snapshot(double timeMs) {
    return new Snapshot(timeMs, stimulus, x.clone());
  }

  /** The switch in the last step. */
  Switch lastSwitch() {
    return new Switch(
        Numbers.tidy(steps * stepMs),
        seen > 0 ? Switch.Kind.BREAKTHROUGH : Switch.Kind.SUPPRESSION,
        cause);
  }

  /** Whether one of two variables is more than twice the other. */
  boolean areApart(int one, int other) {
    return Math.max(x[one], x[other]) > 2 * Math.min(x[one], x[other]);
  }

  boolean isBounded() {
    for (double value : x) {
      if (!(Math.abs(value) < Course.UNBOUNDED)) {
        return false;
      }
    }
    return true;
  }

  void advance(long until) {
    while (steps < until) {
      advanceToSwitch(Math.min(until, steps + EulerSolver.BURST));
    }
  }

  /** Steps until the percept changes, and then returns true, or until step {@code until}. */
  boolean advanceToSwitch(long until) {
    if (steps >= until) {
      return false;
    }
    int count = (int) (until - steps);
    Dynamics dynamics = setup.dynamics();
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.abs(x[i]) < NEGLIGIBLE ? 0 : x[i];
    }
    if (dynamics instanceof MinimalEquations minimal) {
      MinimalLoop loop = new MinimalLoop(minimal, stepMs, seen, course.limit(seen));
      steps +=
          minimal.sigma() > 0
              ? loop.runNoisy(x, stimulus, count, noise)
              : loop.run(x, stimulus, count);
      cause = loop.cause();
    } else {
      steps += run(dynamics, count);
    }
    // The paper's loop moves the contrast last, so a switch turns the ramp within its own step.
    boolean switched = ModelException.lead(setup, x) * seen < 0;
    seen = switched ? -seen : seen;
    stimulus = course.stimulusAfter(cause, seen, stepMs);
    return switched;
  }

  private int run(Dynamics dynamics, int count) {
    double[] slopes = new double[x.length];
    double[] kicks = new double[x.length];
    Arrays.setAll(kicks, i -> dynamics.noise(i) * Math.sqrt(stepMs));
    for (int done = 1; ; done++) {
      cause = stimulus;
      dynamics.derivatives(x, stimulus, slopes);
      ModelException.requireNumbers(setup.model(), x, slopes);
      for (int i = 0; i < x.length; i++) {
        x[i] +=
            stepMs * slopes[i] + (kicks[i] == 0 ? 0 : kicks[i] * noise.normal((int) noise.next()));
      }
      if (done == count || dynamics.lead(x) * seen < 0) {
        return done;
      }
      stimulus = course.stimulusAfter(stimulus, seen, stepMs);
    }
  }
}
