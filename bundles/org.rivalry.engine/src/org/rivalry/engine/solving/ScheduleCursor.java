package org.rivalry.engine.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Presentation;
import org.rivalry.engine.Range;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Target;
import org.rivalry.engine.Trial;

/** Where one trial is in its schedule, and the phases and presentations that lie behind it. */
final class ScheduleCursor {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Times this close differ by the rounding in a sum of durations. */
  private static final double SAME_MS = 1e-6;

  private final Setup setup;
  private final Schedule schedule;
  private final Range limits;
  private final List<Trial.Span> spans = new ArrayList<>();
  private final List<Presentation> presentations = new ArrayList<>();

  private int index;
  private Phase phase;
  private Setup inForce;
  private double startMs;
  private double startStimulus;
  private double endMs;

  private double overMs = NEVER;
  private boolean records = true;
  private double leadIntegral;
  private int timedEdges;

  /** The target's present piece, which ends at a time since the phase began. */
  private TargetInput input;

  private double pieceEndMs;

  /** It stands before the first phase, until {@link #begin}. */
  ScheduleCursor(Setup setup, Range limits) {
    this.setup = setup;
    this.limits = limits;
    schedule = setup.schedule();
    index = -1;
    phase = schedule.phases().get(0);
    inForce = setup;
    input = new TargetInput(0, limits, null);
  }

  /** One that goes on in the same way, and keeps no record of its phases. */
  ScheduleCursor copy() {
    ScheduleCursor copy = new ScheduleCursor(setup, limits);
    copy.index = index;
    copy.phase = phase;
    copy.inForce = inForce;
    copy.startMs = startMs;
    copy.startStimulus = startStimulus;
    copy.endMs = endMs;

    copy.overMs = overMs;
    copy.records = false;
    copy.timedEdges = timedEdges;
    copy.input = input;
    copy.pieceEndMs = pieceEndMs;
    return copy;
  }

  Range limits() {
    return limits;
  }

  int index() {
    return index;
  }

  Phase phase() {
    return phase;
  }

  Setup inForce() {
    return inForce;
  }

  TargetInput input() {
    return input;
  }

  boolean isOver() {
    return overMs < NEVER;
  }

  double overMs() {
    return overMs;
  }

  int timedEdges() {
    return timedEdges;
  }

  List<Presentation> presentations() {
    return presentations;
  }

  double edgeMs() {
    double pieceMs = startMs + pieceEndMs;
    return isOver() ? NEVER : pieceMs < endMs ? pieceMs : endMs;
  }

  void addLead(double integral) {
    leadIntegral += integral;
  }

  /**
   * Goes to the phase with which a trial begins after this report, and returns the target's input.
   */
  double begin(int reported, double timeMs, double stimulus) {
    int first = schedule.after(-1, reported);
    if (first < 0 && index < 0) {
      throw new BadInputException(
          "",
          "Under the paradigm '"
              + setup.paradigm().id()
              + "' a trial ends before it begins: the "
              + (reported > 0 ? "target" : "mask")
              + " is seen at the start, so every phase is skipped.",
          "Check each phase's duration and until, and the inputs at the start.");
    }
    if (first < 0 || first == index) {
      return stimulus;
    }
    if (index >= 0) {
      leave(timeMs);
    }
    return enter(first, timeMs, stimulus);
  }

  /** Ends the phase at the time of a report, if it waits for that one. */
  void report(int reported, double timeMs) {
    if (phase.endsAt(reported)) {
      endMs = Math.min(endMs, timeMs);
    }
  }

  /** Passes the next edge, and returns the target's input after it. */
  double crossEdge(int reported, double timeMs, double stimulus) {
    if (!phase.endsAt(reported) && ++timedEdges > Schedule.MAX_EDGES) {
      throw new BadInputException(
          "",
          String.format(
              Locale.ROOT,
              "Under the paradigm '%s' the inputs change more than %,d times in the first %s s of a trial.",
              setup.paradigm().id(),
              Schedule.MAX_EDGES,
              Numbers.forPeople(timeMs / 1000)),
          "Shorten the trial or lengthen the phases, whose durations are in ms.");
    }
    if (startMs + pieceEndMs < endMs) {
      return enterPiece(pieceEndMs);
    }
    leave(timeMs);
    int next = schedule.after(index, reported);
    overMs = next < 0 ? timeMs : NEVER;
    return next < 0 ? stimulus : enter(next, timeMs, stimulus);
  }

  /** Closes the records at the trial's end, and returns the phases up to then. */
  List<Trial.Span> spansUpTo(double lastMs) {
    if (!isOver()) {
      leave(lastMs);
    }
    presentations.removeIf(each -> each.endMs() > lastMs + SAME_MS);
    while (spans.size() > 1 && spans.get(spans.size() - 1).startMs() > lastMs - SAME_MS) {
      spans.remove(spans.size() - 1);
    }
    Trial.Span last = spans.get(spans.size() - 1);
    spans.set(spans.size() - 1, new Trial.Span(last.phase(), last.setup(), last.startMs(), lastMs));
    return Collections.unmodifiableList(spans);
  }

  private void leave(double timeMs) {
    if (records) {
      spans.add(new Trial.Span(phase, inForce, startMs, timeMs));
    }
    if (phase.observation() == Phase.Observation.ONCE && endMs <= timeMs + SAME_MS) {
      presentations.add(
          new Presentation(startMs, endMs, phase.name(), leadIntegral / phase.durationMs()));
    }
  }

  private double enter(int place, double timeMs, double stimulus) {
    index = place;
    phase = schedule.phases().get(place);
    inForce = setup.during(phase);
    startMs = timeMs;
    startStimulus = stimulus;
    endMs = timeMs + phase.durationMs();
    leadIntegral = 0;
    if (phase.target() instanceof Target.Ramp ramp && limits.contains(stimulus)) {
      // Each solver finds the contrast limit of a plain ramp itself, which spares it an edge.
      input = new TargetInput(ramp.rate(), limits, null);
      pieceEndMs = NEVER;
      return stimulus;
    }
    return enterPiece(0);
  }

  private double enterPiece(double sinceMs) {
    Target target = phase.target();
    double start = startStimulus;
    double originMs = startMs;
    Target.Piece piece = target.pieceAt(start, sinceMs, limits);
    pieceEndMs = piece.endMs();
    if (Double.isNaN(piece.slope())) {
      // A solver reads the curve at both ends, and must not see a jump that lies there.
      Range within = new Range(sinceMs + SAME_MS / 10, piece.endMs() - SAME_MS / 10);
      input =
          new TargetInput(
              0, Range.ALL, timeMs -> target.at(start, within.clamp(timeMs - originMs), limits));
    } else {
      input = new TargetInput(piece.slope(), Range.ALL, null);
    }
    return piece.value();
  }
}
