package org.rivalry.engine.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.solving.StateChecks;
import org.rivalry.engine.solving.TargetInput;

/**
 * A stretch with no switch, report or edge within, integrated on its own clock.
 *
 * @param watched the sign that the lead must lose for a switch; 0 if none is looked for
 * @param averages whether the lead's integral is wanted
 */
record Segment(Setup setup, TargetInput input, Snapshot start, int watched, boolean averages) {
  /** The outer nodes of three-point Gauss-Legendre quadrature on [0, 1] lie this far from 1/2. */
  private static final double GAUSS_NODE = Math.sqrt(0.15);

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

  /**
   * The end of a segment, and the evaluations of the equations that it took.
   *
   * @param crossing where the lead changed sign, if it has yet to pass the dead band
   */
  record Result(
      End end, Snapshot last, int evaluations, double leadIntegral, Optional<Snapshot> crossing) {}

  /** Integrates to the next switch, or to a time. */
  Result run(double untilMs, int maxEvaluations, Progress progress) {
    double lengthMs = untilMs - start.timeMs();
    if (lengthMs < SHORTEST_MS) {
      return new Result(End.TIME, snapshot(lengthMs, start.state()), 0, 0, Optional.empty());
    }
    Integrator steps = steps();
    LeadWatch watch = new LeadWatch(steps);
    if (start.timeMs() > 0 && watch.margin < -watch.band) {
      // The percept changed while nobody reported it, or with the phase's values.
      return new Result(End.SWITCH, start, steps.evaluations(), 0, Optional.empty());
    }
    double leadIntegral = 0;
    for (int count = 1; steps.toMs() < lengthMs; count++) {
      if (count % 64 == 0) {
        progress.stopIfCancelled();
      }
      int used = steps.evaluations();
      boolean hopeless =
          used > TRIAL_EVALUATIONS && steps.toMs() < lengthMs * used / maxEvaluations / 2;
      if (used > maxEvaluations || hopeless) {
        return end(End.TOO_STIFF, steps, steps.toMs());
      }
      if (!steps.step(lengthMs)) {
        // A solution that is infinite after a finite time outruns the least step while still small.
        boolean explodes =
            steps.toMs() > 0
                && steps.outwardSpeed() > RUNAWAY_PER_MS * (1 + StateChecks.size(start.state()));
        return end(explodes ? End.DIVERGED : End.TOO_STIFF, steps, steps.toMs());
      }
      if (watch.seesSwitch()) {
        return new Result(End.SWITCH, watch.crossing, steps.evaluations(), 0, Optional.empty());
      }
      leadIntegral += leadIntegral(steps);
      if (isHuge(steps, steps.toMs())) {
        return end(End.DIVERGED, steps, first(steps.fromMs(), steps.toMs(), t -> isHuge(steps, t)));
      }
    }
    return new Result(
        End.TIME,
        snapshot(lengthMs, steps.at(lengthMs)),
        steps.evaluations(),
        leadIntegral,
        watch.margin < 0 ? Optional.of(watch.crossing) : Optional.empty());
  }

  /**
   * Over the last step, by a rule that is exact for the interpolant if the lead is linear in the
   * state.
   */
  private double leadIntegral(Integrator steps) {
    if (!averages) {
      return 0;
    }
    double stepMs = steps.toMs() - steps.fromMs();
    double sum = 0;
    for (int node = -1; node <= 1; node++) {
      double[] state = steps.at(steps.fromMs() + stepMs * (0.5 + node * GAUSS_NODE));
      sum += (node == 0 ? 8 : 5) * StateChecks.lead(setup, state);
    }
    return stepMs * sum / 18;
  }

  /** The states at rising times within the segment. */
  List<Snapshot> at(double[] timesMs) {
    List<Snapshot> snapshots = new ArrayList<>(timesMs.length);
    Integrator steps = steps();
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

  private Integrator steps() {
    return new Integrator(setup, input, start);
  }

  private Result end(End end, Integrator steps, double elapsedMs) {
    return new Result(
        end, snapshot(elapsedMs, steps.at(elapsedMs)), steps.evaluations(), 0, Optional.empty());
  }

  private Snapshot snapshot(double elapsedMs, double[] state) {
    return new Snapshot(
        start.timeMs() + elapsedMs,
        input.after(start.stimulus(), start.timeMs(), elapsedMs),
        state.clone());
  }

  private static boolean isHuge(Integrator steps, double timeMs) {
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
    private final Integrator steps;
    private final double slack = SLACK * StateChecks.size(start.state()) + Double.MIN_NORMAL;
    private final double band = setup.dynamics().deadBand();
    private double margin;

    /**
     * Where the lead last changed sign, to which a trial goes back once the dead band is passed.
     */
    private Snapshot crossing = start;

    LeadWatch(Integrator steps) {
      this.steps = steps;
      margin = marginAt(0);
    }

    boolean seesSwitch() {
      if (watched == 0) {
        return false;
      }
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
      return watched * StateChecks.lead(setup, steps.at(timeMs)) + slack;
    }
  }
}
