package org.rivalry.engine.models;

import java.util.List;
import java.util.Map;
import org.rivalry.engine.AbstractModel;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;

/**
 * The monocular stage of Wilson (2003): saturating populations with separate inhibitory neurons.
 */
public final class WilsonModel extends AbstractModel {
  private static final Range DRIVES = new Range(0, 1000);
  private static final Range TIMES = new Range(0.1, 1e6);

  private static final List<Parameter> PARAMETERS =
      List.of(
          new Parameter(
              "g",
              "g",
              "Inhibition",
              "",
              "How strongly each population's inhibitory neurons suppress the other.",
              0.45,
              new Range(0, 100),
              new Range(0.2, 0.8)),
          new Parameter(
              "gamma",
              "γ",
              "Contrast rate",
              "1/ms",
              "How fast the target's contrast falls while seen and rises while not.",
              4.2e-5,
              new Range(0, 1),
              new Range(0, 1e-3)),
          new Parameter(
              "h",
              "h",
              "Adaptation",
              "",
              "How strongly firing raises the input needed for a half response.",
              0.47,
              new Range(0, 100),
              new Range(0, 1)),
          new Parameter(
              "m", "V_{M}", "Mask drive", "", "The mask's strength.", 10, DRIVES, new Range(2, 20)),
          new Parameter(
              "s0",
              "V_{S}",
              "Starting drive",
              "",
              "The target's strength at full contrast, where a trial starts.",
              10,
              DRIVES,
              new Range(2, 20)),
          new Parameter(
              "tau",
              "τ",
              "Rate time constant",
              "ms",
              "How fast a firing rate follows its input.",
              20,
              TIMES,
              new Range(2, 100)),
          new Parameter(
              "tau_i",
              "τ_{I}",
              "Inhibition time constant",
              "ms",
              "How fast the inhibitory neurons follow.",
              11,
              TIMES,
              new Range(2, 100)),
          new Parameter(
              "tau_h",
              "τ_{H}",
              "Adaptation time constant",
              "ms",
              "How fast adaptation builds up and fades.",
              900,
              TIMES,
              new Range(100, 5000)),
          new Parameter(
              "sigma",
              "σ",
              "Noise",
              "1/√ms",
              "Noise in each population's adaptation. Wilson's own model has none.",
              0,
              new Range(0, 100),
              new Range(0, 0.1)));

  public WilsonModel() {
    super("wilson2003", "Wilson (2003), monocular stage", new Roles("m", "s0", "gamma", Map.of()));
    PARAMETERS.forEach(this::add);
    addPair("E", "Firing rate");
    addPair("I", "Inhibition");
    addPair("H", "Adaptation");
  }

  @Override
  public Dynamics dynamics(Setup setup) {
    return new Equations(
        setup.get("m"),
        setup.get("g"),
        setup.get("h"),
        setup.get("tau"),
        setup.get("tau_i"),
        setup.get("tau_h"),
        setup.get("sigma"));
  }

  private record Equations(
      double m, double g, double h, double tau, double tauI, double tauH, double sigma)
      implements Dynamics {
    /** Where each pair of variables starts: the mask's, then the target's. */
    private static final int E = 0;

    private static final int I = 2;
    private static final int H = 4;

    @Override
    public void derivatives(double[] x, double stimulus, double[] slopes) {
      for (int i = 0; i < 2; i++) {
        double p = Math.max(drive(i == 0 ? Population.MASK : Population.TARGET, x, stimulus), 0);
        double half = 10 + x[H + i];
        slopes[E + i] = (100 * p * p / (half * half + p * p) - x[E + i]) / tau;
        slopes[I + i] = (x[E + i] - x[I + i]) / tauI;
        slopes[H + i] = (h * x[E + i] - x[H + i]) / tauH;
      }
    }

    @Override
    public double drive(Population population, double[] x, double stimulus) {
      return population == Population.MASK ? m - g * x[I + 1] : stimulus - g * x[I];
    }

    @Override
    public double lead(double[] x) {
      return x[E + 1] - x[E];
    }

    @Override
    public double noise(int variable) {
      return variable >= H ? sigma : 0;
    }

    @Override
    public double stepMs() {
      return Math.min(0.1, Math.min(tau, tauI) / 100);
    }
  }
}
