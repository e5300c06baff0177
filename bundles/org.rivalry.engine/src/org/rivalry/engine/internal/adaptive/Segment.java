package org.rivalry.engine.internal.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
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
    Stop switched = new Stop(x -> seen * StateChecks.lead(setup, x) + slack);
    Stop diverged =
        new Stop(x -> StateChecks.UNBOUNDED / 10 - Math.abs(dynamics.lead(x)) - Math.abs(x[0]));
    DormandPrince54Integrator integrator = integrator();
    integrator.setMaxEvaluations(maxEvaluations);
    integrator.addEventHandler(switched, CHECK_MS, TIME_TOLERANCE_MS, 200);
    integrator.addEventHandler(diverged, Double.POSITIVE_INFINITY, 1e-3, 200);
    double[] state = start.state().clone();
    try {
      double elapsedMs = integrate(integrator, untilMs - start.timeMs(), state, progress);
      End end = diverged.happened ? End.DIVERGED : switched.happened ? End.SWITCH : End.TIME;
      return new Result(end, snapshot(elapsedMs, state), integrator.getEvaluations());
    } catch (MathIllegalStateException | MathIllegalArgumentException e) {
      // Out of evaluations, or the step fell below its least size.
      return new Result(End.TOO_STIFF, start, integrator.getEvaluations());
    }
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
        : integrator.integrate(new Equations(progress), 0, start.state(), lengthMs, state);
  }

  private Snapshot snapshot(double elapsedMs, double[] state) {
    return new Snapshot(
        start.timeMs() + elapsedMs, ramp.after(start.stimulus(), elapsedMs), state.clone());
  }

  @NonNullByDefault({})
  private final class Equations implements FirstOrderDifferentialEquations {
    private final Progress progress;
    private int calls;

    Equations(Progress progress) {
      this.progress = progress;
    }

    @Override
    public int getDimension() {
      return start.state().length;
    }

    @Override
    public void computeDerivatives(double elapsedMs, double[] x, double[] slopes) {
      if (++calls % 4096 == 0) {
        progress.stopIfCancelled();
      }
      setup.dynamics().derivatives(x, ramp.after(start.stimulus(), elapsedMs), slopes);
      StateChecks.requireNumbers(setup.model(), x, slopes);
    }
  }

  /** Stops the integration where a quantity falls through zero. */
  @NonNullByDefault({})
  private static final class Stop implements EventHandler {
    private final ToDoubleFunction<double[]> quantity;
    private boolean happened;

    Stop(ToDoubleFunction<double[]> quantity) {
      this.quantity = quantity;
    }

    @Override
    public void init(double startMs, double[] x, double endMs) {}

    @Override
    public double g(double elapsedMs, double[] x) {
      return quantity.applyAsDouble(x);
    }

    @Override
    public Action eventOccurred(double elapsedMs, double[] x, boolean increasing) {
      happened = !increasing;
      return happened ? Action.STOP : Action.CONTINUE;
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
