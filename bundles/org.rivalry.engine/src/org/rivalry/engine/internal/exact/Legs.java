package org.rivalry.engine.internal.exact;

import java.util.Arrays;

/** The stretches of an orbit, each within one region: enough to give its state at any time. */
final class Legs {
  private static final int START = Region.SIZE;
  private static final int LENGTH = START + 1;
  private static final int REGION = START + 2;
  private static final int RAMP = START + 3;
  private static final int STRIDE = START + 4;

  private double[] legs;
  private int count;

  Legs(int expected) {
    legs = new double[expected * STRIDE];
  }

  void clear() {
    count = 0;
  }

  int count() {
    return count;
  }

  void begin(double[] z, double startMs, int region, double ramp) {
    if ((count + 1) * STRIDE > legs.length) {
      legs = Arrays.copyOf(legs, 2 * legs.length);
    }
    int at = count++ * STRIDE;
    System.arraycopy(z, 0, legs, at, Region.SIZE);
    legs[at + START] = startMs;
    legs[at + REGION] = region;
    legs[at + RAMP] = ramp;
  }

  /** Lengths are kept apart from start times, which lose digits late in a long orbit. */
  void end(double lengthMs) {
    legs[(count - 1) * STRIDE + LENGTH] = lengthMs;
  }

  double[] startState(int leg) {
    return Arrays.copyOfRange(legs, leg * STRIDE, leg * STRIDE + Region.SIZE);
  }

  double startMs(int leg) {
    return legs[leg * STRIDE + START];
  }

  double lengthMs(int leg) {
    return legs[leg * STRIDE + LENGTH];
  }

  int region(int leg) {
    return (int) legs[leg * STRIDE + REGION];
  }

  double ramp(int leg) {
    return legs[leg * STRIDE + RAMP];
  }

  /** The last leg that starts at or before a time. */
  int containing(double timeMs) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (startMs(middle) <= timeMs) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
