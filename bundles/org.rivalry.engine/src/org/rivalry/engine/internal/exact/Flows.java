package org.rivalry.engine.internal.exact;

import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.minimal.MinimalEquations;

/** The flows of the four regions at one set of parameters, each made when it is first entered. */
final class Flows {
  /** The bits of a region's number: which populations have a positive drive. */
  static final int MASK_ACTIVE = 1;

  static final int TARGET_ACTIVE = 2;
  static final int BOTH_ACTIVE = MASK_ACTIVE | TARGET_ACTIVE;

  private final MinimalEquations equations;
  private final @Nullable Flow[] flows = new @Nullable Flow[4];
  private final @Nullable Modes[] modes = new @Nullable Modes[4];

  Flows(MinimalEquations equations, boolean byModes) {
    this.equations = equations;
    // Bursts leave both rates so small that the modes' rounding would decide the lead.
    boolean suits = byModes && equations.winnerTakesAll() && !equations.rings();
    for (int region = 0; suits && region < 4; region++) {
      modes[region] = Modes.of(equations, region);
    }
  }

  MinimalEquations equations() {
    return equations;
  }

  /** The size of a drive that counts as ordinary. */
  double scale() {
    return Math.max(Math.max(equations.m(), equations.s0()), equations.gamma() * equations.tauH());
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
}
