package org.rivalry.statistics.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rivalry.charts.figure.Ink;
import org.rivalry.charts.figure.Layer;
import org.rivalry.data.Exclusions;

/** Equal bins of duration from zero, over which a distribution is drawn. */
public record Bins(double widthS, int count) {
  private static final int MOST_STEPS = 1500;

  public double endS() {
    return count * widthS;
  }

  public double[] edges() {
    return IntStream.rangeClosed(0, count).mapToDouble(i -> i * widthS).toArray();
  }

  /** A duration on an edge, as whole frames often are, falls into the bin below. */
  public double[] densities(double[] durationsS) {
    double[] densities = new double[count];
    for (double each : durationsS) {
      double bin = Math.max(0, Math.floor((each - Exclusions.SAME_DURATION_S) / widthS));
      if (bin < count) {
        densities[(int) bin] += 1 / (widthS * durationsS.length);
      }
    }
    return densities;
  }

  /** The share of one or more durations up to each, carried on to the last bin's end. */
  public Layer cumulative(Ink ink, double[] ascending) {
    int n = ascending.length;
    int[] ranks =
        IntStream.concat(
                IntStream.iterate(0, rank -> rank < n, rank -> rank + n / MOST_STEPS + 1),
                IntStream.of(n, n))
            .toArray();
    double[] x =
        Arrays.stream(ranks).mapToDouble(rank -> rank == 0 ? 0 : ascending[rank - 1]).toArray();
    x[x.length - 1] = Math.max(ascending[n - 1], endS());
    return Layer.steps(
        ink, x, Arrays.stream(ranks).mapToDouble(rank -> (double) rank / n).toArray());
  }
}
