package org.rivalry.engine.internal.leap;

import org.rivalry.engine.minimal.MinimalEquations;

/** The small step at one set of parameters, and for each winner the leaps that double from it. */
record LeapTable(MinimalEquations p, double stepMs, Leap[] ofMask, Leap[] ofTarget) {
  /** A small step may move a drive, by noise or by the ramp, by about this share of the inputs. */
  private static final double SMALL_CHANGE = 0.05;

  static LeapTable of(MinimalEquations p, double stepMs) {
    return new LeapTable(
        p,
        stepMs,
        Leap.doubling(p, p.gM(), p.gS(), stepMs),
        Leap.doubling(p, p.gS(), p.gM(), stepMs));
  }

  /**
   * About 4 ms at the paper's values. Heun's method is stable up to 2 over the fastest rate of
   * decay, which is that of both populations when they are active together.
   */
  static double smallStepMs(MinimalEquations p) {
    double g = Math.max(p.gM(), p.gS());
    double fastest =
        Math.max(4, Math.abs(1 - p.epsilon()) + p.a()) / p.tauE()
            + Math.sqrt(g / (p.tauE() * p.tauH()))
            + 1 / p.tauH();
    double change = SMALL_CHANGE * Math.max(p.m(), p.s0()) + Double.MIN_NORMAL;
    double noiseScale = g * p.sigma() / change;
    double accurateMs = 1 / (noiseScale * noiseScale + 10 * p.gamma() / change);
    return Math.min(1.2 / fastest, Math.max(accurateMs, p.stepMs()));
  }

  /** Small steps of this length, and no leaps. */
  LeapTable withoutLeaps(double otherStepMs) {
    return new LeapTable(p, otherStepMs, new Leap[0], new Leap[0]);
  }
}
