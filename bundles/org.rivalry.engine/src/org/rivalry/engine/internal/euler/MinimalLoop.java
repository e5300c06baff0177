package org.rivalry.engine.internal.euler;

import static org.rivalry.engine.minimal.MinimalEquations.E_M;
import static org.rivalry.engine.minimal.MinimalEquations.E_S;
import static org.rivalry.engine.minimal.MinimalEquations.H_M;
import static org.rivalry.engine.minimal.MinimalEquations.H_S;

import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.Noise;
import org.rivalry.engine.solving.TargetInput;

/**
 * The minimal model's Euler steps with the state in registers, which is several times faster than
 * the loop for any model. Each loop stops after a switch or after so many steps, and returns how
 * many it took.
 */
final class MinimalLoop {
  private final MinimalEquations p;
  private final double stepMs;
  private final double seen;
  private final double slope;
  private final double direction;
  private final double limit;
  private double cause;

  MinimalLoop(MinimalEquations p, double stepMs, int seen, TargetInput input) {
    this.p = p;
    this.stepMs = stepMs;
    this.seen = seen;
    slope = input.slope();
    direction = slope < 0 ? -1 : 1;
    limit = input.limit();
  }

  /** The stimulus that drove the last step. */
  double cause() {
    return cause;
  }

  int run(double[] x, double stimulus, int count) {
    double kE = stepMs / p.tauE();
    double kH = stepMs / p.tauH();
    double ramp = slope * stepMs;
    double eM = x[E_M];
    double eS = x[E_S];
    double hM = x[H_M];
    double hS = x[H_S];
    double s = stimulus;
    for (int done = 1; ; done++) {
      double nextM = rate(eM, (p.m() - p.gM() * hM) + (p.epsilon() * eM - p.a() * eS), kE);
      double nextS = rate(eS, (s - p.gS() * hS) + (p.epsilon() * eS - p.a() * eM), kE);
      hM += kH * (eM - hM);
      hS += kH * (eS - hS);
      eM = nextM;
      eS = nextS;
      if (done >= count || seen * (eS - eM) < 0) {
        store(x, eM, eS, hM, hS, s);
        return done;
      }
      s = ramped(s, ramp);
    }
  }

  int runNoisy(double[] x, double stimulus, int count, Noise noise) {
    double kE = stepMs / p.tauE();
    double kH = stepMs / p.tauH();
    double ramp = slope * stepMs;
    double noiseScale = p.sigma() * Math.sqrt(stepMs);
    double eM = x[E_M];
    double eS = x[E_S];
    double hM = x[H_M];
    double hS = x[H_S];
    double s = stimulus;
    for (int done = 1; ; done++) {
      long bits = noise.next();
      double nextM = rate(eM, (p.m() - p.gM() * hM) + (p.epsilon() * eM - p.a() * eS), kE);
      double nextS = rate(eS, (s - p.gS() * hS) + (p.epsilon() * eS - p.a() * eM), kE);
      hM = (hM + noiseScale * noise.normal((int) bits)) + kH * (eM - hM);
      hS = (hS + noiseScale * noise.normal((int) (bits >>> 32))) + kH * (eS - hS);
      eM = nextM;
      eS = nextS;
      if (done >= count || seen * (eS - eM) < 0) {
        store(x, eM, eS, hM, hS, s);
        return done;
      }
      s = ramped(s, ramp);
    }
  }

  /** A branch, which is nearly always predicted, is faster here than a maximum. */
  private static double rate(double e, double drive, double kE) {
    return drive > 0 ? (1 - kE) * e + kE * drive : (1 - kE) * e;
  }

  private double ramped(double s, double ramp) {
    return direction * (s + ramp - limit) > 0 ? limit : s + ramp;
  }

  private void store(double[] x, double eM, double eS, double hM, double hS, double s) {
    x[E_M] = eM;
    x[E_S] = eS;
    x[H_M] = hM;
    x[H_S] = hS;
    cause = s;
  }
}
