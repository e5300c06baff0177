package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.MinimalEquations.E_M;
import static org.rivalry.engine.MinimalEquations.E_S;
import static org.rivalry.engine.MinimalEquations.H_M;
import static org.rivalry.engine.MinimalEquations.H_S;
import static org.rivalry.engine.internal.exact.Region.S;

import org.rivalry.engine.MinimalEquations;
import org.rivalry.engine.Population;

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
  Orbit(Flows flows, int expectedLegs, int maxLegs) {
    this.flows = flows;
    this.p = flows.equations();
    this.crossing = new Crossing(flows, z);
    this.legs = new Legs(expectedLegs);
    this.maxLegs = maxLegs;
    z[S] = p.s0();
    p.start(z);
    restart(z, z[E_S] > 0 || p.s0() > p.m() ? 1 : -1);
  }

  /** Starts again from a state, with the target seen (1) or the mask (-1). */
  void restart(double[] state, int newSeen) {
    System.arraycopy(state, 0, z, 0, Region.SIZE);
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
    double ramp = -seen * p.gamma();
    double lengthMs = 0;
    while (legs.count() < maxLegs) {
      legs.begin(z, timeMs, region, ramp);
      Crossing.End end = crossing.cross(flows.in(region), region, seen, ramp, horizonMs - timeMs);
      legs.end(crossing.elapsedMs());
      timeMs += crossing.elapsedMs();
      lengthMs += crossing.elapsedMs();
      if (timeMs > horizonMs || end == Crossing.End.HORIZON) {
        return Outcome.HORIZON;
      }
      if (end == Crossing.End.SWITCH) {
        return turn(lengthMs);
      }
      if (end == Crossing.End.DIVERGED || end == Crossing.End.EXHAUSTED) {
        return end == Crossing.End.DIVERGED ? Outcome.DIVERGED : Outcome.EXHAUSTED;
      }
      region ^= end == Crossing.End.MASK_DRIVE ? Flows.MASK_ACTIVE : Flows.TARGET_ACTIVE;
      switchesWithBothActive = 0;
    }
    return Outcome.EXHAUSTED;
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
