package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.Region.S;
import static org.rivalry.engine.minimal.MinimalEquations.E_M;
import static org.rivalry.engine.minimal.MinimalEquations.E_S;
import static org.rivalry.engine.minimal.MinimalEquations.H_M;
import static org.rivalry.engine.minimal.MinimalEquations.H_S;

import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.minimal.MinimalEquations;

/**
 * A region's solution by eigendecomposition: x(t) = p + q t + sum_k c_k v_k exp(lambda_k t), a line
 * and four exponentials. That is far cheaper than a {@link Flow}, but needs real eigenvalues that
 * lie well apart, as they do near the paper's parameters.
 */
final class Modes {
  /** Eigenvalues differ, from each other and from zero, by at least this share of their scale. */
  private static final double APART = 0.02;

  private static final int MAX_ITERATIONS = 12;

  /** The eigenvalues, per ms, from the highest down. */
  final double[] eigenvalues = new double[4];

  /**
   * Entry {@code 4 k + i} is variable i of mode k's right eigenvector; of its left one, which gives
   * the mode's amplitude.
   */
  final double[] eigenvectors = new double[16];

  private final double[] leftEigenvectors = new double[16];

  /**
   * The state at rest is {@code byMask + byStimulus S}; behind a ramp it adds {@code byRamp S'}.
   */
  private final double[] byMask = new double[4];

  final double[] byStimulus = new double[4];
  private final double[] byRamp = new double[4];

  private final MinimalEquations p;
  private final double fast;
  private final double slow;
  private final double leak;

  private Modes(MinimalEquations p) {
    this.p = p;
    fast = 1 / p.tauE();
    slow = 1 / p.tauH();
    leak = (1 - p.epsilon()) * fast;
  }

  /** Null if the region has no such solution. */
  static @Nullable Modes of(MinimalEquations p, int region) {
    Modes modes = new Modes(p);
    boolean found =
        switch (region) {
          case Flows.MASK_ACTIVE -> modes.findAlone(E_M, E_S, p.gM());
          case Flows.TARGET_ACTIVE -> modes.findAlone(E_S, E_M, p.gS());
          case Flows.BOTH_ACTIVE -> modes.findTogether();
          default -> false;
        };
    if (!found || !modes.areApart()) {
      return null;
    }
    modes.sort();
    modes.findRest(region);
    return modes;
  }

  /** Writes the line's start, and how far a state is from it in each mode. */
  void split(double[] z, double ramp, double[] line, double[] amplitudes) {
    for (int i = 0; i < 4; i++) {
      line[i] = byMask[i] + byStimulus[i] * z[S] + byRamp[i] * ramp;
    }
    for (int k = 0; k < 4; k++) {
      amplitudes[k] =
          (leftEigenvectors[4 * k] * (z[0] - line[0])
                  + leftEigenvectors[4 * k + 1] * (z[1] - line[1]))
              + (leftEigenvectors[4 * k + 2] * (z[2] - line[2])
                  + leftEigenvectors[4 * k + 3] * (z[3] - line[3]));
    }
  }

  /** Moves some differences of states on by a time. */
  void carry(double[][] changes, double timeMs) {
    double e0 = growth(0, timeMs);
    double e1 = growth(1, timeMs);
    double e2 = growth(2, timeMs);
    double e3 = growth(3, timeMs);
    for (double[] change : changes) {
      for (int i = 0; i < 4; i++) {
        change[i] -= byStimulus[i] * change[S];
      }
      double y0 = e0 * measure(0, change);
      double y1 = e1 * measure(1, change);
      double y2 = e2 * measure(2, change);
      double y3 = e3 * measure(3, change);
      for (int i = 0; i < 4; i++) {
        change[i] = byStimulus[i] * change[S] + combined(i, y0, y1, y2, y3);
      }
    }
  }

  /** The factor by which a mode changes in a time. */
  double growth(int mode, double timeMs) {
    double exponent = eigenvalues[mode] * timeMs;
    return exponent < -80 ? 0 : Math.exp(exponent);
  }

  /** A variable's share of the modes at these amplitudes. */
  double combined(int i, double y0, double y1, double y2, double y3) {
    return (eigenvectors[i] * y0 + eigenvectors[4 + i] * y1)
        + (eigenvectors[8 + i] * y2 + eigenvectors[12 + i] * y3);
  }

  private double measure(int k, double[] x) {
    return (leftEigenvectors[4 * k] * x[0] + leftEigenvectors[4 * k + 1] * x[1])
        + (leftEigenvectors[4 * k + 2] * x[2] + leftEigenvectors[4 * k + 3] * x[3]);
  }

  /** Two modes are the winner's own. In the other two the loser's rate and adaptation decay. */
  private boolean findAlone(int winner, int loser, double g) {
    double gain = g * fast;
    if (!findPair(0, leak, gain)) {
      return false;
    }
    eigenvalues[2] = -fast;
    eigenvalues[3] = -slow;
    double inhibition = p.a() * fast;
    double loserHeld = slow / (slow - fast);
    double driven = -inhibition / (leak - fast + gain * loserHeld);
    for (int k = 0; k < 2; k++) {
      double lag = 1 / (eigenvalues[k] + slow);
      double dual = 1 / (1 - gain * slow * lag * lag);
      eigenvectors[4 * k + winner] = 1;
      eigenvectors[4 * k + winner + 2] = slow * lag;
      leftEigenvectors[4 * k + winner] = dual;
      leftEigenvectors[4 * k + winner + 2] = -gain * lag * dual;
      leftEigenvectors[4 * k + loser] = -inhibition * dual / (eigenvalues[k] + fast);
    }
    eigenvectors[8 + loser] = 1;
    eigenvectors[8 + loser + 2] = loserHeld;
    eigenvectors[8 + winner] = driven;
    eigenvectors[8 + winner + 2] = driven * loserHeld;
    leftEigenvectors[8 + loser] = 1;
    eigenvectors[12 + loser + 2] = 1;
    leftEigenvectors[12 + loser + 2] = 1;
    leftEigenvectors[12 + loser] = -loserHeld;
    return true;
  }

  /** The modes of the rates' sum and difference at the mean adaptation are the first guess. */
  private boolean findTogether() {
    double inhibition = p.a() * fast;
    double maskGain = p.gM() * fast;
    double targetGain = p.gS() * fast;
    double gain = (maskGain + targetGain) / 2;
    if (!findPair(0, leak + inhibition, gain) || !findPair(2, leak - inhibition, gain)) {
      return false;
    }
    double step = 1;
    for (int iteration = 0; step > 1e-9; iteration++) {
      if (iteration == MAX_ITERATIONS) {
        return false;
      }
      step = 0;
      for (int k = 0; k < 4; k++) {
        // Newton's method on the characteristic polynomial.
        double u = eigenvalues[k] + slow;
        double own = (eigenvalues[k] + leak) * u;
        double mask = own + maskGain * slow;
        double target = own + targetGain * slow;
        double cross = inhibition * inhibition * u;
        double share =
            (mask * target - cross * u)
                / (u * ((mask + target) * (u + eigenvalues[k] + leak) - 2 * cross));
        eigenvalues[k] -= share * u;
        step += Math.abs(share);
      }
    }
    for (int k = 0; k < 4; k++) {
      double lag = 1 / (eigenvalues[k] + slow);
      double eS = -(eigenvalues[k] + leak + maskGain * slow * lag) / inhibition;
      // The matrix is symmetric but for a weight on each adaptation, so the left ones
      // follow.
      double dual = 1 / (1 + eS * eS - slow * lag * lag * (maskGain + targetGain * eS * eS));
      eigenvectors[4 * k + E_M] = 1;
      eigenvectors[4 * k + E_S] = eS;
      eigenvectors[4 * k + H_M] = slow * lag;
      eigenvectors[4 * k + H_S] = slow * lag * eS;
      leftEigenvectors[4 * k + E_M] = dual;
      leftEigenvectors[4 * k + E_S] = dual * eS;
      leftEigenvectors[4 * k + H_M] = -dual * maskGain * lag;
      leftEigenvectors[4 * k + H_S] = -dual * targetGain * lag * eS;
    }
    return Double.isFinite(step) && Math.min(p.gM(), p.gS()) > APART && p.a() > APART;
  }

  /** The roots of (x + own) (x + slow) + gain slow, if they are real. */
  private boolean findPair(int first, double own, double gain) {
    double half = (own + slow) / 2;
    double product = (own + gain) * slow;
    eigenvalues[first] = -half - Math.copySign(Math.sqrt(half * half - product), half);
    eigenvalues[first + 1] = product / eigenvalues[first];
    return half * half > product;
  }

  private boolean areApart() {
    for (int k = 0; k < 4; k++) {
      boolean apart = Math.abs(eigenvalues[k]) > APART * slow;
      for (int other = 0; other < k; other++) {
        apart &= Math.abs(eigenvalues[k] - eigenvalues[other]) > APART * Math.abs(eigenvalues[k]);
      }
      if (!apart) {
        return false;
      }
    }
    return true;
  }

  private void sort() {
    for (int k = 1; k < 4; k++) {
      for (int at = k; at > 0 && eigenvalues[at] > eigenvalues[at - 1]; at--) {
        swap(eigenvalues, at, 1);
        swap(eigenvectors, 4 * at, 4);
        swap(leftEigenvectors, 4 * at, 4);
      }
    }
  }

  /** Exchanges some entries with as many before them. */
  private static void swap(double[] entries, int from, int count) {
    for (int i = from; i < from + count; i++) {
      double held = entries[i];
      entries[i] = entries[i - count];
      entries[i - count] = held;
    }
  }

  private void findRest(int region) {
    double mask = (region & Flows.MASK_ACTIVE) == 0 ? 0 : p.m() * fast;
    double target = (region & Flows.TARGET_ACTIVE) == 0 ? 0 : fast;
    for (int k = 0; k < 4; k++) {
      double time = 1 / eigenvalues[k];
      for (int i = 0; i < 4; i++) {
        double response = -eigenvectors[4 * k + i] * time;
        byMask[i] += response * leftEigenvectors[4 * k + E_M] * mask;
        byStimulus[i] += response * leftEigenvectors[4 * k + E_S] * target;
        byRamp[i] += response * leftEigenvectors[4 * k + E_S] * target * time;
      }
    }
  }
}
