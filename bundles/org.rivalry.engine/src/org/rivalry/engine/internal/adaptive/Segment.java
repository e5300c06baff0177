package org.rivalry.engine.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.common.Progress;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.solving.Ramp;
import org.rivalry.engine.solving.StateChecks;

/**
 * A stretch with no switch or report within, integrated by Dormand and Prince's 5(4) pair on its
 * own clock.
 */
record Segment(Setup setup, Ramp ramp, Snapshot start, int seen) {
  private static final double TOLERANCE = 1e-9;
  private static final double LEAST_STEP_MS = 1e-9;
  private static final double LONGEST_STEP_MS = 1000;
  private static final double TIME_TOLERANCE_MS = 1e-8;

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
    Dynamics dynamics = setup.dynamics();
    double slack =
        SLACK * Arrays.stream(start.state()).map(Math::abs).max().orElse(0) + Double.MIN_NORMAL;
    double band = dynamics.deadBand();
    Stop switched = new Stop(x -> seen * StateChecks.lead(setup, x) + slack + band, true);
    Stop crossed = new Stop(x -> seen * StateChecks.lead(setup, x) + slack, false);
    Stop diverged = new Stop(x -> StateChecks.UNBOUNDED / 10 - StateChecks.size(x), true);
    DormandPrince54Integrator integrator = integrator();
    integrator.setMaxEvaluations(maxEvaluations);
    integrator.addEventHandler(switched, CHECK_MS, TIME_TOLERANCE_MS, 200);
    if (band > 0) {
      integrator.addEventHandler(crossed, CHECK_MS, TIME_TOLERANCE_MS, 200);
    }
    integrator.addEventHandler(diverged, Double.POSITIVE_INFINITY, 1e-3, 200);
    double[] state = start.state().clone();
    try {
      double elapsedMs = integrate(integrator, untilMs - start.timeMs(), state, progress);
      End end = diverged.happened ? End.DIVERGED : switched.happened ? End.SWITCH : End.TIME;
      // Once the lead has passed the dead band, the trial goes back to where it changed sign.
      Snapshot last = end == End.SWITCH && band > 0 ? crossed.fall : snapshot(elapsedMs, state);
      return new Result(end, last, integrator.getEvaluations());
    } catch (MathIllegalStateException | MathIllegalArgumentException e) {
      // Out of evaluations, or the step fell below its least size.
      Snapshot last = snapshot(diverged.lastMs, diverged.lastState);
      boolean explodes = diverged.lastMs > 0 && isRunningAway(last);
      return new Result(explodes ? End.DIVERGED : End.TOO_STIFF, last, integrator.getEvaluations());
    }
  }

  /** A solution that is infinite after a finite time outruns the least step while still small. */
  private boolean isRunningAway(Snapshot last) {
    double[] slopes = new double[last.state().length];
    setup.dynamics().derivatives(last.state(), last.stimulus(), slopes);
    return StateChecks.size(slopes) > RUNAWAY_PER_MS * (1 + StateChecks.size(start.state()));
  }

  /** The states at rising times within the segment. */
  List<Snapshot> at(double[] timesMs) {
    List<Snapshot> snapshots = new ArrayList<>(timesMs.length);
    DormandPrince54Integrator integrator = integrator();
    integrator.addStepHandler(new Sampler(timesMs, snapshots));
    double[] state = start.state().clone();
    integrate(integrator, timesMs[timesMs.length - 1] - start.timeMs(), state, Progress.NONE);
    while (snapshots.size() < timesMs.length) {
      snapshots.add(snapshot(timesMs[snapshots.size()] - start.timeMs(), state));
    }
    return snapshots;
  }

  private static DormandPrince54Integrator integrator() {
    return new DormandPrince54Integrator(LEAST_STEP_MS, LONGEST_STEP_MS, TOLERANCE, TOLERANCE);
  }

  private double integrate(
      DormandPrince54Integrator integrator, double lengthMs, double[] state, Progress progress) {
    return lengthMs < TIME_TOLERANCE_MS
        ? lengthMs
        : integrator.integrate(
            new Equations(progress, lengthMs / integrator.getMaxEvaluations()),
            0,
            start.state(),
            lengthMs,
            state);
  }

  private Snapshot snapshot(double elapsedMs, double[] state) {
    return new Snapshot(
        start.timeMs() + elapsedMs, ramp.after(start.stimulus(), elapsedMs), state.clone());
  }

  @NonNullByDefault({})
  private final class Equations implements FirstOrderDifferentialEquations {
    private final Progress progress;
    private final double leastMsPerCall;
    private int calls;

    Equations(Progress progress, double leastMsPerCall) {
      this.progress = progress;
      this.leastMsPerCall = leastMsPerCall;
    }

    @Override
    public int getDimension() {
      return start.state().length;
    }

    @Override
    public void computeDerivatives(double elapsedMs, double[] x, double[] slopes) {
      if (++calls % 4096 == 0) {
        progress.stopIfCancelled();
        if (calls == TRIAL_EVALUATIONS && elapsedMs < leastMsPerCall * calls / 2) {
          throw new MaxCountExceededException(calls);
        }
      }
      setup.dynamics().derivatives(x, ramp.after(start.stimulus(), elapsedMs), slopes);
      StateChecks.requireNumbers(setup.model(), x, slopes);
    }
  }

  /** Finds where a quantity falls through zero, and may stop the integration there. */
  @NonNullByDefault({})
  private final class Stop implements EventHandler {
    private final ToDoubleFunction<double[]> quantity;
    private final boolean stops;
    private final double[] lastState = start.state().clone();
    private double lastMs;
    private Snapshot fall = start;
    private boolean happened;

    Stop(ToDoubleFunction<double[]> quantity, boolean stops) {
      this.quantity = quantity;
      this.stops = stops;
    }

    @Override
    public void init(double startMs, double[] x, double endMs) {}

    @Override
    public double g(double elapsedMs, double[] x) {
      lastMs = elapsedMs;
      System.arraycopy(x, 0, lastState, 0, x.length);
      return quantity.applyAsDouble(x);
    }

    @Override
    public Action eventOccurred(double elapsedMs, double[] x, boolean increasing) {
      happened = !increasing;
      fall = happened ? snapshot(elapsedMs, x) : fall;
      return happened && stops ? Action.STOP : Action.CONTINUE;
    }

    @Override
    public void resetState(double elapsedMs, double[] x) {}
  }

  @NonNullByDefault({})
  private final class Sampler implements StepHandler {
    private final double[] timesMs;
    private final List<Snapshot> snapshots;

    Sampler(double[] timesMs, List<Snapshot> snapshots) {
      this.timesMs = timesMs;
      this.snapshots = snapshots;
    }

    @Override
    public void init(double startMs, double[] x, double endMs) {}

    @Override
    public void handleStep(StepInterpolator step, boolean isLast) {
      while (snapshots.size() < timesMs.length
          && timesMs[snapshots.size()] - start.timeMs() <= step.getCurrentTime()) {
        step.setInterpolatedTime(timesMs[snapshots.size()] - start.timeMs());
        snapshots.add(snapshot(step.getInterpolatedTime(), step.getInterpolatedState()));
      }
    }
  }
}
