package org.rivalry.engine.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.common.Progress;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Range;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.StateChecks;

/** Follows a model by adaptive steps, from each report or edge to the next. */
final class Integration {
  /** Switches at a hundred a second, and ever faster, are no percepts. */
  static final double FUSED_CYCLE_MS = 20;

  private final Protocol protocol;
  private final List<Segment> segments = new ArrayList<>();
  private final int maxEvaluations;
  private int evaluations;
  private Snapshot now;

  /** A change of the lead's sign in an earlier segment, which has yet to pass the dead band. */
  private Optional<Snapshot> crossing = Optional.empty();

  private Trial.Ending ending = Trial.Ending.COMPLETED;

  Integration(Protocol protocol, Snapshot start, int maxEvaluations) {
    this.protocol = protocol;
    this.maxEvaluations = maxEvaluations;
    now = start;
  }

  static Integration fromStart(Protocol protocol, int maxEvaluations) {
    return new Integration(protocol, protocol.start(), maxEvaluations);
  }

  Snapshot now() {
    return now;
  }

  int evaluations() {
    return evaluations;
  }

  /** Goes to the next report or edge. False if a time comes first, or the trial cannot go on. */
  boolean toEvent(double untilMs, Progress progress) {
    while (ending == Trial.Ending.COMPLETED) {
      progress.stopIfCancelled();
      progress.reached(now.timeMs() / untilMs);
      Segment segment =
          new Segment(
              protocol.inForce(),
              protocol.input(),
              now,
              protocol.watched(),
              protocol.isPresentation());
      segments.add(segment);
      double stopMs = Math.min(untilMs, protocol.dueMs());
      Segment.Result result =
          segment.run(stopMs, Math.max(1, maxEvaluations - evaluations), progress);
      evaluations += result.evaluations();
      protocol.addLead(result.leadIntegral());
      now = result.last();
      Snapshot dated = now;
      if (result.end() == Segment.End.SWITCH) {
        dated = dated(now, segment);
        protocol.switchAt(dated.timeMs(), dated.stimulus());
        ending = endingAfter(protocol.switches());
      } else if (result.end() == Segment.End.TIME) {
        now = new Snapshot(stopMs, now.stimulus(), now.state());
        dated = now;
        if (protocol.dueMs() > untilMs) {
          return false;
        }
      } else {
        ending =
            result.end() == Segment.End.DIVERGED ? Trial.Ending.DIVERGED : Trial.Ending.CUT_SHORT;
      }
      crossing = result.crossing().map(each -> dated(each, segment));
      if (protocol.dueMs() <= now.timeMs()) {
        meetEvents(dated.stimulus());
        return ending == Trial.Ending.COMPLETED;
      }
    }
    return false;
  }

  /** A lead that was across zero from a segment's start crossed it in an earlier one. */
  private Snapshot dated(Snapshot found, Segment segment) {
    return found == segment.start() ? crossing.orElse(found) : found;
  }

  private void meetEvents(double threshold) {
    if (protocol.reportDueMs() <= now.timeMs()) {
      protocol.reportAt(protocol.reportDueMs(), threshold);
    }
    if (protocol.edgeMs() <= now.timeMs()) {
      now =
          new Snapshot(now.timeMs(), protocol.crossEdge(now.timeMs(), now.stimulus()), now.state());
    }
  }

  /** The trial so far. */
  Trial trial() {
    return protocol.end(ending, now.timeMs(), this::states);
  }

  private Trial.Ending endingAfter(List<Switch> switches) {
    if (protocol.setup().isAutonomous() && (accelerates(switches) || chatters(switches))) {
      return Trial.Ending.FUSED;
    }
    return switches.size() < Trial.MAX_SWITCHES ? Trial.Ending.COMPLETED : Trial.Ending.CUT_SHORT;
  }

  private static boolean accelerates(List<Switch> switches) {
    return switches.size() > 12
        && cycleMs(switches, 0) < FUSED_CYCLE_MS
        && IntStream.range(0, 8)
            .allMatch(back -> cycleMs(switches, back) < (1 - 1e-4) * cycleMs(switches, back + 2));
  }

  /** A lead that slides along a jump changes sign in every few steps. */
  private boolean chatters(List<Switch> switches) {
    Dynamics dynamics = protocol.setup().dynamics();
    return !dynamics.isContinuous() && StateChecks.chatters(switches, dynamics::stepMs);
  }

  private static double cycleMs(List<Switch> switches, int back) {
    return periodMs(switches, back) + periodMs(switches, back + 1);
  }

  /** The length of the period that ended so many switches before the last. */
  static double periodMs(List<Switch> switches, int back) {
    int end = switches.size() - 1 - back;
    return switches.get(end).timeMs() - switches.get(end - 1).timeMs();
  }

  /** Integrates again from the start of each segment. */
  private List<Snapshot> states(double[] timesMs) {
    double[] within = Arrays.stream(timesMs).map(new Range(0, now.timeMs())::clamp).toArray();
    List<Snapshot> snapshots = new ArrayList<>(timesMs.length);
    for (int i = 0; i < segments.size(); i++) {
      double nextMs =
          i + 1 < segments.size() ? segments.get(i + 1).start().timeMs() : Double.POSITIVE_INFINITY;
      int to = snapshots.size();
      while (to < within.length && within[to] < nextMs) {
        to++;
      }
      if (to > snapshots.size()) {
        snapshots.addAll(segments.get(i).at(Arrays.copyOfRange(within, snapshots.size(), to)));
      }
    }
    return snapshots;
  }
}
