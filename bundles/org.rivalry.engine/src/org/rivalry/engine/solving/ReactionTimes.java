package org.rivalry.engine.solving;

import org.rivalry.engine.Setup;

/**
 * The delays from one trial's switches to their reports, which are lognormal: mean exp(s z - s^2 /
 * 2) for a standard normal z, with s^2 = ln(1 + cv^2).
 *
 * @param spread the standard deviation of their logarithm
 */
record ReactionTimes(double meanMs, double spread, Noise noise) {
  /** Beyond this ratio of SD to mean every delay is as good as 0, and the square could overflow. */
  private static final double WIDEST = 1e100;

  static ReactionTimes of(Setup setup, long seed, int trial) {
    double meanMs = setup.reactionTimeMs();
    double cv = meanMs > 0 ? Math.min(WIDEST, setup.reactionSdMs() / meanMs) : 0;
    // The model's noise has the streams from 0 up.
    return new ReactionTimes(
        meanMs, cv > 0 ? Math.sqrt(StrictMath.log1p(cv * cv)) : 0, Noise.of(seed, -1 - trial));
  }

  ReactionTimes copy() {
    return new ReactionTimes(meanMs, spread, noise.copy());
  }

  double nextMs() {
    return spread == 0
        ? meanMs
        : meanMs * StrictMath.exp(spread * (noise.normal((int) noise.next()) - spread / 2));
  }
}
