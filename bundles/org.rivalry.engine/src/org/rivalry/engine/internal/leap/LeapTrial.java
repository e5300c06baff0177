package org.rivalry.engine.internal.leap;

import org.rivalry.common.Progress;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.Noise;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.StateChecks;

/**
 * One trial by leaps, from event to event. A switch or a report falls within a small step and is
 * dated there; the stimulus is then put right at the step's end.
 */
final class LeapTrial {
  /** Small steps between checks for cancelling and divergence. */
  private static final int BURST = 1 << 16;

  /** Rates that have not parted by then are not waiting for a first winner. */
  private static final double LONGEST_START_MS = 1000;

  private final Protocol protocol;
  private final LeapStepper stepper;
  private final double stepMs;
  private final double durationMs;

  /** Whether the two rates still rise from rest together, so that a crossing is no switch. */
  private boolean rising;

  /** When the ramp last turned, and the stimulus then. */
  private double turnMs;

  private double turnStimulus;
  private double endMs;

  LeapTrial(Ladder ladder, Protocol protocol, Noise noise, double durationMs) {
    this.protocol = protocol;
    this.durationMs = durationMs;
    stepMs = ladder.stepMs();
    stepper = new LeapStepper(ladder, protocol.start().state(), protocol.seen(), noise);
    rising = !protocol.setup().paradigm().endsAtBreakthrough();
    turnStimulus = protocol.start().stimulus();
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
    while (!sampler.isDone()) {
      long until = nextStop();
      do {
        stepper.step(until);
        sampler.reach(stepper.steps(), stepper.state(), stepper.stimulus());
      } while (stepper.steps() < until && !stepper.isOvertaken());
      meetEvents();
    }
  }

  /** Sets the ramp, and returns the step in which it may next change. */
  private long nextStop() {
    double nowMs = stepper.timeMs();
    double stimulus = stimulusAt(nowMs);
    stepper.follow(stimulus, protocol.ramp().slopeAt(stimulus));
    double stopMs = Math.min(protocol.dueMs(), nowMs + protocol.ramp().msToLimit(stimulus));
    double stop = Math.ceil(Math.min(stopMs, durationMs) / stepMs);
    long steps = stepper.steps();
    return rising ? steps + 1 : Math.max(steps + 1, Math.min(steps + BURST, (long) stop));
  }

  private void meetEvents() {
    double nowMs = Math.min(stepper.timeMs(), durationMs);
    endMs = nowMs;
    if (stepper.isOvertaken()) {
      double switchMs = stepper.swap();
      reportIfDueBy(Math.min(switchMs, nowMs));
      if (rising) {
        turnAt(switchMs);
        protocol.startWith(-protocol.seen());
      } else if (switchMs <= nowMs && !protocol.isComplete()) {
        protocol.switchAt(switchMs, stimulusAt(switchMs));
      }
    }
    reportIfDueBy(nowMs);
    rising &= !stepper.hasWinner() && nowMs < LONGEST_START_MS;
  }

  private void reportIfDueBy(double timeMs) {
    if (protocol.dueMs() <= timeMs) {
      turnAt(protocol.dueMs());
      protocol.reportAt(turnMs, turnStimulus);
      endMs = protocol.isComplete() ? turnMs : endMs;
    }
  }

  private void turnAt(double timeMs) {
    turnStimulus = stimulusAt(timeMs);
    turnMs = timeMs;
  }

  private double stimulusAt(double timeMs) {
    return protocol.ramp().after(turnStimulus, timeMs - turnMs);
  }
}
