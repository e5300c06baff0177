package org.rivalry.analytic;

import java.util.List;
import org.rivalry.analytic.minimal.LambertW;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.engine.minimal.MinimalEquations;

/**
 * Equations 10 to 12 and Algorithm 1 of Whyte et al. (2025): each period sets the threshold from
 * which the next starts.
 */
final class Recursion {
  private static final int MAX_ITERATIONS = 200;
  private static final double SETTLED = 1e-13;

  private final Stationary stationary;
  private final MinimalEquations p;
  private final double delayMs;

  Recursion(Stationary stationary, double delayMs) {
    this.stationary = stationary;
    this.p = stationary.p();
    this.delayMs = delayMs;
  }

  /** How long the target stays unseen after it vanishes at S_S. */
  Duration suppression(double suppressedAt) {
    double c1 = (stationary.breakthroughThreshold(0) - suppressedAt) / p.gamma();
    return duration(c1, p.gS() * suppressedAt / (stationary.kS() * p.gamma() * p.tauH()));
  }

  /** How long the target stays seen after it breaks through at S_B. */
  Duration dominance(double brokeThroughAt) {
    double c2 =
        (brokeThroughAt - p.gamma() * delayMs - stationary.suppressionThreshold(0)) / p.gamma();
    return duration(
        c2, p.gM() * p.m() * stationary.kS() / (p.a() * stationary.kM() * p.gamma() * p.tauH()));
  }

  private Duration duration(double c, double adaptation) {
    return new Duration(c, p.tauH() * LambertW.w0OfExp(StrictMath.log(adaptation) - c / p.tauH()));
  }

  /**
   * The recursion's fixed point. Its slope is known, so each iteration is made a Newton step: the
   * same answer in about five iterations, where slow ramps would take thousands.
   */
  Prediction settle() {
    // The first dominance period is its stationary term alone, which ends here whatever s0 is.
    double suppressedAt = stationary.suppressionThreshold(0);
    for (int i = 0; i < MAX_ITERATIONS && suppressedAt > 0; i++) {
      Duration suppression = suppression(suppressedAt);
      double brokeThroughAt = suppressedAt + p.gamma() * suppression.ms();
      Duration dominance = dominance(brokeThroughAt);
      double next = brokeThroughAt - p.gamma() * dominance.ms();
      if (Math.abs(next - suppressedAt)
          <= SETTLED * Math.abs(brokeThroughAt - suppressedAt) + 4 * Math.ulp(suppressedAt)) {
        return suppression.ms() > 0
            ? new Prediction(
                dominance, suppression, brokeThroughAt, suppressedAt, delayMs, "", List.of())
            : Prediction.notApplicable(
                "The durations come out negative: a population escapes before its rival has adapted, and the theory assumes that it has.");
      }
      double slope =
          contraction(suppression)
              * (1 + p.gamma() * p.tauH() / suppressedAt)
              * contraction(dominance);
      double newton = suppressedAt + (next - suppressedAt) / (1 - slope);
      suppressedAt = slope < 1 && newton > 0 ? newton : next;
    }
    return Prediction.notApplicable(
        suppressedAt > 0
            ? "The thresholds do not settle from one period to the next."
            : "The target's drive falls below zero before it is suppressed, and the theory assumes that it stays active.");
  }

  /** W / (1 + W): how much of a change in a period's starting threshold survives to its end. */
  private double contraction(Duration period) {
    return period.timeDependentMs() / (p.tauH() + period.timeDependentMs());
  }
}
