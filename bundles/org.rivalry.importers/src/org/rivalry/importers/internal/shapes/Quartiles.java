package org.rivalry.importers.internal.shapes;

import java.util.stream.DoubleStream;
import org.rivalry.data.statistics.Summary;

/** Where some numbers lie, whatever a few of them do. All NaN if there are none. */
record Quartiles(int count, double lower, double median, double upper) {
  /** Of those that are finite. */
  static Quartiles of(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    int n = sorted.length;
    return n == 0
        ? new Quartiles(0, Double.NaN, Double.NaN, Double.NaN)
        : new Quartiles(n, sorted[n / 4], Summary.median(sorted), sorted[n - 1 - n / 4]);
  }

  /** The width of their middle half, over their median: about 0.7 for periods of rivalry. */
  double spread() {
    return upper == lower ? 0 : (upper - lower) / median;
  }
}
