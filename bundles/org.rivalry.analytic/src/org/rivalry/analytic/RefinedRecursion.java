package org.rivalry.analytic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rivalry.analytic.minimal.RefinedPeriod;
import org.rivalry.analytic.minimal.RefinedPeriod.End;
import org.rivalry.analytic.minimal.RefinedPeriod.Start;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.engine.minimal.MinimalEquations;

/** The refined theory: one {@link RefinedPeriod} after another, until they repeat. */
final class RefinedRecursion {
  private static final int MAX_CYCLES = 2000;
  private static final double SETTLED = 1e-11;

  /** After so many cycles only the contrast's slow drift is left, and its end is extrapolated. */
  private static final int RELAXED = 12;

  /** Above this share of a period, the handover is worth a caveat. */
  private static final double LONG_HANDOVER = 0.1;

  private final Stationary stationary;
  private final MinimalEquations p;

  RefinedRecursion(Stationary stationary) {
    this.stationary = stationary;
    p = stationary.p();
  }

  Prediction settle() {
    double slowest = RefinedPeriod.slowEigenvalue(p, Math.max(p.gM(), p.gS()));
    if (Double.isNaN(slowest) || p.tauH() * Math.min(1, 1 - p.epsilon()) <= p.tauE()) {
      return Prediction.notApplicable(
          "Adaptation is too fast or too strong for the dominant population to come to rest without ringing: the refined theory needs a longer tau_h, or less g or epsilon.");
    }
    boolean target = p.s0() >= p.m();
    Start start = new Start(p.s0(), 0, 0, 0);
    List<End> ends = new ArrayList<>();
    while (ends.size() < 2 * MAX_CYCLES) {
      RefinedPeriod period = new RefinedPeriod(p, target, start);
      Optional<End> end = period.end();
      if (end.isEmpty()) {
        return Prediction.notApplicable(
            p.gamma() == 0 && !period.escapesAtOnce()
                ? "At this steady contrast the silent population never escapes, so there is no cycle."
                : "A population escapes before its rival has taken over, and the refined theory assumes one winner at a time.");
      }
      ends.add(end.get());
      int n = ends.size();
      if (!target && n > 4 && repeats(ends, 1) && repeats(ends, 2) && isBalanced(ends)) {
        return prediction(ends.get(n - 2), ends.get(n - 1));
      }
      start = n % (2 * RELAXED) == 0 ? extrapolated(ends) : end.get().next();
      target = !target;
    }
    return Prediction.notApplicable("The periods do not settle into one repeating cycle.");
  }

  private static boolean repeats(List<End> ends, int back) {
    double ms = ends.get(ends.size() - back).ms();
    return Math.abs(ms - ends.get(ends.size() - back - 2).ms()) <= SETTLED * ms;
  }

  /** Under a ramp, unequal durations leave the contrast drifting, however well they repeat. */
  private boolean isBalanced(List<End> ends) {
    double ms = ends.get(ends.size() - 1).ms();
    return p.gamma() == 0 || Math.abs(ms - ends.get(ends.size() - 2).ms()) <= 100 * SETTLED * ms;
  }

  /**
   * Aitken's delta-squared extrapolation of the contrast, where its drift shrinks steadily from
   * cycle to cycle.
   */
  private Start extrapolated(List<End> ends) {
    int n = ends.size();
    double drift = ends.get(n - 1).ms() - ends.get(n - 2).ms();
    double ratio = drift / (ends.get(n - 3).ms() - ends.get(n - 4).ms());
    Start last = ends.get(n - 1).next();
    if (!(ratio > 0.5 && ratio < 1)) {
      return last;
    }
    double change = last.stimulus() - ends.get(n - 3).next().stimulus();
    double stimulus = last.stimulus() + change * ratio / (1 - ratio);
    return new Start(stimulus, last.rate(), last.winnerH(), last.loserH());
  }

  private Prediction prediction(End dominance, End suppression) {
    double suppressedAt = dominance.next().stimulus();
    double brokeThroughAt = suppression.next().stimulus();
    double delayMs = stationary.delayMs();
    boolean ramps = p.gamma() > 0;
    // The stationary terms are the paper's; a steady contrast has none.
    double c1 = ramps ? (stationary.breakthroughThreshold(0) - suppressedAt) / p.gamma() : 0;
    double c2 =
        ramps ? (brokeThroughAt - stationary.suppressionThreshold(0)) / p.gamma() - delayMs : 0;
    boolean slowHandover =
        dominance.handoverMs() > LONG_HANDOVER * dominance.ms()
            || suppression.handoverMs() > LONG_HANDOVER * suppression.ms();
    return new Prediction(
        new Duration(c2, dominance.ms() - c2),
        new Duration(c1, suppression.ms() - c1),
        brokeThroughAt,
        suppressedAt,
        delayMs,
        "",
        slowHandover
            ? List.of(
                "The handover from one percept to the other takes over a tenth of a period; the refined theory assumes that it is brief.")
            : List.of());
  }
}
