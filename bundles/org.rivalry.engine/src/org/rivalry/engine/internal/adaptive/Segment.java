package org.rivalry.engine.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.solving.Ramp;
import org.rivalry.engine.solving.StateChecks;

/** A stretch with no switch or report within, integrated on its own clock. */
record Segment(Setup setup, Ramp ramp, Snapshot start, int seen) {
  private static final double SHORTEST_MS = 1e-8;
  private static final int BISECTIONS = 44;

  /** The lead is checked this often within a step; a shorter percept can pass unnoticed. */
  private static final double CHECK_MS = 5;

  /**
   * The lead must pass zero by this share of the state, which is more than the integrator's error.
   */
  private static final double SLACK = 1e-8;

  private static final double RUNAWAY_PER_MS = 1e5;

  /** After this many evaluations, a pace that cannot reach the end within the limit is given up. */
  private static final int TRIAL_EVALUATIONS = 1 << 22;

  /** How a segment ends. */
  enum End {
    SWITCH,
    TIME,
    DIVERGED,
    TOO_STIFF
  }

  /** The end of a segment, and the evaluations of the equations that it took. */
  record Result(End end, Snapshot last, int evaluations) {}

  /** Integrates to the next switch, or to a time. */
  Result run(double untilMs, int maxEvaluations, Progress progress) {
    double lengthMs = untilMs - start.timeMs();
    if (lengthMs < SHORTEST_MS) {
      return new Result(End.TIME, snapshot(lengthMs, start.state()), 0);
    }
    RungeKutta steps = steps();
    LeadWatch watch = new LeadWatch(steps);
    for (int count = 1; steps.toMs() < lengthMs; count++) {
      if (count % 512 == 0) {
        progress.stopIfCancelled();
      }
      int used = steps.evaluations();
      boolean hopeless =
          used > TRIAL_EVALUATIONS && steps.toMs() < lengthMs * used / maxEvaluations / 2;
      if (used > maxEvaluations || hopeless || !steps.step(lengthMs)) {
        // A solution that is infinite after a finite time outruns the least step while still small.
        boolean explodes =
            steps.toMs() > 0
                && steps.speed() > RUNAWAY_PER_MS * (1 + StateChecks.size(start.state()));
        return end(explodes ? End.DIVERGED : End.TOO_STIFF, steps, steps.toMs());
      }
      if (watch.seesSwitch()) {
        return new Result(End.SWITCH, watch.crossing, steps.evaluations());
      }
      if (isHuge(steps, steps.toMs())) {
        return end(End.DIVERGED, steps, first(steps.fromMs(), steps.toMs(), t -> isHuge(steps, t)));
      }
    }
    return end(End.TIME, steps, lengthMs);
  }

  /** The states at rising times within the segment. */
  List<Snapshot> at(double[] timesMs) {
    List<Snapshot> snapshots = new ArrayList<>(timesMs.length);
    RungeKutta steps = steps();
    double lengthMs = timesMs[timesMs.length - 1] - start.timeMs();
    for (double timeMs : timesMs) {
      double elapsedMs = timeMs - start.timeMs();
      boolean moving = true;
      while (moving && steps.toMs() < elapsedMs) {
        moving = steps.step(lengthMs);
      }
      snapshots.add(snapshot(elapsedMs, steps.at(elapsedMs)));
    }
    return snapshots;
  }

  private RungeKutta steps() {
    return new RungeKutta(setup, ramp, start.stimulus(), start.state());
  }

  private Result end(End end, RungeKutta steps, double elapsedMs) {
    return new Result(end, snapshot(elapsedMs, steps.at(elapsedMs)), steps.evaluations());
  }

  private Snapshot snapshot(double elapsedMs, double[] state) {
    return new Snapshot(
        start.timeMs() + elapsedMs, ramp.after(start.stimulus(), elapsedMs), state.clone());
  }

  private static boolean isHuge(RungeKutta steps, double timeMs) {
    return StateChecks.size(steps.at(timeMs)) > StateChecks.UNBOUNDED / 10;
  }

  /** When something starts to hold that does not at one time and does at a later. */
  private static double first(double beforeMs, double afterMs, DoublePredicate holds) {
    double low = beforeMs;
    double high = afterMs;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** Looks through each step for the loss of the lead. */
  private final class LeadWatch {
    private final RungeKutta steps;
    private final double slack = SLACK * StateChecks.size(start.state()) + Double.MIN_NORMAL;
    private final double band = setup.dynamics().deadBand();
    private double margin;

    /**
     * Where the lead last changed sign, to which a trial goes back once the dead band is passed.
     */
    private Snapshot crossing = start;

    LeadWatch(RungeKutta steps) {
      this.steps = steps;
      margin = marginAt(0);
    }

    boolean seesSwitch() {
      double stepMs = steps.toMs() - steps.fromMs();
      int checks = 1 + (int) (stepMs / CHECK_MS);
      double beforeMs = steps.fromMs();
      for (int left = checks - 1; left >= 0; left--) {
        double nowMs = steps.toMs() - stepMs * left / checks;
        double before = margin;
        margin = marginAt(nowMs);
        if (before >= 0 && margin < 0) {
          double crossedMs = first(beforeMs, nowMs, t -> marginAt(t) < 0);
          crossing = snapshot(crossedMs, steps.at(crossedMs));
        }
        if (before >= -band && margin < -band) {
          return true;
        }
        beforeMs = nowMs;
      }
      return false;
    }

    private double marginAt(double timeMs) {
      return seen * StateChecks.lead(setup, steps.at(timeMs)) + slack;
    }
  }
}
