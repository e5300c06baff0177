package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.Region.S;
import static org.rivalry.engine.models.MinimalEquations.E_M;
import static org.rivalry.engine.models.MinimalEquations.E_S;
import static org.rivalry.engine.models.MinimalEquations.H_M;
import static org.rivalry.engine.models.MinimalEquations.H_S;

import org.rivalry.engine.Population;
import org.rivalry.engine.models.MinimalEquations;
import org.rivalry.engine.solving.Course;

/** Follows the model from switch to switch. */
final class Orbit {
  /** What a search for the next switch came to. */
  enum Outcome {
    SWITCH,
    HORIZON,
    FUSED,
    DIVERGED,
    EXHAUSTED
  }

  /** Rates this close, relative to their size, are equal. */
  private static final double EQUAL = 1e-9;

  private final Flows flows;
  private final Course course;
  private final MinimalEquations p;
  private final double[] z = new double[Region.SIZE];
  private final Crossing crossing;
  private final Legs legs;
  private final int maxLegs;
  private int region;
  private int seen;
  private double timeMs;
  private double periodMs;
  private double earlierPeriodMs;
  private int switchesWithBothActive;
  private boolean shrinking;

  /** An orbit at the start of a trial. */
  Orbit(Flows flows, Course course, int expectedLegs, int maxLegs) {
    this.course = course;
    this.flows = flows;
    this.p = flows.equations();
    this.crossing = new Crossing(flows, z);
    this.legs = new Legs(expectedLegs);
    this.maxLegs = maxLegs;
    System.arraycopy(course.state(), 0, z, 0, S);
    z[S] = course.stimulus();
    restart(z, course.seen());
  }

  /** Starts again from a state, with the target seen (1) or the mask (-1). */
  void restart(double[] state, int newSeen) {
    System.arraycopy(state, 0, z, 0, Region.SIZE);
    z[S] = course.limits().clamp(z[S]);
    seen = newSeen;
    region =
        (p.drive(Population.MASK, z, z[S]) > 0 ? Flows.MASK_ACTIVE : 0)
            | (p.drive(Population.TARGET, z, z[S]) > 0 ? Flows.TARGET_ACTIVE : 0);
    switchesWithBothActive = 0;
    forgetPast();
  }

  /** Makes this moment time zero and drops the legs before it. */
  void forgetPast() {
    timeMs = 0;
    legs.clear();
  }

  double[] state() {
    return z.clone();
  }

  double stimulus() {
    return z[S];
  }

  double timeMs() {
    return timeMs;
  }

  /** The length of the period that the last switch ended. */
  double periodMs() {
    return periodMs;
  }

  boolean targetSeen() {
    return seen > 0;
  }

  Legs legs() {
    return legs;
  }

  long steps() {
    return crossing.steps();
  }

  /** Whether both populations are active at one rate. */
  boolean isLevel() {
    return region == Flows.BOTH_ACTIVE && Math.abs(p.lead(z)) <= EQUAL * z[E_S];
  }

  /** Whether there is no winner, and the periods get shorter with both populations active. */
  boolean isFusing() {
    return !p.winnerTakesAll() && shrinking && switchesWithBothActive > 4;
  }

  /** Goes to the next switch, or at least to the horizon. */
  Outcome toSwitch(double horizonMs) {

    double lengthMs = 0;
    while (legs.count() < maxLegs) {
      Crossing.End end = runLeg(horizonMs - timeMs);
      double legMs = legs.lengthMs(legs.count() - 1);
      timeMs += legMs;
      lengthMs += legMs;
      if (timeMs > horizonMs || end == Crossing.End.HORIZON) {
        return Outcome.HORIZON;
      }
      if (end == Crossing.End.SWITCH) {
        return turn(lengthMs);
      }
      if (end == Crossing.End.DIVERGED || end == Crossing.End.EXHAUSTED) {
        return end == Crossing.End.DIVERGED ? Outcome.DIVERGED : Outcome.EXHAUSTED;
      }
      if (end != Crossing.End.CONTRAST_LIMIT) {
        region ^= end == Crossing.End.MASK_DRIVE ? Flows.MASK_ACTIVE : Flows.TARGET_ACTIVE;
      }
      switchesWithBothActive = 0;
    }
    return Outcome.EXHAUSTED;
  }

  private Crossing.End runLeg(double horizonMs) {
    double room = seen * (z[S] - course.limit(seen));
    double ramp = room > 0 ? -seen * p.gamma() : 0;
    double toLimitMs = ramp == 0 ? Double.POSITIVE_INFINITY : room / p.gamma();
    legs.begin(z, timeMs, region, ramp);
    Crossing.End end =
        crossing.cross(flows.in(region), region, seen, ramp, Math.min(horizonMs, toLimitMs));
    if (crossing.elapsedMs() < toLimitMs) {
      legs.end(crossing.elapsedMs());
      return end;
    }
    // The ramp ran past its limit, with no sign change before: go back to where it got there.
    System.arraycopy(legs.startState(legs.count() - 1), 0, z, 0, Region.SIZE);
    flows.in(region).advance(z, 1, ramp, toLimitMs);
    z[S] = course.limit(seen);
    legs.end(toLimitMs);
    return Crossing.End.CONTRAST_LIMIT;
  }

  private Outcome turn(double lengthMs) {
    seen = -seen;
    shrinking = lengthMs < earlierPeriodMs;
    earlierPeriodMs = periodMs;
    periodMs = lengthMs;
    switchesWithBothActive = region == Flows.BOTH_ACTIVE ? switchesWithBothActive + 1 : 0;
    return isFused() ? Outcome.FUSED : Outcome.SWITCH;
  }

  /**
   * With no winner, the ramp holds the two rates together and the switches come ever faster,
   * without end. That is under way once a whole cycle is shorter than the rates' own time constant,
   * and adaptation moves the balance more slowly than the ramp can follow.
   */
  private boolean isFused() {
    double drift = (p.gS() * (z[E_S] - z[H_S]) - p.gM() * (z[E_M] - z[H_M])) / p.tauH();
    return isFusing() && periodMs + earlierPeriodMs < p.tauE() && Math.abs(drift) < p.gamma();
  }
}
