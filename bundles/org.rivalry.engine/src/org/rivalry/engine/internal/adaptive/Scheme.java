package org.rivalry.engine.internal.adaptive;

/**
 * A one-step method with an estimate of its error and an interpolant. It works on one {@link Step}.
 */
interface Scheme {
  /**
   * Fills the step's end after a time h. Returns the error in units of the tolerance: NaN if it has
   * none.
   */
  double attempt(double h);

  /** The factor for the next step's length after this error. */
  double growth(double error);

  /**
   * Fills a, b and c of the last step's interpolant. At the share s of a step that changes x by d,
   * that is x + s (d + (1 - s) (a + s (b + (1 - s) c))).
   */
  void interpolant(double h, double[] a, double[] b, double[] c);

  /** The fastest rate in the equations, per ms, as far as the last step shows it. */
  double fastestRate();
}
