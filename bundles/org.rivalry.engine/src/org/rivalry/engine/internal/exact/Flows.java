package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.Region.S;
import static org.rivalry.engine.minimal.MinimalEquations.E_M;
import static org.rivalry.engine.minimal.MinimalEquations.E_S;
import static org.rivalry.engine.minimal.MinimalEquations.H_M;
import static org.rivalry.engine.minimal.MinimalEquations.H_S;

import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.minimal.MinimalEquations;

/** The flows of the four regions at one set of parameters, each made when it is first entered. */
final class Flows {
  /** The bits of a region's number: which populations have a positive drive. */
  static final int MASK_ACTIVE = 1;

  static final int TARGET_ACTIVE = 2;
  static final int BOTH_ACTIVE = MASK_ACTIVE | TARGET_ACTIVE;

  /** Below this determinant the closed form of an integral loses more than six digits. */
  private static final double SINGULAR = 1e-6;

  private static final int MOST_PARTS = 100_000;

  private final MinimalEquations equations;
  private final double scale;

  private final @Nullable Flow[] flows = new @Nullable Flow[4];
  private final @Nullable Modes[] modes = new @Nullable Modes[4];

  /**
   * @param scale the size of a drive that counts as ordinary
   */
  private Flows(MinimalEquations equations, double scale) {
    this.equations = equations;
    this.scale = scale;

    // Bursts leave both rates so small that the modes' rounding would decide the lead.
    boolean suits = equations.winnerTakesAll() && !equations.isUnderdamped();
    for (int region = 0; suits && region < 4; region++) {
      modes[region] = Modes.of(equations, region);
    }
  }

  static Flows of(MinimalEquations p) {
    return new Flows(p, scaleOf(p));
  }

  /** Those of a phase with other values. A blank's drives of 0 are no measure of the state. */
  Flows with(MinimalEquations other) {
    return new Flows(other, Math.max(scale, scaleOf(other)));
  }

  private static double scaleOf(MinimalEquations p) {
    double scale = Math.max(Math.max(p.m(), p.s0()), p.gamma() * p.tauH());
    return scale > 0 ? scale : 1;
  }

  MinimalEquations equations() {
    return equations;
  }

  /** The size of a drive that counts as ordinary. */
  double scale() {
    return scale;
  }

  /** Null for a region that has only a flow. */
  @Nullable
  Modes modesIn(int region) {
    return modes[region];
  }

  /** Moves some differences of states on by a time. */
  void carry(int region, double[][] changes, double timeMs) {
    Modes quick = modes[region];
    if (quick != null) {
      quick.carry(changes, timeMs);
      return;
    }
    for (double[] change : changes) {
      in(region).advance(change, 0, 0, timeMs);
    }
  }

  Flow in(int region) {
    Flow flow = flows[region];
    if (flow == null) {
      flow = new Flow(equations, (region & MASK_ACTIVE) != 0, (region & TARGET_ACTIVE) != 0);
      flows[region] = flow;
    }
    return flow;
  }

  /**
   * The integral of E_S - E_M over a stretch within a region, from the states at its two ends.
   *
   * <p>Integrating the equations gives, for an active population with the input u and the rival j,
   * (1 + g - epsilon) I + a I_j = integral(u) + g tau_H dH - tau_E dE, and for a silent one I =
   * -tau_E dE.
   */
  double leadIntegral(int region, double[] from, double[] to, double timeMs) {
    MinimalEquations p = equations;
    double mask = (region & MASK_ACTIVE) != 0 ? 1 : 0;
    double target = (region & TARGET_ACTIVE) != 0 ? 1 : 0;
    double kM = 1 + mask * (p.gM() - p.epsilon());
    double kS = 1 + target * (p.gS() - p.epsilon());
    double determinant = kM * kS - mask * target * p.a() * p.a();
    if (Math.abs(determinant) < SINGULAR) {
      return leadBySimpson(region, from, (to[S] - from[S]) / timeMs, timeMs);
    }
    double maskSide =
        mask * (p.m() * timeMs + p.gM() * p.tauH() * (to[H_M] - from[H_M]))
            - p.tauE() * (to[E_M] - from[E_M]);
    double targetSide =
        target * ((from[S] + to[S]) / 2 * timeMs + p.gS() * p.tauH() * (to[H_S] - from[H_S]))
            - p.tauE() * (to[E_S] - from[E_S]);
    return ((kM + mask * p.a()) * targetSide - (kS + target * p.a()) * maskSide) / determinant;
  }

  private double leadBySimpson(int region, double[] from, double ramp, double timeMs) {
    Flow flow = in(region);
    int parts = 2 * (int) Math.min(MOST_PARTS, Math.ceil(8 * timeMs / flow.region().baseStepMs()));
    double[] z = from.clone();
    double sum = equations.lead(z);
    for (int i = 1; i <= parts; i++) {
      flow.advance(z, 1, ramp, timeMs / parts);
      sum += (i == parts ? 1 : i % 2 == 1 ? 4 : 2) * equations.lead(z);
    }
    return parts == 0 ? 0 : sum * timeMs / parts / 3;
  }
}
