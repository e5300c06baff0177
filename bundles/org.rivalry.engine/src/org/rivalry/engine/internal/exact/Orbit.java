package org.rivalry.engine.internal.exact;

import static org.rivalry.engine.internal.exact.Region.S;
import static org.rivalry.engine.minimal.MinimalEquations.E_M;
import static org.rivalry.engine.minimal.MinimalEquations.E_S;
import static org.rivalry.engine.minimal.MinimalEquations.H_M;
import static org.rivalry.engine.minimal.MinimalEquations.H_S;

import java.util.HashMap;
import java.util.Map;
import org.rivalry.engine.Population;
import org.rivalry.engine.Setup;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.TargetInput;

/** Follows the model from report to report, and from edge to edge of the schedule. */
final class Orbit {
  /** What a search for the next report came to. */
  enum Stop {
    REPORT,
    EDGE,
    HORIZON,
    FUSED,
    DIVERGED,
    EXHAUSTED
  }

  /** Rates this close, relative to their size, are equal. */
  private static final double EQUAL = 1e-9;

  private final Protocol protocol;
  private final double[] z = new double[Region.SIZE];

  /** For the setup's own values, and for each phase that has been entered with others. */
  private final Crossing plain;

  private final Map<Integer, Crossing> ofPhases = new HashMap<>();

  private final OrbitSegments segments;
  private final int maxSegments;
  private Crossing crossing;
  private MinimalEquations p;
  private int region;
  private double timeMs;
  private double reportedPeriodMs;

  /** The state at the last switch, and the segment that ended there. */
  private final double[] switchState = new double[Region.SIZE];

  private int switchSegment = -1;
  private double sinceSwitchMs;
  private double periodMs;
  private double earlierPeriodMs;
  private int switchesWithBothActive;
  private boolean shrinking;

  /** An orbit at the start of a trial. */
  Orbit(Flows flows, Protocol protocol, int expectedSegments, int maxSegments) {
    this.protocol = protocol;
    plain = new Crossing(flows, z);
    crossing = plain;
    p = flows.equations();
    this.segments = new OrbitSegments(expectedSegments);
    this.maxSegments = maxSegments;
    System.arraycopy(protocol.start().state(), 0, z, 0, S);
    z[S] = protocol.start().stimulus();
    enterPhase();
    findRegion();
  }

  /** Starts again from the state at a breakthrough, and goes to its report. */
  Stop restart(double[] state, double horizonMs) {
    System.arraycopy(state, 0, z, 0, Region.SIZE);
    z[S] = protocol.input().limits().clamp(z[S]);
    findRegion();
    switchesWithBothActive = 0;
    sinceSwitchMs = 0;
    timeMs = 0;
    segments.dropFirst(segments.count());
    switchSegment = -1;
    protocol.startWith(-1, 0, z[S]);
    protocol.switchAt(0, z[S]);
    return protocol.dueMs() > 0 ? toReport(horizonMs) : report(0);
  }

  private void enterPhase() {
    Setup inForce = protocol.inForce();
    crossing =
        inForce == protocol.setup()
            ? plain
            : ofPhases.computeIfAbsent(
                protocol.phase(),
                absent -> new Crossing(plain.flows().with(MinimalEquations.of(inForce)), z));
    p = crossing.flows().equations();
  }

  private void crossEdge() {
    double before = z[S];
    Crossing was = crossing;
    z[S] = protocol.crossEdge(timeMs, before);
    enterPhase();
    if (z[S] != before || crossing != was) {
      findRegion();
    }
  }

  private void findRegion() {
    region =
        (p.drive(Population.MASK, z, z[S]) > 0 ? Flows.MASK_ACTIVE : 0)
            | (p.drive(Population.TARGET, z, z[S]) > 0 ? Flows.TARGET_ACTIVE : 0);
  }

  /** Makes this report time zero, and drops the segments before its switch. */
  void forgetPast() {
    timeMs = 0;
    segments.dropFirst(switchSegment + 1);
    switchSegment = -1;
  }

  double[] switchState() {
    return switchState.clone();
  }

  /** The segment that ended at the last switch, or -1 if that is forgotten. */
  int switchSegment() {
    return switchSegment;
  }

  double timeMs() {
    return timeMs;
  }

  /** The time from the report before the last to the last. */
  double reportedPeriodMs() {
    return reportedPeriodMs;
  }

  OrbitSegments segments() {
    return segments;
  }

  long steps() {
    return ofPhases.isEmpty()
        ? plain.steps()
        : plain.steps() + ofPhases.values().stream().mapToLong(Crossing::steps).sum();
  }

  /** Whether the target of an autonomous schedule moves. */
  boolean isRamped() {
    return protocol.input().slope() != 0;
  }

  /** Whether both populations are active at one rate. */
  boolean hasEqualRates() {
    return region == Flows.BOTH_ACTIVE && Math.abs(p.lead(z)) <= EQUAL * z[E_S];
  }

  /** Whether there is no winner, and the periods get shorter with both populations active. */
  boolean isFusing() {
    return !p.winnerTakesAll() && shrinking && switchesWithBothActive > 4;
  }

  /** Goes to the next report or edge, or at least to the horizon. */
  Stop toReport(double horizonMs) {
    double lengthMs = 0;
    while (segments.count() < maxSegments + 4 * protocol.timedEdges()) {
      Crossing.End end = runSegment(horizonMs - timeMs);
      double segmentMs = segments.lengthMs(segments.count() - 1);
      timeMs += segmentMs;
      lengthMs += segmentMs;
      sinceSwitchMs += segmentMs;
      if (end == Crossing.End.DUE) {
        timeMs = protocol.dueMs();
      }
      if (timeMs > horizonMs || end == Crossing.End.HORIZON) {
        timeMs = Math.max(timeMs, horizonMs);
        return Stop.HORIZON;
      }
      if (end == Crossing.End.DIVERGED || end == Crossing.End.EXHAUSTED) {
        return end == Crossing.End.DIVERGED ? Stop.DIVERGED : Stop.EXHAUSTED;
      }
      if (end == Crossing.End.SWITCH) {
        noteSwitch();
        if (isFused()) {
          return Stop.FUSED;
        }
        protocol.switchAt(timeMs, z[S]);
      } else if (end != Crossing.End.DUE) {
        region ^= driveChangedAt(end);
        switchesWithBothActive = 0;
      }
      if (protocol.reportDueMs() <= timeMs) {
        return report(lengthMs);
      }
      if (protocol.edgeMs() <= timeMs) {
        crossEdge();
        return Stop.EDGE;
      }
    }
    return Stop.EXHAUSTED;
  }

  private static int driveChangedAt(Crossing.End end) {
    return switch (end) {
      case MASK_DRIVE -> Flows.MASK_ACTIVE;
      case TARGET_DRIVE -> Flows.TARGET_ACTIVE;
      default -> 0;
    };
  }

  private Crossing.End runSegment(double horizonMs) {
    TargetInput input = protocol.input();
    segments.begin(z, timeMs, protocol.phase(), region, input.slopeAt(z[S]));
    if (protocol.timedEdges() > 0
        && protocol.watched() * p.lead(z) < -EQUAL * crossing.flows().scale()) {
      // The percept changed while nobody reported it.
      segments.end(0);
      return Crossing.End.SWITCH;
    }
    Crossing.End end = cross(input, horizonMs);
    if (protocol.isPresentation()) {
      int last = segments.count() - 1;
      protocol.addLead(
          crossing
              .flows()
              .leadIntegral(region, segments.startState(last), z, segments.lengthMs(last)));
    }
    return end;
  }

  private Crossing.End cross(TargetInput input, double horizonMs) {
    double slope = input.slopeAt(z[S]);
    double toLimitMs = input.msToLimit(z[S]);
    double toTurnMs = Math.min(toLimitMs, protocol.dueMs() - timeMs);
    Crossing.End end =
        crossing.cross(region, protocol.watched(), slope, Math.min(horizonMs, toTurnMs));
    if (crossing.elapsedMs() < toTurnMs) {
      segments.end(crossing.elapsedMs());
      return end;
    }
    if (crossing.elapsedMs() > toTurnMs) {
      // It ran past a limit, a report or an edge, with no sign change before: go back to that
      // moment.
      System.arraycopy(segments.startState(segments.count() - 1), 0, z, 0, Region.SIZE);
      crossing.flows().in(region).advance(z, 1, slope, toTurnMs);
    }
    segments.end(toTurnMs);
    if (toTurnMs < toLimitMs) {
      return Crossing.End.DUE;
    }
    z[S] = input.limit();
    return Crossing.End.CONTRAST_LIMIT;
  }

  private void noteSwitch() {
    System.arraycopy(z, 0, switchState, 0, Region.SIZE);
    switchSegment = segments.count() - 1;
    shrinking = sinceSwitchMs < earlierPeriodMs;
    earlierPeriodMs = periodMs;
    periodMs = sinceSwitchMs;
    sinceSwitchMs = 0;
    switchesWithBothActive = region == Flows.BOTH_ACTIVE ? switchesWithBothActive + 1 : 0;
  }

  private Stop report(double lengthMs) {
    reportedPeriodMs = lengthMs;
    protocol.reportAt(timeMs, z[S]);
    if (protocol.edgeMs() <= timeMs) {
      crossEdge();
    }
    return Stop.REPORT;
  }

  /**
   * With no winner, the ramp holds the two rates together and the switches come ever faster,
   * without end. That is under way once a whole cycle is shorter than the rates' own time constant,
   * and adaptation moves the balance more slowly than the ramp can follow.
   */
  private boolean isFused() {
    if (!isFusing() || periodMs + earlierPeriodMs >= p.tauE() || !protocol.setup().isAutonomous()) {
      return false;
    }
    double drift = (p.gS() * (z[E_S] - z[H_S]) - p.gM() * (z[E_M] - z[H_M])) / p.tauH();
    return drift > protocol.inputAfter(1).slope() && drift < protocol.inputAfter(-1).slope();
  }
}
