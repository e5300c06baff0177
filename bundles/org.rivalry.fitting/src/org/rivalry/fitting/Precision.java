package org.rivalry.fitting;

import org.rivalry.common.plugin.PluginException;
import org.rivalry.engine.Simulation;

/** How finely a solver tells neighbouring parameters apart, and so how a search must step. */
enum Precision {
  EXACT(1e-6, 1e-4, 80),
  ADAPTIVE(1e-4, 1e-3, 25),
  STEPPED(3e-3, 5e-3, 15),
  /** Trials with the same noise still part ways, so only a wide step sees the trend. */
  NOISY(0.04, 0.03, 10);

  private final double step;
  private final double flat;
  private final int tries;

  Precision(double step, double flat, int tries) {
    this.step = step;
    this.flat = flat;
    this.tries = tries;
  }

  static Precision of(Space space, Simulation simulation) {
    if (space.isNoisy()) {
      return NOISY;
    }
    try {
      return switch (simulation.methodFor(space.setup(space.own()))) {
        case EXACT -> EXACT;
        case ADAPTIVE -> ADAPTIVE;
        case EULER, LEAP -> STEPPED;
      };
    } catch (PluginException e) {
      // The model may work at other values, and these steps suit any solver.
      return STEPPED;
    }
  }

  /** The step of a difference quotient, in the unit cube. */
  double step() {
    return step;
  }

  /** A slope below this share of its like may be the solver's error alone. */
  double flat() {
    return flat;
  }

  /** The most steps that one stage of a descent may try. */
  int tries() {
    return tries;
  }

  /** Whether a cycle takes microseconds, so that every resample can have a real fit of its own. */
  boolean isCheap() {
    return this == EXACT;
  }
}
