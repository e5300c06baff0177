package org.rivalry.engine.solving;

/**
 * Equations that can tell when a function of time within them next jumps, has a corner or peaks.
 */
public interface Forced {
  /**
   * The time until just before that breakpoint; infinite if none is known.
   *
   * @param stimulusSlope per ms; NaN if the stimulus follows a curve
   */
  double msToBreakpoint(double[] state, double stimulus, double stimulusSlope);
}
