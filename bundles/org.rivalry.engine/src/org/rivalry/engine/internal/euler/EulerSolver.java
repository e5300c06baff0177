package org.rivalry.engine.internal.euler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Periods;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Solver;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;

/**
 * Forward Euler at a fixed step, as the paper uses it. A switch's time is a whole number of steps.
 */
public final class EulerSolver implements Solver {
  /** A kept state every so many steps lets a trial give any state without storing them all. */
  private static final long MIN_STRIDE = 1024;

  private static final long MAX_CHECKPOINTS = 10_000;
  private static final double UNBOUNDED = 1e12;

  /** Switches this few steps apart are the step's chatter about equal rates, not percepts. */
  private static final int CHATTER_STEPS = 4;

  private static final int CHATTER_SWITCHES = 20;

  /** A lead below this share of the state is none. */
  private static final double LEVEL = 1e-9;

  private static final double LEVEL_WITH_RAMP = 0.01;

  private final double stepMs;

  public EulerSolver(double stepMs) {
    this.stepMs = stepMs;
  }

  @Override
  public Trial trial(Setup setup, double durationMs, Progress progress) {
    long steps = Math.round(durationMs / stepMs);
    long stride = Math.max(MIN_STRIDE, steps / MAX_CHECKPOINTS);
    EulerStepper stepper = new EulerStepper(setup, stepMs);
    List<EulerStepper> checkpoints = new ArrayList<>();
    List<Switch> switches = new ArrayList<>();
    Trial.Ending ending = Trial.Ending.COMPLETED;
    while (stepper.steps() < steps && ending == Trial.Ending.COMPLETED) {
      progress.stopIfCancelled();
      progress.reached((double) stepper.steps() / steps);
      EulerStepper checkpoint = stepper.copy();
      checkpoints.add(checkpoint);
      long until = Math.min(steps, stepper.steps() + stride);
      while (ending == Trial.Ending.COMPLETED && stepper.advanceToSwitch(until)) {
        switches.add(stepper.lastSwitch());
        ending = endingAfter(switches);
      }
      if (!stepper.isWithin(UNBOUNDED)) {
        ending = Trial.Ending.DIVERGED;
        stepper = checkpoint;
        switches.removeIf(each -> each.timeMs() > checkpoint.steps() * stepMs);
      }
    }
    double endMs = ending == Trial.Ending.COMPLETED ? durationMs : stepper.steps() * stepMs;
    return new EulerTrial(setup, List.copyOf(switches), ending, endMs, stepMs, stride, checkpoints);
  }

  @Override
  public Cycle cycle(Setup setup, double durationMs, Progress progress) {
    Trial trial = trial(setup, durationMs, progress);
    return endsLevel(trial) ? Cycle.none(Status.FUSION) : Periods.lastCycle(trial, 4 * stepMs);
  }

  /**
   * Where the true switches come ever faster, a fixed step leaves a faint cycle of its own making.
   */
  private static boolean endsLevel(Trial trial) {
    Dynamics dynamics = trial.setup().model().dynamics(trial.setup());
    double[] state = trial.at(trial.endMs()).state();
    double size = Arrays.stream(state).map(Math::abs).max().orElse(0);
    double level = trial.setup().rate() > 0 ? LEVEL_WITH_RAMP : LEVEL;
    return !dynamics.winnerTakesAll() && Math.abs(dynamics.lead(state)) < level * size;
  }

  private Trial.Ending endingAfter(List<Switch> switches) {
    int n = switches.size();
    if (n > CHATTER_SWITCHES
        && switches.get(n - 1).timeMs() - switches.get(n - 1 - CHATTER_SWITCHES).timeMs()
            <= CHATTER_SWITCHES * CHATTER_STEPS * stepMs) {
      return Trial.Ending.FUSED;
    }
    return n < Trial.MAX_SWITCHES ? Trial.Ending.COMPLETED : Trial.Ending.CUT_SHORT;
  }

  private record EulerTrial(
      Setup setup,
      List<Switch> switches,
      Ending ending,
      double endMs,
      double stepMs,
      long stride,
      List<EulerStepper> checkpoints)
      implements Trial {
    @Override
    public List<Snapshot> at(double[] timesMs) {
      List<Snapshot> snapshots = new ArrayList<>(timesMs.length);
      EulerStepper stepper = checkpoints.get(0).copy();
      for (double timeMs : timesMs) {
        long step = Math.round(Math.max(0, Math.min(endMs, timeMs)) / stepMs);
        EulerStepper nearest =
            checkpoints.get((int) Math.min(checkpoints.size() - 1, step / stride));
        if (stepper.steps() > step || stepper.steps() < nearest.steps()) {
          stepper = nearest.copy();
        }
        stepper.advance(step);
        snapshots.add(stepper.snapshot(timeMs));
      }
      return snapshots;
    }
  }
}
