package org.rivalry.explore.axes;

import java.util.stream.IntStream;

/** Points joined in order; NaN breaks the line. */
public record Curve(double[] x, double[] y) {
  /** From x and y in turn. */
  public static Curve through(double... coordinates) {
    return new Curve(
        IntStream.range(0, coordinates.length / 2).mapToDouble(i -> coordinates[2 * i]).toArray(),
        IntStream.range(0, coordinates.length / 2)
            .mapToDouble(i -> coordinates[2 * i + 1])
            .toArray());
  }

  public boolean isEmpty() {
    return IntStream.range(0, x.length).noneMatch(i -> Double.isFinite(x[i] + y[i]));
  }
}
