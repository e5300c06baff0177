package org.rivalry.engine.internal.euler;

import static org.rivalry.engine.internal.euler.EulerStepper.BLOCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.rivalry.common.Numbers;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Population;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Solver;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.Noise;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.StateChecks;

/**
 * Forward Euler at a fixed step, as the paper uses it, and Euler-Maruyama where there is noise. A
 * switch's time is a whole number of steps. A step that the user did not choose is tested along the
 * trial by {@link StepStability}; if it fails, the trial is run again with a shorter one.
 */
public final class EulerSolver implements Solver {
  /** A few kept states let a trial give any state without storing them all. */
  private static final int CHECKPOINTS = 64;

  /**
   * The most steps that a trial may have once they are shortened: some seconds of work. Else it is
   * cut short.
   */
  private static final double MAX_SHORTENED_STEPS = 5e8;

  /** A test costs about 50 steps, so at this interval under 1% of a trial. */
  private static final int TESTED_EVERY = 8 * BLOCK;

  /** A state that has grown by this factor no longer shows whether the step was the cause. */
  private static final double RUNAWAY = 1000;

  /** A lead below this share of the state is none. */
  private static final double EQUAL = 1e-9;

  private static final double EQUAL_WITH_RAMP = 0.01;

  /** Rates that have not parted by then are not waiting for a first winner. */
  private static final double LONGEST_START_MS = 1000;

  private static final int LONGEST_START_STEPS = 100_000;

  @Override
  public Trial trial(Setup setup, Simulation simulation, int number, Progress progress) {
    return trial(setup, simulation, number, simulation.stepMsFor(setup), progress);
  }

  private static Trial trial(
      Setup setup, Simulation simulation, int number, double stepMs, Progress progress) {
    StepStability stability =
        new StepStability(stepMs, setup.model().variables().size(), simulation.step().isEmpty());
    long steps = Math.round(simulation.durationMs() / stepMs);
    long stride = (steps / CHECKPOINTS / BLOCK + 1) * BLOCK;
    Protocol protocol = new Protocol(setup, simulation, number);
    Noise noise = Noise.of(simulation.seed().orElse(0), number);
    long start = stepsToFirstWinner(protocol.copy(), stepMs, noise.copy());
    EulerStepper stepper = new EulerStepper(protocol, stepMs, noise, start);
    List<EulerStepper> checkpoints = new ArrayList<>();
    Trial.Ending ending = Trial.Ending.COMPLETED;
    long reached = 0;
    while (reached < steps && ending == Trial.Ending.COMPLETED && !protocol.isComplete()) {
      progress.stopIfCancelled();
      if (reached % stride == 0) {
        progress.reached((double) reached / steps);
        checkpoints.add(stepper.copy());
      }
      long until = Math.min(steps, reached + BLOCK);
      ending = runBlock(stepper, protocol, until, stepMs, stability);
      double suitableMs =
          stepper.isBounded()
              ? stability.suitableStepMs()
              : stepMsBeforeOverflow(
                  checkpoints.get(checkpoints.size() - 1).copy(), reached, stepMs, stability);
      if (suitableMs < stepMs) {
        if (simulation.durationMs() / suitableMs <= MAX_SHORTENED_STEPS) {
          return trial(setup, simulation, number, suitableMs, progress);
        }
        ending = Trial.Ending.CUT_SHORT;
        break;
      }
      if (stepper.isBounded()) {
        reached = stepper.steps();
      } else {

        ending = Trial.Ending.DIVERGED;
      }
    }
    double endMs = reached == steps ? simulation.durationMs() : Numbers.tidy(reached * stepMs);
    endMs = Math.min(endMs, protocol.overMs());
    return protocol.end(
        ending,
        endMs,
        OptionalDouble.of(stepMs),
        new Replay(endMs, stepMs, stride, checkpoints)::states);
  }

  /**
   * The step is tested now and then, and at each switch, since an unstable step makes false ones.
   */
  private static Trial.Ending runBlock(
      EulerStepper stepper, Protocol protocol, long until, double stepMs, StepStability stability) {
    Trial.Ending ending = Trial.Ending.COMPLETED;
    while (stepper.steps() < until && ending == Trial.Ending.COMPLETED && !protocol.isComplete()) {
      int switches = protocol.switches().size();
      stepper.advanceToEvent(until);
      ending = endingAfter(protocol, stepMs);
      boolean due =
          protocol.switches().size() > switches || stepper.steps() % TESTED_EVERY == BLOCK;
      if (due && stepper.isBounded()) {
        stepper.test(stability);
      }
    }
    return ending;
  }

  /** Takes the steps of a block that overflowed one by one, and tests each. */
  private static double stepMsBeforeOverflow(
      EulerStepper stepper, long from, double stepMs, StepStability stability) {
    stepper.advance(from);
    double largest = RUNAWAY * (1 + stepper.size());
    while (stability.suitableStepMs() == stepMs
        && stepper.size() < largest
        && stepper.steps() < from + BLOCK) {
      stepper.test(stability);
      stepper.advance(stepper.steps() + 1);
    }
    return stability.suitableStepMs();
  }

  @Override
  public Cycle cycle(Setup setup, Simulation simulation, Progress progress) {
    Trial trial = trial(setup, simulation.withReports(0), 0, progress);
    if (StateChecks.isTooStiff(trial)) {
      return Cycle.none(Status.TOO_STIFF);
    }
    return endsWithEqualRates(trial) || StateChecks.restsInDeadBand(trial)
        ? Cycle.none(Status.FUSION)
        : Solver.lastCycle(trial, 4 * trial.stepMs().orElseThrow());
  }

  /**
   * How long a noisy trial takes until one rate is twice the other. Noise can make the two cross
   * while they rise from rest together, but nothing has been seen by then, so that is no switch.
   */
  private static long stepsToFirstWinner(Protocol protocol, double stepMs, Noise noise) {
    Setup setup = protocol.setup();
    if (!setup.hasNoisyEquations() || setup.yields() == Schedule.Yield.WAIT) {
      return 0;
    }
    EulerStepper stepper = new EulerStepper(protocol, stepMs, noise, Long.MAX_VALUE);
    int mask = setup.model().rateOf(Population.MASK);
    int target = setup.model().rateOf(Population.TARGET);
    while (stepper.steps() < Math.min(LONGEST_START_STEPS, LONGEST_START_MS / stepMs)) {
      stepper.advanceToEvent(stepper.steps() + 1);
      if (stepper.areApart(mask, target)) {
        return stepper.steps();
      }
    }
    return 0;
  }

  /**
   * Where the true switches come ever faster, a fixed step leaves a faint cycle of its own making.
   */
  private static boolean endsWithEqualRates(Trial trial) {
    Dynamics dynamics = trial.setup().dynamics();
    double[] state = trial.at(trial.endMs()).state();
    double size = Arrays.stream(state).map(Math::abs).max().orElse(0);
    double tolerance =
        trial.setup().rate() > 0 && !dynamics.winnerTakesAll() ? EQUAL_WITH_RAMP : EQUAL;
    return Math.abs(dynamics.lead(state)) < tolerance * size
        && (!dynamics.winnerTakesAll() || trial.setup().rate() == 0);
  }

  private static Trial.Ending endingAfter(Protocol protocol, double stepMs) {
    List<Switch> switches = protocol.switches();
    if (StateChecks.chatters(switches, () -> stepMs) && protocol.setup().isAutonomous()) {
      return Trial.Ending.FUSED;
    }
    return switches.size() < Trial.MAX_SWITCHES ? Trial.Ending.COMPLETED : Trial.Ending.CUT_SHORT;
  }

  /** Steps again from the nearest kept state. */
  private record Replay(double endMs, double stepMs, long stride, List<EulerStepper> checkpoints) {
    List<Snapshot> states(double[] timesMs) {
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
