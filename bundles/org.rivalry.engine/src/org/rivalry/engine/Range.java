package org.rivalry.engine;

import java.util.stream.IntStream;
import org.rivalry.common.Numbers;

/** The numbers from one to another, both included. */
public record Range(double min, double max) {
  /** Every number. */
  public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  public double clamp(double value) {
    return Math.max(min, Math.min(max, value));
  }

  /** The number that lies a fraction of the way from the least to the greatest. */
  public double at(double fraction) {
    return min + fraction * (max - min);
  }

  /** Evenly spaced numbers from end to end, free of rounding noise in the last digits. */
  public double[] spaced(int count) {
    return IntStream.range(0, count)
        .mapToDouble(
            i -> Numbers.tidy(count == 1 ? min : (min * (count - 1 - i) + max * i) / (count - 1)))
        .toArray();
  }
}
