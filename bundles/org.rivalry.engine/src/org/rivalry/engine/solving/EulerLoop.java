package org.rivalry.engine.solving;

/** Equations that take Euler's steps themselves, with their state in registers. */
public interface EulerLoop {
  /**
   * Steps until the burst ends it. A step adds {@code stepMs * slope + burst.kick(kicks[i])} to
   * each variable in turn.
   */
  void run(double[] state, double stepMs, double[] kicks, EulerBurst burst);
}
