package org.rivalry.explore.simulate;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.rivalry.analytic.minimal.Stationary;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.explore.axes.Curve;

/** The minimal model's equilibria as the target's drive varies slowly: the bifurcation diagram. */
public record Branches(Stationary stationary, Range drives) {
  /** The paper calls the diagram approximate, since a real ramp outruns adaptation. */
  public static Optional<Branches> of(Setup setup, Range drives) {
    return Optional.of(setup)
        .filter(MinimalEquations::describe)
        .map(Stationary::of)
        .filter(each -> each.kM() > 0 && each.kS() > 0)
        .map(each -> new Branches(each, drives));
  }

  /** A population's rate against S in the equilibria that are stable, or in those that are not. */
  public Curve rate(Population population, boolean stable) {
    MinimalEquations p = stationary.p();
    double kM = stationary.kM();
    double kS = stationary.kS();
    double maskLimit = stationary.breakthroughThreshold(0);
    double targetLimit = p.a() > 0 ? stationary.suppressionThreshold(0) : Double.POSITIVE_INFINITY;
    boolean mask = population == Population.MASK;
    DoubleStream.Builder points = DoubleStream.builder();
    if (stable == stationary.dominanceIsSteady()) {
      add(points, Double.NEGATIVE_INFINITY, maskLimit, s -> mask ? p.m() / kM : 0);
      add(points, targetLimit, Double.POSITIVE_INFINITY, s -> mask ? 0 : s / kS);
    }
    // Both active. Past a^2 = k_M k_S this is a saddle; before that, adaptation may make it
    // oscillate.
    double determinant = kM * kS - p.a() * p.a();
    if (stable == (determinant > 0 && stationary.differenceEigenvalue() < 1 / p.tauH())) {
      add(
          points,
          Math.min(maskLimit, targetLimit),
          Math.max(maskLimit, targetLimit),
          s -> (mask ? kS * p.m() - p.a() * s : kM * s - p.a() * p.m()) / determinant);
    }
    return Curve.through(points.build().toArray());
  }

  private void add(DoubleStream.Builder points, double from, double to, DoubleUnaryOperator rate) {
    double start = drives.clamp(from);
    double end = drives.clamp(to);
    if (end > start) {
      points
          .add(start)
          .add(rate.applyAsDouble(start))
          .add(end)
          .add(rate.applyAsDouble(end))
          .add(Double.NaN)
          .add(Double.NaN);
    }
  }
}
