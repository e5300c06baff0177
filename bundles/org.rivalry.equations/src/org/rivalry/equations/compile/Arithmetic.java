package org.rivalry.equations.compile;

import org.apache.commons.math3.special.Erf;

/** The operations that Java lacks. Truth is 1 or 0, and a NaN is passed on and never hidden. */
final class Arithmetic {
  private Arithmetic() {}

  static double less(double a, double b) {
    return a < b ? 1 : a >= b ? 0 : Double.NaN;
  }

  static double atMost(double a, double b) {
    return 1 - less(b, a);
  }

  static double greater(double a, double b) {
    return less(b, a);
  }

  static double atLeast(double a, double b) {
    return 1 - less(a, b);
  }

  static double equal(double a, double b) {
    return 1 - unequal(a, b);
  }

  static double unequal(double a, double b) {
    return less(a, b) + less(b, a);
  }

  static double and(double a, double b) {
    return choose(a, unequal(b, 0), 0);
  }

  static double or(double a, double b) {
    return choose(a, 1, unequal(b, 0));
  }

  static double not(double a) {
    return equal(a, 0);
  }

  static double choose(double condition, double then, double otherwise) {
    return condition == 0 ? otherwise : Double.isNaN(condition) ? condition : then;
  }

  /** A branch, which is nearly always foreseen, is faster here than {@link Math#max}. */
  static double max(double a, double b) {
    return a >= b ? a : a < b ? b : Double.NaN;
  }

  static double min(double a, double b) {
    return a <= b ? a : a > b ? b : Double.NaN;
  }

  static double heav(double x) {
    return atLeast(x, 0);
  }

  /** As in XPPAUT: the divisor is added to a negative remainder. */
  static double mod(double x, double divisor) {
    double remainder = x % divisor;
    return remainder < 0 ? remainder + divisor : remainder;
  }

  static double erf(double x) {
    return Double.isNaN(x) ? x : Erf.erf(x);
  }

  static double erfc(double x) {
    return Double.isNaN(x) ? x : Erf.erfc(x);
  }
}
