package org.rivalry.engine.internal.euler;

import static org.rivalry.engine.MinimalEquations.E_M;
import static org.rivalry.engine.MinimalEquations.E_S;
import static org.rivalry.engine.MinimalEquations.H_M;
import static org.rivalry.engine.MinimalEquations.H_S;

import java.util.Arrays;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.MinimalEquations;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;

/** The state of an Euler run, and the loop that moves it on. */
final class EulerStepper {
  /** Arithmetic on subnormal doubles is very slow, so a silent rate is set to zero before that. */
  private static final double NEGLIGIBLE = 1e-200;

  private final Dynamics dynamics;
  private final double stepMs;
  private final double gamma;
  private final double[] x;
  private double stimulus;
  private long steps;

  /** 1 while the target is seen, -1 while the mask is, 0 before either leads. */
  private int seen;

  EulerStepper(Setup setup, double stepMs) {
    this(
        setup.model().dynamics(setup),
        stepMs,
        setup.rate(),
        new double[setup.model().variables().size()]);
    dynamics.start(x);
    stimulus = setup.fullContrast();
    seen = (int) Math.signum(dynamics.lead(x));
  }

  private EulerStepper(Dynamics dynamics, double stepMs, double gamma, double[] x) {
    this.dynamics = dynamics;
    this.stepMs = stepMs;
    this.gamma = gamma;
    this.x = x;
  }

  EulerStepper copy() {
    EulerStepper copy = new EulerStepper(dynamics, stepMs, gamma, x.clone());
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

  /** The switch in the last step, with the stimulus that caused it. */
  Switch lastSwitch() {
    return new Switch(
        Numbers.tidy(steps * stepMs),
        seen > 0 ? Switch.Kind.BREAKTHROUGH : Switch.Kind.SUPPRESSION,
        stimulus + seen * gamma * stepMs);
  }

  boolean isWithin(double bound) {
    return Arrays.stream(x).allMatch(value -> Math.abs(value) < bound);
  }

  void advance(long until) {
    while (steps < until) {
      advanceToSwitch(until);
    }
  }

  /** Steps until the percept changes, and then returns true, or until step {@code until}. */
  boolean advanceToSwitch(long until) {
    while (steps < until) {
      int count = (int) Math.min(until - steps, Integer.MAX_VALUE);
      steps +=
          dynamics instanceof MinimalEquations minimal && seen != 0
              ? stepMinimal(minimal, count)
              : stepAny(count);
      double lead = dynamics.lead(x);
      if (lead * seen < 0 || seen == 0 && lead != 0) {
        boolean start = seen == 0;
        int now = lead > 0 ? 1 : -1;
        // The paper's loop moves the contrast last, so this step's ramp already has the new sign.
        stimulus += (seen - now) * gamma * stepMs;
        seen = now;
        if (!start) {
          return true;
        }
      }
    }
    return false;
  }

  private int stepAny(int count) {
    double[] slopes = new double[x.length];
    for (int done = 1; done <= count; done++) {
      dynamics.derivatives(x, stimulus, slopes);
      for (int i = 0; i < x.length; i++) {
        double next = x[i] + stepMs * slopes[i];
        x[i] = Math.abs(next) < NEGLIGIBLE ? 0 : next;
      }
      stimulus -= seen * gamma * stepMs;
      double lead = dynamics.lead(x);
      if (lead * seen < 0 || seen == 0 && lead != 0) {
        return done;
      }
    }
    return count;
  }

  /** The same steps with the state in registers, which is several times faster. */
  private int stepMinimal(MinimalEquations p, int count) {
    double kE = stepMs / p.tauE();
    double kH = stepMs / p.tauH();
    double m = p.m();
    double epsilon = p.epsilon();
    double a = p.a();
    double gM = p.gM();
    double gS = p.gS();
    double sign = seen;
    double ramp = -sign * gamma * stepMs;
    double eM = Math.abs(x[E_M]) < NEGLIGIBLE ? 0 : x[E_M];
    double eS = Math.abs(x[E_S]) < NEGLIGIBLE ? 0 : x[E_S];
    double hM = Math.abs(x[H_M]) < NEGLIGIBLE ? 0 : x[H_M];
    double hS = Math.abs(x[H_S]) < NEGLIGIBLE ? 0 : x[H_S];
    double s = stimulus;
    int done = 0;
    do {
      double driveM = (m - gM * hM) + (epsilon * eM - a * eS);
      double driveS = (s - gS * hS) + (epsilon * eS - a * eM);
      hM += kH * (eM - hM);
      hS += kH * (eS - hS);
      eM = driveM > 0 ? (1 - kE) * eM + kE * driveM : (1 - kE) * eM;
      eS = driveS > 0 ? (1 - kE) * eS + kE * driveS : (1 - kE) * eS;
      s += ramp;
      done++;
    } while (done < count && sign * (eS - eM) >= 0);
    x[E_M] = eM;
    x[E_S] = eS;
    x[H_M] = hM;
    x[H_S] = hS;
    stimulus = s;
    return done;
  }
}
