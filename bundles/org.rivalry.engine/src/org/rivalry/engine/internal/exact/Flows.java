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

  Flows(MinimalEquations equations) {
    this.equations = equations;
  }

  MinimalEquations equations() {
    return equations;
  }

  /** The size of a drive that counts as ordinary. */
  double scale() {
    return Math.max(Math.max(equations.m(), equations.s0()), equations.gamma() * equations.tauH());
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
