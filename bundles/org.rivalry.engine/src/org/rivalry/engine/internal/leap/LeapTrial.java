package org.rivalry.engine.internal.leap;

import java.util.List;
import java.util.function.Consumer;
import org.rivalry.common.Progress;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.Noise;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.StateChecks;
import org.rivalry.engine.solving.TargetInput;

/**
 * One trial by leaps, from event to event. A switch or a report falls within a small step and is
 * dated there; the stimulus is then put right at the step's end. The step before a timed edge is
 * shortened to end there.
 */
final class LeapTrial {
  /** Small steps between checks for cancelling and divergence. */
  private static final int BLOCK = 1 << 16;

  /** Rates that have not parted by then are not waiting for a first winner. */
  private static final double LONGEST_START_MS = 1000;

  /** After this many of its time constants, under 1% of a rate's transient is left. */
  private static final double SETTLING = 5;

  /** An edge this near has been reached, but for rounding. */
  private static final double REACHED_MS = 1e-7;

  /** The target's input from a time on, when it was {@code stimulus}. */
  record Turn(double timeMs, double stimulus, TargetInput input) {
    double stimulusAt(double laterMs) {
      return input.after(stimulus, timeMs, laterMs - timeMs);
    }
  }

  private final Protocol protocol;

  /** One for each phase. */
  private final List<LeapTable> tables;

  private final double durationMs;

  /** Whether the two rates still rise from rest together, so that a crossing is no switch. */
  private boolean rising;

  private LeapStepper stepper;
  private Turn turn;

  /**
   * A leap is checked only at its ends, so none is taken until the rates have followed a jump of
   * the inputs.
   */
  private double settledMs;

  private Consumer<Turn> turnListener = each -> {};
  private double endMs;

  LeapTrial(List<LeapTable> tables, Protocol protocol, Noise noise, double durationMs) {
    this.protocol = protocol;
    this.tables = tables;
    this.durationMs = durationMs;
    stepper =
        new LeapStepper(
            tables.get(protocol.phase()), protocol.start().state(), protocol.seen(), noise, 0);
    rising = protocol.setup().yields() != Schedule.Yield.WAIT;
    turn = new Turn(0, protocol.start().stimulus(), protocol.input());
  }

  double endMs() {
    return endMs;
  }

  /** Runs to the trial's end. */
  Trial.Ending run(Progress progress) {
    for (int round = 0; endMs < durationMs && !protocol.isComplete(); round++) {
      if (round % 256 == 0) {
        progress.stopIfCancelled();
        progress.reached(endMs / durationMs);
      }
      long until = nextStop();
      do {
        stepper.step(until);
      } while (stepper.steps() < until && !stepper.isOvertaken());
      if (!StateChecks.isBounded(stepper.state())) {
        return Trial.Ending.DIVERGED;
      }
      meetEvents();
      if (protocol.switches().size() >= Trial.MAX_SWITCHES) {
        return Trial.Ending.CUT_SHORT;
      }
    }
    return Trial.Ending.COMPLETED;
  }

  /** Takes the very steps of {@link #run}, and shows each to a sampler until that has enough. */
  void replay(PathSampler sampler) {
    turnListener = sampler::turn;
    sampler.turn(turn);
    while (!sampler.isDone()) {
      long until = nextStop();
      do {
        long before = stepper.steps();
        stepper.step(until);
        sampler.reach(stepper, (int) (stepper.steps() - before));
      } while (stepper.steps() < until && !stepper.isOvertaken());
      meetEvents();
    }
  }

  /** Sets the steps and the input, and returns the step in which they may next change. */
  private long nextStop() {
    double nowMs = stepper.timeMs();
    double edgeMs = protocol.edgeMs();
    LeapTable table = tables.get(protocol.phase());
    if (edgeMs - nowMs < table.stepMs()) {
      table = table.withoutLeaps(edgeMs - nowMs);
    }
    if (table != stepper.table()) {
      stepper = stepper.with(table);
    }
    double stimulus = turn.stimulusAt(nowMs);
    stepper.follow(stimulus, turn.input().slopeAt(stimulus));
    double stopMs = Math.min(protocol.reportDueMs(), nowMs + turn.input().msToLimit(stimulus));
    double stop =
        Math.min(Math.ceil(stepper.stepsAt(Math.min(stopMs, durationMs))), stepper.stepsAt(edgeMs));
    long steps = stepper.steps();
    // A leap does not know the lead between its ends, which a presentation averages.
    return rising || protocol.isPresentation() || nowMs < settledMs
        ? steps + 1
        : Math.max(steps + 1, Math.min(steps + BLOCK, (long) stop));
  }

  private void meetEvents() {
    double nowMs = Math.min(stepper.timeMs(), durationMs);
    endMs = nowMs;
    if (protocol.isPresentation()) {
      protocol.addLead(stepper.leadIntegral());
    }
    if (stepper.isOvertaken()) {
      double switchMs = stepper.swap();
      meetDueBy(Math.min(switchMs, nowMs));
      if (rising && protocol.watched() != 0) {
        turnAt(switchMs, protocol.startWith(stepper.winner(), switchMs, turn.stimulusAt(switchMs)));
      } else if (switchMs <= nowMs) {
        noticeSwitch(switchMs);
      }
    }
    while (protocol.dueMs() <= nowMs + REACHED_MS && !protocol.isComplete()) {
      meetDueBy(nowMs + REACHED_MS);
      // The percept may have changed while nobody reported it.
      if (nowMs < durationMs) {
        noticeSwitch(nowMs);
      }
    }
    rising &= !stepper.hasWinner() && nowMs < LONGEST_START_MS && protocol.timedEdges() == 0;
  }

  private void noticeSwitch(double timeMs) {
    if (protocol.watched() == -stepper.winner() && !protocol.isComplete()) {
      protocol.switchAt(timeMs, turn.stimulusAt(timeMs));
    }
  }

  private void meetDueBy(double timeMs) {
    for (double dueMs = protocol.dueMs();
        dueMs <= timeMs && !protocol.isComplete();
        dueMs = protocol.dueMs()) {
      double stimulus = turn.stimulusAt(dueMs);
      if (protocol.reportDueMs() == dueMs) {
        protocol.reportAt(dueMs, stimulus);
      }
      if (protocol.edgeMs() <= dueMs) {
        LeapTable before = tables.get(protocol.phase());
        turnAt(dueMs, protocol.crossEdge(dueMs, stimulus));
        LeapTable after = tables.get(protocol.phase());
        if (after != before || turn.stimulus() != stimulus) {
          settledMs = dueMs + SETTLING * after.p().tauE() / (1 - after.p().epsilon());
        }
      }
      endMs = protocol.isComplete() ? dueMs : endMs;
    }
  }

  private void turnAt(double timeMs, double stimulus) {
    turn = new Turn(timeMs, stimulus, protocol.input());
    turnListener.accept(turn);
  }
}
