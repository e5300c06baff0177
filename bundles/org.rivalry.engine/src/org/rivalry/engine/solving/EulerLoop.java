package org.rivalry.engine.solving;

/** Equations that take Euler's steps themselves, with their state in registers. */
public interface EulerLoop {
  /**
   * Steps until the block ends it. A step adds {@code stepMs * slope +
   * block.noiseTerm(noiseScales[i])} to each variable in turn.
   */
  void run(double[] state, double stepMs, double[] noiseScales, EulerBlock block);
}
