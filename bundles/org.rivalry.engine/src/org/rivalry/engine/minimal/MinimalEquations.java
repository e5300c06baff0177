package org.rivalry.engine.minimal;

import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Population;
import org.rivalry.engine.Setup;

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
    double gamma,
    double sigma)
    implements Dynamics {
  public static final String MODEL_ID = "minimal";

  public static final int E_M = 0;
  public static final int E_S = 1;
  public static final int H_M = 2;
  public static final int H_S = 3;

  /** Whether a setup is one of the minimal model. */
  public static boolean describe(Setup setup) {
    return setup.model().id().equals(MODEL_ID) && setup.dynamics() instanceof MinimalEquations;
  }

  public static MinimalEquations of(Setup setup) {
    return (MinimalEquations) setup.dynamics();
  }

  public static MinimalEquations read(Setup setup) {
    return new MinimalEquations(
        setup.get("tau_e"),
        setup.get("tau_h"),
        setup.get("m"),
        setup.get("s0"),
        setup.get("epsilon"),
        setup.get("a"),
        setup.get("g_m"),
        setup.get("g_s"),
        setup.get("gamma"),
        setup.get("sigma"));
  }

  public MinimalEquations withGamma(double rate) {
    return new MinimalEquations(tauE, tauH, m, s0, epsilon, a, gM, gS, rate, sigma);
  }

  @Override
  public boolean winnerTakesAll() {
    return a > 1 - epsilon;
  }

  /** Whether a lone winner oscillates, or nearly, on its way to rest. */
  public boolean isUnderdamped() {
    return (1 - epsilon) / tauE - 1 / tauH < 2 * Math.sqrt(Math.max(gM, gS) / (tauE * tauH));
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

  @Override
  public double noise(int variable) {
    return variable == H_M || variable == H_S ? sigma : 0;
  }

  /** The bias of this step is measured in docs/noise.md. */
  @Override
  public double stepMs() {
    return Math.min(0.5, tauE / 30);
  }
}
