package org.rivalry.engine;

/** The minimal model's equations, with its parameters under the paper's names. */
public record MinimalEquations(
    double tauE,
    double tauH,
    double m,
    double s0,
    double epsilon,
    double a,
    double gM,
    double gS,
    double gamma)
    implements Dynamics {
  public static final int E_M = 0;
  public static final int E_S = 1;
  public static final int H_M = 2;
  public static final int H_S = 3;

  /** Drives this close, relative to their size, count as equal. */
  private static final double TIE = 1e-6;

  private static final double HEAD_START = 1e-3;

  /** Whether a setup is one of the minimal model. */
  public static boolean describe(Setup setup) {
    return setup.model() instanceof MinimalModel;
  }

  public static MinimalEquations of(Setup setup) {
    return new MinimalEquations(
        setup.get("tau_e"),
        setup.get("tau_h"),
        setup.get("m"),
        setup.get("s0"),
        setup.get("epsilon"),
        setup.get("a"),
        setup.get("g_m"),
        setup.get("g_s"),
        setup.get("gamma"));
  }

  public MinimalEquations withGamma(double rate) {
    return new MinimalEquations(tauE, tauH, m, s0, epsilon, a, gM, gS, rate);
  }

  @Override
  public boolean winnerTakesAll() {
    return a > 1 - epsilon;
  }

  @Override
  public double drive(Population population, double[] x, double stimulus) {
    return population == Population.MASK
        ? m + epsilon * x[E_M] - a * x[E_S] - gM * x[H_M]
        : stimulus + epsilon * x[E_S] - a * x[E_M] - gS * x[H_S];
  }

  @Override
  public void derivatives(double[] x, double stimulus, double[] slopes) {
    slopes[E_M] = (Math.max(drive(Population.MASK, x, stimulus), 0) - x[E_M]) / tauE;
    slopes[E_S] = (Math.max(drive(Population.TARGET, x, stimulus), 0) - x[E_S]) / tauE;
    slopes[H_M] = (x[E_M] - x[H_M]) / tauH;
    slopes[H_S] = (x[E_S] - x[H_S]) / tauH;
  }

  @Override
  public double lead(double[] x) {
    return x[E_S] - x[E_M];
  }

  /** Equal drives from a zero state would never part, so the target then starts slightly ahead. */
  @Override
  public void start(double[] x) {
    if (Math.abs(s0 - m) < TIE * m) {
      x[E_S] = HEAD_START * m;
    }
  }
}
