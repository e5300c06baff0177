package org.rivalry.engine.internal.exact;

import java.util.stream.IntStream;
import org.rivalry.engine.minimal.MinimalEquations;

/**
 * The linear system that holds while each population's drive keeps its sign.
 *
 * <p>A state is {@code (E_M, E_S, H_M, H_S, S)}. With x its first four entries, {@code x' = A x + b
 * S + c} and {@code S' = ramp}. Only products of matrices are used, never eigenvectors, so repeated
 * eigenvalues need no care.
 */
final class Region {
  /** The length of a state. */
  static final int SIZE = 5;

  static final int S = 4;

  /**
   * Terms of the power series: the first one left out is below 1e-17 over a {@link #baseStepMs}.
   * The sums take those after the first in twos and threes.
   */
  static final int TERMS = 19;

  private static final double[] RECIPROCALS =
      IntStream.range(0, TERMS).mapToDouble(n -> 1.0 / n).toArray();

  private final double maskSelf;
  private final double maskCross;
  private final double maskAdaptation;
  private final double maskInput;
  private final double targetSelf;
  private final double targetCross;
  private final double targetAdaptation;
  private final double targetInput;
  private final double adaptationRate;
  private final double baseStepMs;

  Region(MinimalEquations p, boolean maskActive, boolean targetActive) {
    double rate = 1 / p.tauE();
    double mask = maskActive ? rate : 0;
    double target = targetActive ? rate : 0;
    maskSelf = mask * p.epsilon() - rate;
    maskCross = -mask * p.a();
    maskAdaptation = -mask * p.gM();
    maskInput = mask * p.m();
    targetSelf = target * p.epsilon() - rate;
    targetCross = -target * p.a();
    targetAdaptation = -target * p.gS();
    targetInput = target;
    adaptationRate = 1 / p.tauH();
    // A norm of A once the variables are scaled to balance it. Inhibition that acts one way only
    // scales away.
    double self = Math.max(Math.abs(maskSelf), Math.abs(targetSelf));
    double cross = maskActive && targetActive ? -maskCross : rate / 4;
    double adaptation = Math.sqrt(-Math.min(maskAdaptation, targetAdaptation) * adaptationRate);
    baseStepMs = 1 / (self + cross + adaptation + adaptationRate);
  }

  /** The longest step that {@link #expand} takes at full precision. */
  double baseStepMs() {
    return baseStepMs;
  }

  /**
   * Writes the power series of x in the fraction of a step: {@code series[4 n + i]} is the nth
   * coefficient of variable i.
   *
   * @param input 1 for a state; 0 for a difference of states, which the mask's drive does not move
   * @param terms how many coefficients to write, at least three
   */
  void expand(double[] z, double input, double ramp, double stepMs, int terms, double[] series) {
    double eM = z[0];
    double eS = z[1];
    double hM = z[2];
    double hS = z[3];
    System.arraycopy(z, 0, series, 0, 4);
    double maskForce = maskInput * input;
    double targetForce = targetInput * z[S];
    for (int n = 1; n < terms; n++) {
      double k = stepMs * RECIPROCALS[n];
      double nextM = k * ((maskSelf * eM + maskCross * eS) + (maskAdaptation * hM + maskForce));
      double nextS =
          k * ((targetSelf * eS + targetCross * eM) + (targetAdaptation * hS + targetForce));
      hM = k * adaptationRate * (eM - hM);
      hS = k * adaptationRate * (eS - hS);
      eM = nextM;
      eS = nextS;
      series[4 * n] = eM;
      series[4 * n + 1] = eS;
      series[4 * n + 2] = hM;
      series[4 * n + 3] = hS;
      maskForce = 0;
      targetForce = n == 1 ? targetInput * ramp * stepMs : 0;
    }
  }

  /** Adds to x the change that a series gives at a fraction of its step. */
  static void addChange(double[] series, double fraction, double[] z) {
    double eM = 0;
    double eS = 0;
    double hM = 0;
    double hS = 0;
    double square = fraction * fraction;
    for (int at = 4 * (TERMS - 2); at > 0; at -= 8) {
      eM = eM * square + (series[at] + series[at + 4] * fraction);
      eS = eS * square + (series[at + 1] + series[at + 5] * fraction);
      hM = hM * square + (series[at + 2] + series[at + 6] * fraction);
      hS = hS * square + (series[at + 3] + series[at + 7] * fraction);
    }
    z[0] += eM * fraction;
    z[1] += eS * fraction;
    z[2] += hM * fraction;
    z[3] += hS * fraction;
  }
}
