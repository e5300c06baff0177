package org.rivalry.engine.internal.exact;

import java.util.Arrays;

/** The stretches of an orbit, each within one region: enough to give its state at any time. */
final class OrbitSegments {
  private static final int START = Region.SIZE;
  private static final int LENGTH = START + 1;
  private static final int REGION = START + 2;
  private static final int RAMP = START + 3;
  private static final int STRIDE = START + 4;

  /** The phase shares the entry of the region, of which there are four. */
  private static final int REGIONS = 4;

  private double[] segments;
  private int count;

  OrbitSegments(int expected) {
    segments = new double[expected * STRIDE];
  }

  void dropFirst(int dropped) {
    count -= dropped;
    System.arraycopy(segments, dropped * STRIDE, segments, 0, count * STRIDE);
  }

  int count() {
    return count;
  }

  void begin(double[] z, double startMs, int phase, int region, double ramp) {
    if ((count + 1) * STRIDE > segments.length) {
      segments = Arrays.copyOf(segments, 2 * segments.length);
    }
    int at = count++ * STRIDE;
    System.arraycopy(z, 0, segments, at, Region.SIZE);
    segments[at + START] = startMs;
    segments[at + REGION] = region + REGIONS * phase;
    segments[at + RAMP] = ramp;
  }

  /** Lengths are kept apart from start times, which lose digits late in a long orbit. */
  void end(double lengthMs) {
    segments[(count - 1) * STRIDE + LENGTH] = lengthMs;
  }

  double[] startState(int segment) {
    return Arrays.copyOfRange(segments, segment * STRIDE, segment * STRIDE + Region.SIZE);
  }

  double startMs(int segment) {
    return segments[segment * STRIDE + START];
  }

  double lengthMs(int segment) {
    return segments[segment * STRIDE + LENGTH];
  }

  int region(int segment) {
    return (int) segments[segment * STRIDE + REGION] % REGIONS;
  }

  int phase(int segment) {
    return (int) segments[segment * STRIDE + REGION] / REGIONS;
  }

  double ramp(int segment) {
    return segments[segment * STRIDE + RAMP];
  }

  /** The last segment that starts at or before a time. */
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
