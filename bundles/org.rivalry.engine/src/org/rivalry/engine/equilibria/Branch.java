package org.rivalry.engine.equilibria;

import java.util.List;
import java.util.Optional;

/** An equilibrium that moves with a parameter, as points at rising values of it. */
public record Branch(List<Point> points) {
  /**
   * One equilibrium.
   *
   * @param lead above zero if the target is seen there
   * @param unstable how many eigenvalues have a positive real part
   */
  public record Point(double value, double[] state, double lead, int unstable) {
    public boolean isStable() {
      return unstable == 0;
    }
  }

  public Point first() {
    return points.get(0);
  }

  public Point last() {
    return points.get(points.size() - 1);
  }

  /** Interpolated, with the stability of the nearer point; empty beyond the branch's ends. */
  public Optional<Point> at(double value) {
    for (int i = 1; i < points.size() && value >= first().value(); i++) {
      Point low = points.get(i - 1);
      Point high = points.get(i);
      if (value <= high.value() && high.value() > low.value()) {
        double fraction = (value - low.value()) / (high.value() - low.value());
        return Optional.of(
            new Point(
                value,
                SteadyEquations.between(low.state(), high.state(), fraction),
                low.lead() + fraction * (high.lead() - low.lead()),
                (fraction < 0.5 ? low : high).unstable()));
      }
    }
    return Optional.empty();
  }
}
