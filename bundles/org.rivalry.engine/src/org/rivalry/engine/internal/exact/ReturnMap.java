package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.Region.S;
import static org.rivalry.engine.minimal.MinimalEquations.E_M;
import static org.rivalry.engine.minimal.MinimalEquations.E_S;
import static org.rivalry.engine.minimal.MinimalEquations.H_M;
import static org.rivalry.engine.minimal.MinimalEquations.H_S;

import org.rivalry.engine.minimal.MinimalEquations;

/**
 * The Poincaré map from one reported breakthrough to a later one, with its derivative: the product
 * of exp(A t) over the regions, projected along the flow onto the section E_S = E_M (Parker and
 * Chua 1989, Practical Numerical Algorithms for Chaotic Systems, chapters 2 and 5).
 *
 * <p>The two rates are equal at a switch, so a point has four coordinates: E, H_M, H_S and S. It is
 * taken at the switch, not at the report, which follows it after a fixed time.
 */
final class ReturnMap {
  static final int COORDINATES = 4;

  private final Flows flows;
  private final Orbit orbit;
  private final double[] periodsMs;
  private final int[] switchSegments;
  private final double[][] switchStates;

  /** The map over so many cycles, run by this orbit. */
  ReturnMap(Flows flows, Orbit orbit, int cycles) {
    this.flows = flows;
    this.orbit = orbit;
    periodsMs = new double[2 * cycles];
    switchSegments = new int[2 * cycles];
    switchStates = new double[2 * cycles][];
  }

  static double[] point(double[] z) {
    return new double[] {z[E_S], z[H_M], z[H_S], z[S]};
  }

  static double[] state(double[] point) {
    return new double[] {point[0], point[0], point[1], point[2], point[3]};
  }

  static double distance(double[] from, double[] to) {
    double distance = 0;
    for (int i = 0; i < from.length; i++) {
      distance = Math.max(distance, Math.abs(to[i] - from[i]));
    }
    return distance;
  }

  /**
   * Runs on from the breakthrough where the orbit stands. The map exists there if this returns
   * REPORT.
   */
  Orbit.Stop run(double horizonMs) {
    orbit.forgetPast();
    for (int i = 0; i < periodsMs.length; i++) {
      Orbit.Stop stop = orbit.toReport(horizonMs);
      if (stop != Orbit.Stop.REPORT) {
        return stop;
      }
      periodsMs[i] = orbit.reportedPeriodMs();
      switchSegments[i] = orbit.switchSegment();
      switchStates[i] = orbit.switchState();
    }
    return Orbit.Stop.REPORT;
  }

  Orbit.Stop runFrom(double[] point, double horizonMs) {
    Orbit.Stop stop = orbit.restart(state(point), horizonMs);
    return stop == Orbit.Stop.REPORT ? run(horizonMs) : stop;
  }

  double[] start() {
    return point(orbit.segments().startState(0));
  }

  double[] end() {
    return pointAfter(periodsMs.length / 2);
  }

  double[] pointAfter(int cycles) {
    return point(switchStates[2 * cycles - 1]);
  }

  /** Dominance, suppression, and so on in turn. */
  double[] periodsMs() {
    return periodsMs.clone();
  }

  /**
   * How the map just run answers a small change in its start.
   *
   * @param jacobian the derivative of the end point, by row and column
   * @param periods the derivative of each period
   */
  record Derivative(double[][] jacobian, double[][] periods) {}

  Derivative derivative() {
    double[][] jacobian = new double[COORDINATES][COORDINATES];
    double[][] periods = new double[periodsMs.length][COORDINATES];
    MinimalEquations p = flows.equations();
    OrbitSegments segments = orbit.segments();
    double[] slopes = new double[Region.SIZE];
    // With no ramp, S is a parameter and not something that could be disturbed.
    int disturbed = orbit.isRamped() ? COORDINATES : COORDINATES - 1;
    double[][] changes = new double[disturbed][];
    for (int column = 0; column < disturbed; column++) {
      double[] unit = new double[COORDINATES];
      unit[column] = 1;
      changes[column] = state(unit);
    }
    for (int segment = 0, period = 0; period < periodsMs.length; segment++) {
      for (double[] change : changes) {
        // At a contrast limit, what the stimulus was before no longer matters.
        change[S] = segments.ramp(segment) == 0 ? 0 : change[S];
      }
      // The slopes are continuous where a drive changes sign, and a report keeps its distance from
      // its switch, so only a switch that is reported needs a correction.
      flows.carry(segments.region(segment), changes, segments.lengthMs(segment));
      if (segment == switchSegments[period]) {
        p.derivatives(switchStates[period], switchStates[period][S], slopes);
        slopes[S] = segments.ramp(segment);
        for (int column = 0; column < disturbed; column++) {
          periods[period][column] = moveToSwitch(changes[column], slopes);
        }
        period++;
      }
    }
    for (int column = 0; column < disturbed; column++) {
      double[] end = point(changes[column]);
      for (int row = 0; row < COORDINATES; row++) {
        jacobian[row][column] = end[row];
      }
    }
    return new Derivative(jacobian, periods);
  }

  /**
   * Moves a disturbed state along the orbit to its own switch, and returns how much later that is.
   */
  private static double moveToSwitch(double[] change, double[] slopes) {
    double delayMs = -(change[E_S] - change[E_M]) / (slopes[E_S] - slopes[E_M]);
    for (int i = 0; i < Region.SIZE; i++) {
      change[i] += slopes[i] * delayMs;
    }
    return delayMs;
  }
}
