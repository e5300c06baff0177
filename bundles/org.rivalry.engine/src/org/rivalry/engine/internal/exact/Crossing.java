package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.Region.S;
import static org.rivalry.engine.internal.exact.Region.TERMS;

import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.minimal.MinimalEquations;

/**
 * Carries a state through one region to the first sign change of D_M, D_S or E_S - E_M.
 *
 * <p>It tries the quicker {@link ModeCrossing} first. Its own steps are taken only if {@link
 * Guard#holds} proves that no guard changes sign inside, so a brief excursion cannot be missed.
 * Steps double while that succeeds and halve when it fails; the last base step is searched as a
 * power series.
 */
final class Crossing {
  /** How a passage through a region ends. */
  enum End {
    MASK_DRIVE,
    TARGET_DRIVE,
    SWITCH,
    CONTRAST_LIMIT,
    DUE,
    HORIZON,
    DIVERGED,
    EXHAUSTED
  }

  private enum Step {
    TAKEN,
    UNPROVEN,
    OVERSHOOTS
  }

  /**
   * A guard trips this far past zero, relative to the state, so that rounding cannot trip it back.
   */
  private static final double SLACK = 1e-14;

  private static final double UNBOUNDED = 1e9;
  private static final double UNWATCHED = 1e150;
  private static final int MAX_STEPS = 2_000_000;

  /** About as many as a passage takes by a flow, so that limits of work mean the same. */
  private static final int STEPS_BY_MODES = 12;

  private final Flows flows;
  private final ModeCrossing byModes;
  private final double[] signs = new double[3];
  private final double[] slacks = new double[3];
  private final MinimalEquations p;
  private final double ceiling;
  private final double[] z;
  private final double[] curvature = new double[4];
  private final double[] series = new double[4 * TERMS];
  private final Guard guard = new Guard();

  private double ramp;
  private double maskSign;
  private double targetSign;
  private double leadSign;
  private double slack;
  private double leadSlack;
  private double maskGuard;
  private double targetGuard;
  private double leadGuard;

  /** The drives' guards at the end of the step last tried. */
  private double maskAfter;

  private double targetAfter;
  private double elapsedMs;
  private long steps;

  /** Works on {@code z} in place. */
  Crossing(Flows flows, double[] z) {
    this.flows = flows;
    byModes = new ModeCrossing(flows, z);
    this.p = flows.equations();
    this.ceiling = UNBOUNDED * flows.scale();
    this.z = z;
  }

  Flows flows() {
    return flows;
  }

  /** How long the last passage took. */
  double elapsedMs() {
    return elapsedMs;
  }

  /** The steps tried in all passages so far. */
  long steps() {
    return steps;
  }

  /**
   * Goes to the region's end, or at least as far as the horizon.
   *
   * @param seen 1 while the target is seen, -1 while the mask is, 0 if no switch is looked for
   */
  End cross(int region, int seen, double newRamp, double horizonMs) {
    enter(region, seen, newRamp);
    Modes modes = flows.modesIn(region);
    if (modes != null) {
      signs[0] = maskSign;
      signs[1] = targetSign;
      signs[2] = leadSign;
      slacks[0] = slack;
      slacks[1] = slack;
      slacks[2] = leadSlack;
      End end = byModes.cross(modes, signs, slacks, ramp, horizonMs);
      steps += STEPS_BY_MODES;
      if (end != null) {
        elapsedMs = byModes.elapsedMs();
        return end;
      }
    }
    return stepByFlow(flows.in(region), horizonMs);
  }

  private End stepByFlow(Flow flow, double horizonMs) {
    readState(flow.region());
    long lastStep = steps + MAX_STEPS;
    double certainMs = Double.POSITIVE_INFINITY;
    int level = 0;
    int rise = 1;
    while (elapsedMs < horizonMs) {
      if (++steps > lastStep) {
        return End.EXHAUSTED;
      }
      double stepMs = flow.stepMs(level);
      if (level > 0 && elapsedMs + 1.25 * stepMs > certainMs) {
        level--;
        continue;
      }
      Step step = tryStep(flow.levelsTo(level), level * Flow.STRIDE, stepMs);
      if (step == Step.TAKEN) {
        level = Math.min(level + rise, Flow.MAX_LEVEL);
        rise = 1;
      } else if (level > 0) {
        certainMs = step == Step.OVERSHOOTS ? elapsedMs + stepMs : certainMs;
        level--;
        rise = 0;
      } else {
        End end = searchBaseStep(flow.region(), flow.levelsTo(0));
        if (end != null) {
          return end;
        }
      }
      certainMs = elapsedMs < certainMs ? certainMs : Double.POSITIVE_INFINITY;
    }
    return End.HORIZON;
  }

  private void enter(int region, int seen, double newRamp) {
    ramp = newRamp;
    elapsedMs = 0;
    maskSign = (region & Flows.MASK_ACTIVE) != 0 ? 1 : -1;
    targetSign = (region & Flows.TARGET_ACTIVE) != 0 ? 1 : -1;
    slack = SLACK * (p.m() + Math.abs(z[S]) + z[0] + z[1] + z[2] + z[3]);
    // A population without drive decays at least as fast as its rival, so it cannot overtake.
    boolean challenged = seen != 0 && (seen > 0 ? maskSign : targetSign) > 0;
    leadSign = challenged ? seen : 0;
    // After a burst both rates can be far smaller than the rest of the state.
    leadSlack = challenged ? 4 * SLACK * Math.abs(z[0] + z[1]) + slack / 1e4 : UNWATCHED;
  }

  private void readState(Region region) {
    region.expand(z, 1, ramp, 1, 3, series);
    for (int i = 0; i < 4; i++) {
      curvature[i] = 2 * series[8 + i];
    }
    maskGuard = Math.max(0, maskSign * maskDrive(p.m(), z[0], z[1], z[2]) + slack);
    targetGuard = Math.max(0, targetSign * targetDrive(z[S], z[0], z[1], z[3]) + slack);
    leadGuard = Math.max(0, leadSign * (z[1] - z[0]) + leadSlack);
  }

  private double maskDrive(double m, double eM, double eS, double hM) {
    return (m + p.epsilon() * eM) - (p.a() * eS + p.gM() * hM);
  }

  private double targetDrive(double s, double eM, double eS, double hS) {
    return (s + p.epsilon() * eS) - (p.a() * eM + p.gS() * hS);
  }

  private Step tryStep(double[] t, int at, double stepMs) {
    double eM = moved(t, at, 0);
    double eS = moved(t, at, 1);
    double hM = moved(t, at, 2);
    double hS = moved(t, at, 3);
    double s = z[S] + ramp * stepMs;
    double mask = maskSign * maskDrive(p.m(), eM, eS, hM) + slack;
    double target = targetSign * targetDrive(s, eM, eS, hS) + slack;
    double lead = leadSign * (eS - eM) + leadSlack;
    maskAfter = mask;
    targetAfter = target;
    if (mask < 0 || target < 0 || lead < 0) {
      return Step.OVERSHOOTS;
    }
    double span = stepMs * stepMs / 2;
    if (!(eM + eS <= ceiling
        && Guard.holds(maskGuard, mask, span * bound(t, at + Flow.BOUNDS))
        && Guard.holds(targetGuard, target, span * bound(t, at + Flow.BOUNDS + 4))
        && Guard.holds(leadGuard, lead, span * bound(t, at + Flow.BOUNDS + 8)))) {
      return Step.UNPROVEN;
    }
    z[0] = eM;
    z[1] = eS;
    z[2] = hM;
    z[3] = hS;
    z[S] = s;
    maskGuard = mask;
    targetGuard = target;
    leadGuard = lead;
    elapsedMs += stepMs;
    moveCurvature(t, at);
    return Step.TAKEN;
  }

  private double moved(double[] t, int at, int i) {
    return z[i]
        + (Flow.apply(t, at + i, z[0], z[1], z[2], z[3]) + Flow.respond(t, at + i, z[S], 1, ramp));
  }

  private double bound(double[] t, int row) {
    double[] y = curvature;
    return (t[row] * Math.abs(y[0]) + t[row + 1] * Math.abs(y[1]))
        + (t[row + 2] * Math.abs(y[2]) + t[row + 3] * Math.abs(y[3]));
  }

  /** The inputs are linear in time, so x'' follows the system with no input. */
  private void moveCurvature(double[] t, int at) {
    double eM = curvature[0];
    double eS = curvature[1];
    double hM = curvature[2];
    double hS = curvature[3];
    curvature[0] = eM + Flow.apply(t, at, eM, eS, hM, hS);
    curvature[1] = eS + Flow.apply(t, at + 1, eM, eS, hM, hS);
    curvature[2] = hM + Flow.apply(t, at + 2, eM, eS, hM, hS);
    curvature[3] = hS + Flow.apply(t, at + 3, eM, eS, hM, hS);
  }

  /** Moves to the first sign change within a base step; or over all of it, and returns null. */
  private @Nullable End searchBaseStep(Region region, double[] t) {
    if (!(z[0] + z[1] <= ceiling / 8)) {
      return End.DIVERGED;
    }
    double stepMs = region.baseStepMs();
    region.expand(z, 1, ramp, stepMs, TERMS, series);
    // As a rule only one guard is near zero, and the bounds clear the others with no search.
    double span = stepMs * stepMs / 2;
    double mask =
        Guard.holds(maskGuard, maskAfter, span * bound(t, Flow.BOUNDS)) ? Guard.NEVER : maskRoot(1);
    double target =
        Guard.holds(targetGuard, targetAfter, span * bound(t, Flow.BOUNDS + 4))
            ? Guard.NEVER
            : targetRoot(Math.min(mask, 1), stepMs);
    double lead = leadSign == 0 ? Guard.NEVER : leadRoot(Math.min(Math.min(mask, target), 1));
    double fraction = Math.min(Math.min(mask, target), Math.min(lead, 1));
    Region.addChange(series, fraction, z);
    z[S] += ramp * stepMs * fraction;
    elapsedMs += stepMs * fraction;
    if (lead < Guard.NEVER) {
      return End.SWITCH;
    }
    if (target < Guard.NEVER) {
      return End.TARGET_DRIVE;
    }
    if (mask < Guard.NEVER) {
      return End.MASK_DRIVE;
    }
    readState(region);
    return null;
  }

  private double maskRoot(double limit) {
    double[] c = guard.coefficients();
    c[0] = maskGuard;
    for (int n = 1; n < TERMS; n++) {
      c[n] = maskSign * maskDrive(0, series[4 * n], series[4 * n + 1], series[4 * n + 2]);
    }
    return guard.firstRoot(limit);
  }

  private double targetRoot(double limit, double stepMs) {
    double[] c = guard.coefficients();
    c[0] = targetGuard;
    for (int n = 1; n < TERMS; n++) {
      c[n] = targetSign * targetDrive(0, series[4 * n], series[4 * n + 1], series[4 * n + 3]);
    }
    c[1] += targetSign * ramp * stepMs;
    return guard.firstRoot(limit);
  }

  private double leadRoot(double limit) {
    double[] c = guard.coefficients();
    c[0] = leadGuard;
    for (int n = 1; n < TERMS; n++) {
      c[n] = leadSign * (series[4 * n + 1] - series[4 * n]);
    }
    return guard.firstRoot(limit);
  }
}
