package org.rivalry.engine.internal.adaptive;

import static org.rivalry.engine.internal.adaptive.Integration.periodMs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Solver;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.solving.Drift;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.StateChecks;

/**
 * Finds what a model without an exact solver settles into: it follows a trial until the durations
 * repeat, and solves for the end of a slow drift. A point is the state at a reported breakthrough,
 * then the stimulus.
 */
final class SmoothCycleSearch {
  /** It may run this many times as long as a trial, with this much work. */
  private static final int HORIZON_IN_TRIALS = 10;

  private static final int MAX_EVALUATIONS = 3_000_000;

  /**
   * Each jump takes hundreds of evaluations to cross, and a slide takes one for each fixed step.
   */
  private static final int MAX_EVALUATIONS_WITH_JUMPS = 100_000_000;

  /** With no more than these, no pattern can be classified. */
  private static final int FEWEST_SWITCHES = 6;

  /** The search ends when two durations in a row repeat to this share. */
  private static final double SETTLED = 1e-7;

  /** An oscillation has died if the state moves by less than this share in a period. */
  private static final double DECAYED = 1e-5;

  private final Protocol protocol;
  private final double trialMs;

  /** How fast the target rises. */
  private final double rate;

  private final Progress progress;
  private final List<Drift.Iterate> iterates = new ArrayList<>();
  private int driftEvaluations;

  SmoothCycleSearch(Protocol protocol, Simulation simulation, Progress progress) {
    this.protocol = protocol;
    this.progress = progress;
    trialMs = simulation.durationMs();
    rate = protocol.inputAfter(-1).slope();
  }

  Cycle find() {
    Integration trial =
        Integration.fromStart(
            protocol,
            protocol.setup().dynamics().isContinuous()
                ? MAX_EVALUATIONS
                : MAX_EVALUATIONS_WITH_JUMPS);
    double[] breakthrough = {};
    int nextTry = 3;
    double untilMs = HORIZON_IN_TRIALS * trialMs;
    while (trial.toEvent(untilMs, progress) && !isSettled()) {
      if (protocol.reports().size() <= FEWEST_SWITCHES && rate > 0) {
        // A slow ramp makes very long periods, so each of the first few gets the whole time.
        untilMs = trial.now().timeMs() + HORIZON_IN_TRIALS * trialMs;
      }
      if (protocol.seen() < 0) {
        continue;
      }
      if (breakthrough.length > 0) {
        iterates.add(iterate(breakthrough, trial.now(), protocol.reports()));
      }
      breakthrough = point(trial.now());
      int count = iterates.size();
      if (count >= nextTry) {
        nextTry = count + 1 + count / 3;
        Optional<Drift.Iterate> end =
            Drift.end(iterates.get(count - 2), iterates.get(count - 1), this::iterateFrom)
                .filter(this::balances);
        if (end.isPresent()) {
          return hasDecayed(end.get()) ? Cycle.none(Status.FUSION) : cycle(end.get());
        }
      }
    }
    return classified(trial.trial());
  }

  private boolean isSettled() {
    List<Switch> reports = protocol.reports();
    return reports.size() > FEWEST_SWITCHES
        && IntStream.range(0, 2)
            .allMatch(
                back ->
                    Math.abs(periodMs(reports, back) / periodMs(reports, back + 2) - 1) < SETTLED)
        && !isFading(iterates.get(iterates.size() - 1));
  }

  /** An oscillation about fusion keeps its period while it dies away. */
  private boolean isFading(Drift.Iterate iterate) {
    return speed(iterate.to()) < (1 - 1e-4) * speed(iterate.from());
  }

  private boolean hasDecayed(Drift.Iterate iterate) {
    return speed(iterate.to()) * iterate.dominanceMs()
        < DECAYED * StateChecks.size(stateAt(iterate.to()));
  }

  private double speed(double[] point) {
    double[] slopes = new double[point.length - 1];
    protocol.setup().dynamics().derivatives(stateAt(point), point[slopes.length], slopes);
    return StateChecks.size(slopes);
  }

  private static double[] stateAt(double[] point) {
    return Arrays.copyOf(point, point.length - 1);
  }

  /** Whether the contrast comes back, which shows a drift too slow to be seen in the state. */
  private boolean balances(Drift.Iterate iterate) {
    int last = iterate.to().length - 1;
    return Math.abs(iterate.to()[last] - iterate.from()[last])
        <= 1e-5 * rate * iterate.dominanceMs();
  }

  private Optional<Drift.Iterate> iterateFrom(double[] point) {
    Protocol copy = protocol.copy();
    double stimulus = copy.input().limits().clamp(point[point.length - 1]);
    copy.startWith(1, 0, stimulus);
    copy.reportAt(0, stimulus);
    Snapshot start = new Snapshot(0, stimulus, stateAt(point));
    Integration run = new Integration(copy, start, MAX_EVALUATIONS - driftEvaluations);
    Drift.Iterate usual = iterates.get(iterates.size() - 1);
    double untilMs =
        Math.max(trialMs, HORIZON_IN_TRIALS * (usual.dominanceMs() + usual.suppressionMs()));
    try {
      return run.toEvent(untilMs, progress.silent()) && run.toEvent(untilMs, progress.silent())
          ? Optional.of(iterate(point, run.now(), copy.reports()))
              .filter(
                  each -> each.dominanceMs() + each.suppressionMs() > Integration.FUSED_CYCLE_MS)
          : Optional.empty();
    } catch (PluginException | BadInputException undefined) {
      // An extrapolation may end where no trial goes, and the equations need give no numbers there.
      return Optional.empty();
    } finally {
      driftEvaluations += run.evaluations();
    }
  }

  private static Drift.Iterate iterate(double[] from, Snapshot to, List<Switch> reports) {
    return new Drift.Iterate(from, point(to), periodMs(reports, 1), periodMs(reports, 0));
  }

  private static double[] point(Snapshot at) {
    double[] point = Arrays.copyOf(at.state(), at.state().length + 1);
    point[point.length - 1] = at.stimulus();
    return point;
  }

  private Cycle cycle(Drift.Iterate iterate) {
    double threshold = iterate.to()[iterate.to().length - 1];
    return new Cycle(
        Status.PERIODIC,
        iterate.dominanceMs(),
        iterate.suppressionMs(),
        threshold,
        protocol.inputAfter(1).after(threshold, 0, iterate.dominanceMs()),
        Double.NaN);
  }

  private Cycle classified(Trial trial) {
    Setup setup = trial.setup();
    double[] state = trial.at(trial.endMs()).state();
    boolean atRest =
        trial.switches().isEmpty()
            || trial.switches().get(trial.switches().size() - 1).timeMs() < trial.endMs() / 2;
    boolean tied =
        Math.abs(setup.dynamics().lead(state)) < 1e-6 * StateChecks.size(state)
            || StateChecks.restsInDeadBand(trial);
    if (trial.ending() == Trial.Ending.CUT_SHORT && trial.switches().size() <= FEWEST_SWITCHES) {
      if (trial.endMs() < trialMs / HORIZON_IN_TRIALS) {
        return Cycle.none(Status.TOO_STIFF);
      }
      if (atRest && !tied && rate == 0) {
        return Cycle.none(Status.NO_SWITCH);
      }
    }
    boolean decayed = !iterates.isEmpty() && hasDecayed(iterates.get(iterates.size() - 1));
    boolean fused =
        (atRest && tied || !atRest && decayed) && trial.ending() != Trial.Ending.DIVERGED;
    return fused ? Cycle.none(Status.FUSION) : Solver.lastCycle(trial, 0);
  }
}
