package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.Region.S;

import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.minimal.MinimalEquations;

/**
 * Does the work of a {@link Crossing} by a region's {@link Modes}.
 *
 * <p>Each guard is a line and four exponentials. Halley's method, t -= g g' / (g'^2 - g g'' / 2),
 * finds a root of the one that is likely to fall first. It counts only if no guard can have dipped
 * below zero before it, which follows from the two ends by Budan and Fourier's rule of signs.
 */
final class ModeCrossing {
  private static final int MAX_ITERATIONS = 12;

  /** The last correction, in the time of the fastest mode left. Its cube is below rounding. */
  private static final double LAST_CORRECTION = 2e-5;

  /** Terms this many times the size of a drive would cost too many digits as they cancel. */
  private static final double LARGEST_TERM = 300;

  private static final Crossing.End[] ENDS = {
    Crossing.End.MASK_DRIVE, Crossing.End.TARGET_DRIVE, Crossing.End.SWITCH
  };

  private static final int LEAD = 2;

  /** A guard's entries: the amplitudes of its four modes, and then its line's start and slope. */
  private static final int START = 4;

  private static final int SLOPE = 5;
  private static final int STRIDE = 6;

  private final MinimalEquations p;
  private final double largest;
  private final double[] z;
  private final double[] line = new double[4];
  private final double[] amplitudes = new double[4];
  private final double[] guards = new double[3 * STRIDE];
  private final double[] growths = new double[4];
  private double elapsedMs;

  /** Works on {@code z} in place. */
  ModeCrossing(Flows flows, double[] z) {
    p = flows.equations();
    largest = LARGEST_TERM * flows.scale();
    this.z = z;
  }

  double elapsedMs() {
    return elapsedMs;
  }

  /**
   * Goes to the first sign change, or to the horizon. If it cannot, it returns null and leaves the
   * state as it was.
   *
   * @param signs for each guard, the sign that it must keep; 0 if it is not watched
   * @param slacks how far past zero each may go
   */
  Crossing.@Nullable End cross(
      Modes modes, double[] signs, double[] slacks, double ramp, double horizonMs) {
    modes.split(z, ramp, line, amplitudes);
    if (!(length(line) < largest && length(amplitudes) < largest)) {
      return null;
    }
    setGuards(modes, signs, slacks, ramp);
    int watched = signs[LEAD] == 0 ? LEAD : LEAD + 1;
    int falling = likeliest(modes, signs, watched);
    double timeMs = root(modes, falling * STRIDE);
    boolean crosses = timeMs < horizonMs;
    if (!crosses) {
      timeMs = horizonMs;
      grow(modes, timeMs);
    }
    for (int guard = 0; guard < watched; guard++) {
      if (!holds(modes, guard * STRIDE, timeMs, crosses && guard == falling)) {
        return null;
      }
    }
    for (int k = 0; k < 4; k++) {
      amplitudes[k] *= growths[k];
    }
    for (int i = 0; i < 4; i++) {
      z[i] =
          line[i]
              + modes.byStimulus[i] * ramp * timeMs
              + modes.combined(i, amplitudes[0], amplitudes[1], amplitudes[2], amplitudes[3]);
    }
    z[S] += ramp * timeMs;
    elapsedMs = timeMs;
    return crosses ? ENDS[falling] : Crossing.End.HORIZON;
  }

  /**
   * The guard that a growing mode brings down first; with no such mode, the lead if it is watched,
   * or else the silent population's drive.
   */
  private int likeliest(Modes modes, double[] signs, int watched) {
    if (modes.eigenvalues[0] < 0) {
      return watched > LEAD ? LEAD : signs[0] < 0 ? 0 : 1;
    }
    int first = 0;
    double soonest = Double.POSITIVE_INFINITY;
    for (int guard = 0; guard < watched; guard++) {
      double growth = growthToZero(guard * STRIDE);
      if (guards[guard * STRIDE] < 0 && growth < soonest) {
        soonest = growth;
        first = guard;
      }
    }
    return first;
  }

  /** The factor by which the first mode would have to grow, if the rest stood still. */
  private double growthToZero(int at) {
    return (guards[at + START] + guards[at + 1] + guards[at + 2] + guards[at + 3]) / -guards[at];
  }

  /** A time at which a guard is zero, with the modes grown to it; or NaN. */
  private double root(Modes modes, int at) {
    double[] r = modes.eigenvalues;
    double timeMs =
        r[0] > 0 ? Math.log(growthToZero(at)) / r[0] : at == LEAD * STRIDE ? 0 : p.tauH();
    for (int iteration = 0; iteration < MAX_ITERATIONS && timeMs >= 0; iteration++) {
      grow(modes, timeMs);
      double y0 = guards[at] * growths[0];
      double y1 = guards[at + 1] * growths[1];
      double y2 = guards[at + 2] * growths[2];
      double y3 = guards[at + 3] * growths[3];
      double value = guards[at + START] + guards[at + SLOPE] * timeMs + ((y0 + y1) + (y2 + y3));
      double slope = guards[at + SLOPE] + ((r[0] * y0 + r[1] * y1) + (r[2] * y2 + r[3] * y3));
      double bend = (r[0] * r[0] * y0 + r[1] * r[1] * y1) + (r[2] * r[2] * y2 + r[3] * r[3] * y3);
      // Far from the root Halley's step can turn back, so it is held to four times Newton's.
      double divisor = slope * slope - value * bend / 2;
      double stepMs = -value * slope / (divisor > slope * slope / 4 ? divisor : slope * slope / 4);
      double fastest = growths[3] > 1e-9 || r[0] > 0 ? -r[3] : -r[1];
      if (!(slope < 0)) {
        break;
      }
      if (Math.abs(stepMs) * fastest < LAST_CORRECTION) {
        for (int k = 0; k < 4; k++) {
          double exponent = r[k] * stepMs;
          growths[k] += growths[k] * exponent * (1 + exponent / 2);
        }
        return timeMs + stepMs > 0 ? timeMs + stepMs : Double.NaN;
      }
      timeMs = timeMs + stepMs > timeMs / 4 ? timeMs + stepMs : timeMs / 4;
    }
    return Double.NaN;
  }

  private void grow(Modes modes, double timeMs) {
    for (int k = 0; k < 4; k++) {
      growths[k] = modes.growth(k, timeMs);
    }
  }

  /**
   * Whether a guard is sure to stay above zero up to a time.
   *
   * @param ends whether that time is its root
   */
  private boolean holds(Modes modes, int at, double timeMs, boolean ends) {
    double c0 = guards[at];
    double c1 = guards[at + 1];
    double c2 = guards[at + 2];
    double c3 = guards[at + 3];
    double y0 = c0 * growths[0];
    double y1 = c1 * growths[1];
    double y2 = c2 * growths[2];
    double y3 = c3 * growths[3];
    double rise = guards[at + SLOPE] * timeMs;
    double last = guards[at + START] + rise + ((y0 + y1) + (y2 + y3));
    double swing =
        Math.abs(rise)
            + ((Math.abs(y0 - c0) + Math.abs(y1 - c1)) + (Math.abs(y2 - c2) + Math.abs(y3 - c3)));
    double first = guards[at + START] + ((c0 + c1) + (c2 + c3));
    // Each term is lowest at one of the ends, and this is whether those add up to more than zero.
    if (first + last > swing) {
      return true;
    }
    int before = signs(modes.eigenvalues, guards[at + SLOPE], c0, c1, c2, c3);
    int after = signs(modes.eigenvalues, guards[at + SLOPE], y0, y1, y2, y3);
    // Modes that have decayed to nothing have lost their signs.
    int turns = changes(before) - (growths[1] > 0 ? changes(after) : 0);
    boolean peaks = (before & 1) == 0 && (turns == 1 || turns == 2 && (after & 1) == 1);
    // With no turn, or one that is a peak, it is lowest at an end.
    return (ends || last > 0) && (turns == 0 || peaks);
  }

  /**
   * A bit for each that is below zero of a guard's slope and of what is left as its terms are taken
   * out in turn. The slope has no more zeros between two times than these lose changes of sign.
   */
  private static int signs(double[] r, double slope, double y0, double y1, double y2, double y3) {
    double b0 = r[0] * r[0] * y0;
    double b1 = r[1] * r[1] * y1;
    double b2 = r[2] * r[2] * y2;
    double d0 = b0 * (r[0] - r[3]);
    double d1 = b1 * (r[1] - r[3]);
    return below(slope + ((r[0] * y0 + r[1] * y1) + (r[2] * y2 + r[3] * y3)))
        | below((b0 + b1) + (b2 + r[3] * r[3] * y3)) << 1
        | below(d0 + d1 + b2 * (r[2] - r[3])) << 2
        | below(d0 * (r[0] - r[2]) + d1 * (r[1] - r[2])) << 3
        | below(y0) << 4;
  }

  private static int below(double value) {
    return value < 0 ? 1 : 0;
  }

  private static int changes(int signs) {
    return Integer.bitCount((signs ^ signs >> 1) & 0b1111);
  }

  private static double length(double[] x) {
    return (Math.abs(x[0]) + Math.abs(x[1])) + (Math.abs(x[2]) + Math.abs(x[3]));
  }

  private void setGuards(Modes modes, double[] signs, double[] slacks, double ramp) {
    for (int k = 0; k < 4; k++) {
      setEntry(k, modes.eigenvectors, 4 * k, amplitudes[k], signs);
    }
    setEntry(START, line, 0, 1, signs);
    setEntry(SLOPE, modes.byStimulus, 0, ramp, signs);
    guards[START] += signs[0] * p.m() + slacks[0];
    guards[STRIDE + START] += signs[1] * z[S] + slacks[1];
    guards[STRIDE + SLOPE] += signs[1] * ramp;
    guards[2 * STRIDE + START] += slacks[2];
  }

  /** What a vector, times a size, adds to each guard. */
  private void setEntry(int entry, double[] vectors, int at, double size, double[] signs) {
    double eM = vectors[at];
    double eS = vectors[at + 1];
    guards[entry] = signs[0] * size * (p.epsilon() * eM - p.a() * eS - p.gM() * vectors[at + 2]);
    guards[STRIDE + entry] =
        signs[1] * size * (p.epsilon() * eS - p.a() * eM - p.gS() * vectors[at + 3]);
    guards[2 * STRIDE + entry] = signs[2] * size * (eS - eM);
  }
}
