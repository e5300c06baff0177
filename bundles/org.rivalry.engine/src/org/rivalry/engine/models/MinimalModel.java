package org.rivalry.engine.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.engine.AbstractModel;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Solver;
import org.rivalry.engine.internal.exact.ExactSolver;
import org.rivalry.engine.internal.leap.LeapSolver;
import org.rivalry.engine.minimal.MinimalEquations;

/** The minimal model of Whyte et al. (2025): two threshold-linear populations that adapt. */
public final class MinimalModel extends AbstractModel {
  public static final String ID = MinimalEquations.MODEL_ID;

  private static final List<Parameter> PARAMETERS =
      List.of(
          new Parameter(
              "a",
              "a",
              "Inhibition",
              "",
              "How strongly each population suppresses the other.",
              3.4,
              new Range(0, 1000),
              new Range(0, 6)),
          new Parameter(
              "gamma",
              "γ",
              "Contrast rate",
              "1/ms",
              "How fast the target's contrast falls while seen and rises while not.",
              4.2e-5,
              new Range(0, 1),
              new Range(0, 1.5e-4)),
          new Parameter(
              "g_m",
              "g_{M}",
              "Mask adaptation",
              "",
              "How strongly the mask's population adapts: little, if it flashes.",
              1.7,
              new Range(0, 1000),
              new Range(0, 5)),
          new Parameter(
              "g_s",
              "g_{S}",
              "Target adaptation",
              "",
              "How strongly the target's population adapts.",
              3,
              new Range(0, 1000),
              new Range(0, 5)),
          new Parameter(
              "m",
              "M",
              "Mask drive",
              "",
              "The mask's strength. One unit is 100 dB.",
              0.8,
              new Range(0, 1000),
              new Range(0.1, 2)),
          new Parameter(
              "s0",
              "S_{0}",
              "Starting drive",
              "",
              "The target's strength at full contrast, where a trial starts.",
              1.2,
              new Range(0, 1000),
              new Range(0.1, 2)),
          new Parameter(
              "epsilon",
              "ε",
              "Self-excitation",
              "",
              "How strongly each population excites itself.",
              0.05,
              new Range(-100, 100),
              new Range(0, 1.5)),
          new Parameter(
              "tau_e",
              "τ_{E}",
              "Rate time constant",
              "ms",
              "How fast a firing rate follows its drive.",
              15,
              new Range(0.1, 1e4),
              new Range(1, 100)),
          new Parameter(
              "tau_h",
              "τ_{H}",
              "Adaptation time constant",
              "ms",
              "How fast adaptation builds up and fades.",
              1000,
              new Range(1, 1e6),
              new Range(100, 5000)),
          new Parameter(
              "sigma",
              "σ",
              "Noise",
              "1/√ms",
              "Noise in the adaptation, which makes every period different.",
              0,
              new Range(0, 1),
              new Range(0, 0.005)));

  public MinimalModel() {
    super(
        ID,
        "Minimal model (Whyte et al. 2025)",
        new Roles("m", "s0", "gamma", Map.of("g_m", "g_s")));
    PARAMETERS.forEach(this::add);
    addPair("E", "Firing rate");
    addPair("H", "Adaptation");
  }

  @Override
  public Optional<Solver> exactSolver() {
    return Optional.of(new ExactSolver());
  }

  @Override
  public Optional<Solver> leapSolver(Setup setup) {
    return LeapSolver.of(setup);
  }

  @Override
  public MinimalEquations dynamics(Setup setup) {
    return MinimalEquations.read(setup);
  }
}
