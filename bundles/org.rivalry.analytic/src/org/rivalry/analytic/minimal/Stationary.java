package org.rivalry.analytic.minimal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.engine.minimal.MinimalEquations;

/** The minimal model once adaptation has caught up: its fixed rates and the regimes' boundaries. */
public record Stationary(MinimalEquations p) {
  /** A period may outlast its ramp by this share through a solver's steps alone. */
  private static final double ROUNDING = 1e-3;

  /** Throws {@link BadInputException} for any other model. */
  public static Stationary of(Setup setup) {
    if (!MinimalEquations.describe(setup)) {
      throw new BadInputException(
          "",
          "The model '" + setup.model().id() + "' has no closed-form regimes.",
          "Use the model 'minimal', or map the simulated status with a sweep.");
    }
    return new Stationary(MinimalEquations.of(setup));
  }

  public double kM() {
    return 1 + p.gM() - p.epsilon();
  }

  public double kS() {
    return 1 + p.gS() - p.epsilon();
  }

  /**
   * Per ms, with both populations active: above zero, a difference of rates grows until one wins.
   */
  public double differenceEigenvalue() {
    return (-1 + p.epsilon() + p.a()) / p.tauE();
  }

  /** Per ms, with both populations active: that of the rates' sum. */
  public double sumEigenvalue() {
    return (-1 + p.epsilon() - p.a()) / p.tauE();
  }

  /** Whether a dominant population comes to rest, and neither bursts nor grows without bound. */
  public boolean dominanceIsSteady() {
    return kM() > 0 && kS() > 0 && p.epsilon() < 1 + p.tauE() / p.tauH();
  }

  /** Above zero where the target escapes: g_M > a M / S - 1 + epsilon, times S. */
  public double targetMargin(double stimulus) {
    return stimulus * kM() - p.a() * p.m();
  }

  /** Above zero where the mask escapes: g_S > a S / M - 1 + epsilon, times M. */
  public double maskMargin(double stimulus) {
    return p.m() * kS() - p.a() * stimulus;
  }

  public Regime regime(double stimulus) {
    return Regime.of(maskMargin(stimulus) > 0, targetMargin(stimulus) > 0);
  }

  /**
   * Equation 7: the drive at which the target breaks through, given what is left of its adaptation.
   */
  public double breakthroughThreshold(double hS) {
    return p.a() * p.m() / kM() + p.gS() * hS;
  }

  /**
   * Equation 8: the drive at which the target is suppressed, given what is left of the mask's
   * adaptation.
   */
  public double suppressionThreshold(double hM) {
    return kS() / p.a() * (p.m() - p.gM() * hM);
  }

  /**
   * The depth under a very slow ramp. It is negative where regime i lies between the boundaries.
   */
  public double depth() {
    return breakthroughThreshold(0) - suppressionThreshold(0);
  }

  /** How long a steady ramp takes to show in the dominant target's rate. */
  public double delayMs() {
    return (p.gS() * p.tauH() - p.tauE()) / kS();
  }

  /**
   * The share of a cycle's time spent in a regime. The ramp is steady, so that is a share of its
   * span, but for any wait at a contrast limit.
   */
  public double share(Regime regime, Cycle cycle) {
    double rampMs = cycle.depth() / p.gamma();
    if (cycle.status() != Status.PERIODIC || !(cycle.durationMs() > (1 + ROUNDING) * rampMs)) {
      return shareOfSpan(regime, cycle);
    }
    double atTopMs =
        regime(cycle.breakthroughThreshold()) == regime ? cycle.suppressionMs() - rampMs : 0;
    double atFootMs =
        regime(cycle.suppressionThreshold()) == regime ? cycle.dominanceMs() - rampMs : 0;
    return Math.max(0, 2 * rampMs * shareOfSpan(regime, cycle) + atTopMs + atFootMs)
        / (2 * cycle.durationMs());
  }

  private double shareOfSpan(Regime regime, Cycle cycle) {
    double low = cycle.suppressionThreshold();
    double high = cycle.breakthroughThreshold();
    if (!(high > low)) {
      return Double.isNaN(low) ? Double.NaN : regime(low) == regime ? 1 : 0;
    }
    Range span = new Range(low, high);
    double[] cuts =
        DoubleStream.of(low, high, breakthroughThreshold(0), suppressionThreshold(0))
            .filter(span::contains)
            .sorted()
            .toArray();
    return IntStream.range(1, cuts.length)
            .filter(i -> regime((cuts[i - 1] + cuts[i]) / 2) == regime)
            .mapToDouble(i -> cuts[i] - cuts[i - 1])
            .sum()
        / (high - low);
  }
}
