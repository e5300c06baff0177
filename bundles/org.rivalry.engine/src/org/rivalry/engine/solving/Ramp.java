package org.rivalry.engine.solving;

import org.rivalry.engine.Range;

/**
 * What the target's drive does from one report to the next.
 *
 * @param reported 1 if the target was last reported seen, so that its drive falls; -1 if the mask
 * @param limits what the drive stays within; infinite without contrast limits
 */
public record Ramp(int reported, double gamma, Range limits) {
  /** The drive some time after it was {@code from}. */
  public double after(double from, double elapsedMs) {
    double free = from - reported * gamma * elapsedMs;
    // Euler's loop waits for this in each step, and a foreseen branch is faster than a clamp.
    return limits.contains(free) ? free : limits.clamp(free);
  }

  /** The limit towards which it runs. */
  public double limit() {
    return reported > 0 ? limits.min() : limits.max();
  }

  /** The drive's change per ms, which is none at the limit. */
  public double slopeAt(double stimulus) {
    return reported * (stimulus - limit()) > 0 ? -reported * gamma : 0;
  }

  /** How long that slope lasts. */
  public double msToLimit(double stimulus) {
    return slopeAt(stimulus) == 0
        ? Double.POSITIVE_INFINITY
        : reported * (stimulus - limit()) / gamma;
  }
}
