package org.rivalry.engine.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.common.Progress;
import org.rivalry.engine.Range;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.Protocol;

/** Follows a smooth model from report to report. */
final class Integration {
  /** Switches at a hundred a second, and ever faster, are no percepts. */
  static final double FUSED_CYCLE_MS = 20;

  private final Protocol protocol;
  private final List<Segment> segments = new ArrayList<>();
  private final int maxEvaluations;
  private int evaluations;
  private Snapshot now;
  private Trial.Ending ending = Trial.Ending.COMPLETED;

  Integration(Protocol protocol, Snapshot start, int maxEvaluations) {
    this.protocol = protocol;
    this.maxEvaluations = maxEvaluations;
    now = start;
  }

  static Integration fromStart(Protocol protocol, int maxEvaluations) {
    Snapshot start = new Snapshot(0, protocol.start().stimulus(), protocol.start().state());
    return new Integration(protocol, start, maxEvaluations);
  }

  Snapshot now() {
    return now;
  }

  int evaluations() {
    return evaluations;
  }

  /** Goes to the next report. False if a time comes first, or the trial cannot go on. */
  boolean toReport(double untilMs, Progress progress) {
    while (ending == Trial.Ending.COMPLETED) {
      progress.stopIfCancelled();
      progress.reached(now.timeMs() / untilMs);
      Segment segment = new Segment(protocol.setup(), protocol.ramp(), now, protocol.seen());
      segments.add(segment);
      Segment.Result result =
          segment.run(
              Math.min(untilMs, protocol.dueMs()),
              Math.max(1, maxEvaluations - evaluations),
              progress);
      evaluations += result.evaluations();
      now = result.last();
      boolean onTime = result.end() == Segment.End.TIME;
      if (result.end() == Segment.End.SWITCH) {
        protocol.switchAt(now.timeMs(), now.stimulus());
        ending = endingAfter(protocol.switches());
      } else if (!onTime) {
        ending =
            result.end() == Segment.End.DIVERGED ? Trial.Ending.DIVERGED : Trial.Ending.CUT_SHORT;
      } else if (protocol.dueMs() > untilMs) {
        now = new Snapshot(untilMs, now.stimulus(), now.state());
        return false;
      }
      if (onTime || protocol.dueMs() <= now.timeMs()) {
        protocol.reportAt(now.timeMs(), now.stimulus());
        return ending == Trial.Ending.COMPLETED;
      }
    }
    return false;
  }

  /** The trial so far. */
  Trial trial() {
    return protocol.end(ending, now.timeMs(), this::states);
  }

  private static Trial.Ending endingAfter(List<Switch> switches) {
    if (switches.size() > 12
        && cycleMs(switches, 0) < FUSED_CYCLE_MS
        && IntStream.range(0, 8)
            .allMatch(back -> cycleMs(switches, back) < (1 - 1e-4) * cycleMs(switches, back + 2))) {
      return Trial.Ending.FUSED;
    }
    return switches.size() < Trial.MAX_SWITCHES ? Trial.Ending.COMPLETED : Trial.Ending.CUT_SHORT;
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
