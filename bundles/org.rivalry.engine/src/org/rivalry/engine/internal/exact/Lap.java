package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.Region.S;
import static org.rivalry.engine.models.MinimalEquations.E_M;
import static org.rivalry.engine.models.MinimalEquations.E_S;
import static org.rivalry.engine.models.MinimalEquations.H_M;
import static org.rivalry.engine.models.MinimalEquations.H_S;

import org.rivalry.engine.models.MinimalEquations;

/**
 * The map from one breakthrough to a later one, with its derivative.
 *
 * <p>The two rates are equal at a switch, so a point has four coordinates: E, H_M, H_S and S.
 */
final class Lap {
  static final int COORDINATES = 4;

  private final Flows flows;
  private final Orbit orbit;
  private final double[] periodsMs;
  private final int[] lastLegs;
  private final double[][] switchStates;

  /** A lap of so many cycles, run by this orbit. */
  Lap(Flows flows, Orbit orbit, int cycles) {
    this.flows = flows;
    this.orbit = orbit;
    periodsMs = new double[2 * cycles];
    lastLegs = new int[2 * cycles];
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
   * Runs on from the breakthrough where the orbit stands. The lap is whole if this returns SWITCH.
   */
  Orbit.Outcome run(double horizonMs) {
    orbit.forgetPast();
    for (int i = 0; i < periodsMs.length; i++) {
      Orbit.Outcome outcome = orbit.toSwitch(horizonMs);
      if (outcome != Orbit.Outcome.SWITCH) {
        return outcome;
      }
      periodsMs[i] = orbit.periodMs();
      lastLegs[i] = orbit.legs().count() - 1;
      switchStates[i] = orbit.state();
    }
    return Orbit.Outcome.SWITCH;
  }

  Orbit.Outcome runFrom(double[] point, double horizonMs) {
    orbit.restart(state(point), 1);
    return run(horizonMs);
  }

  double[] start() {
    return point(orbit.legs().startState(0));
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
   * How the lap just run answers a small change in its start.
   *
   * @param map the derivative of the end point, by row and column
   * @param periods the derivative of each period
   */
  record Derivative(double[][] map, double[][] periods) {}

  Derivative derivative() {
    double[][] map = new double[COORDINATES][COORDINATES];
    double[][] periods = new double[periodsMs.length][COORDINATES];
    MinimalEquations p = flows.equations();
    Legs legs = orbit.legs();
    double[] slopes = new double[Region.SIZE];
    // With no ramp, S is a parameter and not something that could be disturbed.
    int disturbed = p.gamma() > 0 ? COORDINATES : COORDINATES - 1;
    for (int column = 0; column < disturbed; column++) {
      double[] unit = new double[COORDINATES];
      unit[column] = 1;
      double[] change = state(unit);
      int period = 0;
      for (int leg = 0; leg < legs.count(); leg++) {
        // At a contrast limit, what the stimulus was before no longer matters.
        change[S] = legs.ramp(leg) == 0 ? 0 : change[S];
        // The slopes are continuous where a drive changes sign, so only a switch needs a
        // correction.
        flows.in(legs.region(leg)).advance(change, 0, 0, legs.lengthMs(leg));
        if (leg == lastLegs[period]) {
          p.derivatives(switchStates[period], switchStates[period][S], slopes);
          slopes[S] = legs.ramp(leg);
          periods[period++][column] = moveToSwitch(change, slopes);
        }
      }
      double[] end = point(change);
      for (int row = 0; row < COORDINATES; row++) {
        map[row][column] = end[row];
      }
    }
    return new Derivative(map, periods);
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
