package org.rivalry.fitting;

import java.util.List;
import org.rivalry.explore.axes.Curve;

/**
 * The loss away from the best values; NaN where there is no cycle.
 *
 * @param profiles one for each free parameter: the least loss that the others can reach
 * @param surface over the first two parameters, the first fastest; empty if it was not computed
 */
public record Landscape(List<Curve> profiles, double[] x, double[] y, double[] surface) {
  static final Landscape NONE = of(List.of());

  static Landscape of(List<Curve> profiles) {
    return new Landscape(profiles, new double[0], new double[0], new double[0]);
  }
}
