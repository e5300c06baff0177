package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.Region.S;
import static org.rivalry.engine.internal.exact.Region.TERMS;

import java.util.Arrays;
import org.rivalry.engine.minimal.MinimalEquations;

/**
 * A region's exact solution over steps that double: level k spans 2^k base steps. The doubling is
 * that of scaling and squaring (Moler and Van Loan 2003): with F = exp(A h) - I, twice the step has
 * 2 F + F^2. Levels are made as they are needed, so one thread uses a flow at a time.
 *
 * <p>A level holds exp(A h) - I, which keeps the slow modes' digits, and the response to the
 * inputs, as seven columns of four. Then come three rows of four that bound the curvature of the
 * guards D_M, D_S and E_S - E_M anywhere in the step, given x'' at its start.
 */
final class Flow {
  static final int MAX_LEVEL = 62;

  /** Where the columns for S, for the mask's drive and for the ramp start within a level. */
  static final int STIMULUS = 16;

  static final int INPUT = 20;
  static final int RAMP = 24;
  static final int BOUNDS = 28;
  static final int STRIDE = 40;

  private final Region region;
  private final double[] series = new double[4 * TERMS];
  private double[] levels = new double[12 * STRIDE];
  private int made = 1;

  Flow(MinimalEquations p, boolean maskActive, boolean targetActive) {
    region = new Region(p, maskActive, targetActive);
    double[] guards = {
      p.epsilon(), -p.a(), -p.gM(), 0, -p.a(), p.epsilon(), 0, -p.gS(), -1, 1, 0, 0
    };
    for (int column = 0; column < 7; column++) {
      double[] z = new double[Region.SIZE];
      if (column < Region.SIZE) {
        z[column] = 1;
      }
      region.expand(
          z,
          column == INPUT / 4 ? 1 : 0,
          column == RAMP / 4 ? 1 : 0,
          region.baseStepMs(),
          TERMS,
          series);
      double[] change = new double[4];
      Region.addChange(series, 1, change);
      System.arraycopy(change, 0, levels, 4 * column, 4);
      if (column < 4) {
        boundBaseStep(guards, column);
      }
    }
  }

  Region region() {
    return region;
  }

  double stepMs(int level) {
    return region.baseStepMs() * (1L << level);
  }

  /** The table, made up to this level, which starts at {@code level * STRIDE}. */
  double[] levelsTo(int level) {
    while (made <= level) {
      addLevel();
    }
    return levels;
  }

  /** Moves a state, or with no input and no ramp a difference of states, on by any time. */
  void advance(double[] z, double input, double ramp, double timeMs) {
    double baseSteps = timeMs / region.baseStepMs();
    long whole = (long) baseSteps;
    for (long rest = whole; rest != 0; rest &= rest - 1) {
      int level = Long.numberOfTrailingZeros(rest);
      double[] t = levelsTo(level);
      int at = level * STRIDE;
      double eM = z[0];
      double eS = z[1];
      double hM = z[2];
      double hS = z[3];
      for (int i = 0; i < 4; i++) {
        z[i] += apply(t, at + i, eM, eS, hM, hS) + respond(t, at + i, z[S], input, ramp);
      }
      z[S] += ramp * stepMs(level);
    }
    double restMs = (baseSteps - whole) * region.baseStepMs();
    region.expand(z, input, ramp, restMs, TERMS, series);
    Region.addChange(series, 1, z);
    z[S] += ramp * restMs;
  }

  /** A row of exp(A h) - I times a vector. */
  static double apply(double[] t, int row, double eM, double eS, double hM, double hS) {
    return (t[row] * eM + t[row + 4] * eS) + (t[row + 8] * hM + t[row + 12] * hS);
  }

  /** A row of the response to the inputs. */
  static double respond(double[] t, int row, double stimulus, double input, double ramp) {
    return t[row + STIMULUS] * stimulus + (t[row + INPUT] * input + t[row + RAMP] * ramp);
  }

  /** No sum of a series exceeds the sum of its terms' sizes. */
  private void boundBaseStep(double[] guards, int column) {
    for (int g = 0; g < guards.length; g += 4) {
      double bound = 0;
      for (int n = 0; n < 4 * TERMS; n += 4) {
        bound +=
            Math.abs(
                guards[g] * series[n]
                    + guards[g + 1] * series[n + 1]
                    + guards[g + 2] * series[n + 2]
                    + guards[g + 3] * series[n + 3]);
      }
      levels[BOUNDS + g + column] = bound;
    }
  }

  private void addLevel() {
    if ((made + 1) * STRIDE > levels.length) {
      levels = Arrays.copyOf(levels, 2 * levels.length);
    }
    double[] t = levels;
    int from = (made - 1) * STRIDE;
    int to = from + STRIDE;
    for (int column = 0; column < BOUNDS; column += 4) {
      int c = from + column;
      for (int i = 0; i < 4; i++) {
        t[to + column + i] = 2 * t[c + i] + apply(t, from + i, t[c], t[c + 1], t[c + 2], t[c + 3]);
      }
    }
    for (int i = 0; i < 4; i++) {
      t[to + RAMP + i] += stepMs(made - 1) * t[from + STIMULUS + i];
    }
    // The second half of the step is the first half, started from exp(A h) x''.
    for (int j = 0; j < 4; j++) {
      int c = from + 4 * j;
      double p0 = Math.abs(t[c] + (j == 0 ? 1 : 0));
      double p1 = Math.abs(t[c + 1] + (j == 1 ? 1 : 0));
      double p2 = Math.abs(t[c + 2] + (j == 2 ? 1 : 0));
      double p3 = Math.abs(t[c + 3] + (j == 3 ? 1 : 0));
      for (int b = from + BOUNDS; b < to; b += 4) {
        t[b + STRIDE + j] =
            Math.max(t[b + j], t[b] * p0 + t[b + 1] * p1 + t[b + 2] * p2 + t[b + 3] * p3);
      }
    }
    made++;
  }
}
