package org.rivalry.engine.internal.adaptive;

/**
 * The explicit Runge-Kutta pair of orders 5 and 4 of Dormand and Prince (1980), with its
 * interpolant of order 4: DOPRI5 in Hairer, Norsett and Wanner, Solving Ordinary Differential
 * Equations I, II.5 and II.6. The stages are k_i = f(t + c_i h, x + h sum_j a_ij k_j), and the
 * error is h sum_i e_i k_i.
 *
 * <p>It is written out because Commons Math's general machinery costs several times what these
 * small models do.
 */
final class DormandPrince implements Scheme {
  private static final double[] ERROR = {
    71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
  };
  private static final double[] QUARTIC = {
    -12715105075.0 / 11282082432.0,
    0,
    87487479700.0 / 32700410799.0,
    -10690763975.0 / 1880347072.0,
    701980252875.0 / 199316789632.0,
    -1453857185.0 / 822651844.0,
    69997945.0 / 29380423.0
  };

  private final Step step;
  private final int size;
  private final double[] stage;
  private final double[] k2;
  private final double[] k3;
  private final double[] k4;
  private final double[] k5;
  private final double[] k6;

  DormandPrince(Step step) {
    this.step = step;
    size = step.size;
    stage = new double[size];
    k2 = new double[size];
    k3 = new double[size];
    k4 = new double[size];
    k5 = new double[size];
    k6 = new double[size];
  }

  @Override
  public double attempt(double h) {
    double[] x = step.from;
    double[] k1 = step.fromSlopes;
    for (int i = 0; i < size; i++) {
      stage[i] = x[i] + h * (0.2 * k1[i]);
    }
    evaluate(k2, step.fromMs + 0.2 * h);
    for (int i = 0; i < size; i++) {
      stage[i] = x[i] + h * (3.0 / 40 * k1[i] + 9.0 / 40 * k2[i]);
    }
    evaluate(k3, step.fromMs + 0.3 * h);
    for (int i = 0; i < size; i++) {
      stage[i] = x[i] + h * (44.0 / 45 * k1[i] - 56.0 / 15 * k2[i] + 32.0 / 9 * k3[i]);
    }
    evaluate(k4, step.fromMs + 0.8 * h);
    for (int i = 0; i < size; i++) {
      double early = 19372.0 / 6561 * k1[i] - 25360.0 / 2187 * k2[i] + 64448.0 / 6561 * k3[i];
      stage[i] = x[i] + h * (early - 212.0 / 729 * k4[i]);
    }
    evaluate(k5, step.fromMs + 8.0 / 9 * h);
    for (int i = 0; i < size; i++) {
      double early = 9017.0 / 3168 * k1[i] - 355.0 / 33 * k2[i] + 46732.0 / 5247 * k3[i];
      stage[i] = x[i] + h * (early + 49.0 / 176 * k4[i] - 5103.0 / 18656 * k5[i]);
    }
    evaluate(k6, step.fromMs + h);
    for (int i = 0; i < size; i++) {
      double early = 35.0 / 384 * k1[i] + 500.0 / 1113 * k3[i] + 125.0 / 192 * k4[i];
      step.to[i] = x[i] + h * (early - 2187.0 / 6784 * k5[i] + 11.0 / 84 * k6[i]);
    }
    step.evaluate(step.fromMs + h, step.to, step.toSlopes);
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double ratio = h * weighted(ERROR, i) / step.allowed(i);
      sum += ratio * ratio;
    }
    return Math.sqrt(sum / size);
  }

  @Override
  public double growth(double error) {
    return 0.9 * StrictMath.pow(error, -0.2);
  }

  @Override
  public void interpolant(double h, double[] a, double[] b, double[] c) {
    for (int i = 0; i < size; i++) {
      double change = step.to[i] - step.from[i];
      a[i] = h * step.fromSlopes[i] - change;
      b[i] = change - h * step.toSlopes[i] - a[i];
      c[i] = h * weighted(QUARTIC, i);
    }
  }

  /**
   * The last two stages are at one time, so |k7 - k6| / |x7 - x6| estimates it (Hairer and Wanner
   * II, IV.2).
   */
  @Override
  public double fastestRate() {
    double slopes = 0;
    double states = Double.MIN_NORMAL;
    for (int i = 0; i < size; i++) {
      slopes += Math.abs(step.toSlopes[i] - k6[i]);
      states += Math.abs(step.to[i] - stage[i]);
    }
    return slopes / states;
  }

  private void evaluate(double[] slopes, double timeMs) {
    step.evaluate(timeMs, stage, slopes);
  }

  /** The second stage has no weight in either sum. */
  private double weighted(double[] weights, int i) {
    return (weights[0] * step.fromSlopes[i] + weights[2] * k3[i] + weights[3] * k4[i])
        + (weights[4] * k5[i] + weights[5] * k6[i] + weights[6] * step.toSlopes[i]);
  }
}
