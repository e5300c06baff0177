package org.rivalry.engine.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Status;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.solving.Drift;
import org.rivalry.engine.solving.Protocol;
import org.rivalry.engine.solving.TargetInput;

/**
 * Finds what the model settles into from the start of a trial.
 *
 * <p>It follows the trial from breakthrough to breakthrough, and now and then solves for a fixed
 * point. One is accepted only if it is stable and the trial is seen to be heading there, since the
 * model can have several attractors. An underdamped winner can lose in any of its oscillations, so
 * that the durations jump on the way: then the trial must be seen to arrive.
 */
final class CycleSearch {
  /** About 30,000 years: a switch that has not come by then never will. */
  private static final double HORIZON_MS = 1e15;

  private static final int MAX_CYCLES = 1000;
  private static final long MAX_STEPS = 3_000_000;
  private static final int MAX_SEGMENTS = 4000;
  private static final int LONGEST_PATTERN = 8;

  /** From this cycle on, the start's transient is over: longer patterns and slow drifts count. */
  private static final int TRANSIENT_CYCLES = 24;

  /** A trial has arrived when it is within this share of an ordinary drive. */
  private static final double CONVERGED = 1e-5;

  private final MinimalEquations p;
  private final Protocol protocol;
  private final Flows flows;
  private final Orbit orbit;
  private final Orbit scratch;
  private final List<double[]> breakthroughs = new ArrayList<>();

  /** A stable cycle that the trial is heading for, but has yet to reach. */
  private Optional<FixedPoint> candidate = Optional.empty();

  CycleSearch(Protocol protocol) {
    this.protocol = protocol;
    p = MinimalEquations.of(protocol.setup());
    flows = Flows.of(p);
    orbit = new Orbit(flows, protocol, 8, MAX_SEGMENTS);
    scratch = new Orbit(flows, protocol.copy(), 8, MAX_SEGMENTS);
  }

  Cycle find(Progress progress) {
    Orbit.Stop stop = orbit.toReport(HORIZON_MS);
    if (stop == Orbit.Stop.REPORT && protocol.seen() < 0) {
      stop = orbit.toReport(HORIZON_MS);
    }
    ReturnMap map = new ReturnMap(flows, orbit, 1);
    breakthroughs.add(ReturnMap.point(orbit.switchState()));
    // With no winner a cycle is rare, and the point of fusion would pass for one.
    int nextTry = p.winnerTakesAll() ? 2 : 8 * TRANSIENT_CYCLES;
    for (int cycle = 1; stop == Orbit.Stop.REPORT; cycle++) {
      if (cycle > MAX_CYCLES || orbit.steps() + scratch.steps() > MAX_STEPS) {
        return candidate
            .filter(this::isConverging)
            .map(this::cycle)
            .orElseGet(() -> Cycle.none(statusOfDrift()));
      }
      stop = map.run(HORIZON_MS);
      breakthroughs.add(ReturnMap.point(orbit.switchState()));
      if (stop == Orbit.Stop.REPORT && isAtCandidate(back(0))) {
        return cycle(candidate.orElseThrow());
      }
      if (stop == Orbit.Stop.REPORT && cycle >= nextTry) {
        progress.stopIfCancelled();
        nextTry = cycle + 1 + cycle / 3;
        Optional<Cycle> found = simpleCycle(map).or(this::longerPattern);
        if (found.isPresent()) {
          return found.get();
        }
      }
    }
    return Cycle.none(statusAfter(stop));
  }

  private Status statusAfter(Orbit.Stop stop) {
    return switch (stop) {
      case FUSED -> Status.FUSION;
      case DIVERGED -> Status.DIVERGED;
      case HORIZON -> orbit.hasEqualRates() ? Status.FUSION : Status.NO_SWITCH;
      // One population bursts over and over, and only a ramp could still bring a switch; or the
      // percept flickers too fast to be reported.
      case EXHAUSTED, REPORT, EDGE ->
          (!orbit.isRamped() || p.m() == 0) && !flickers() ? Status.NO_SWITCH : Status.UNSETTLED;
    };
  }

  private boolean flickers() {
    return protocol.switches().size() > protocol.reports().size() + TRANSIENT_CYCLES;
  }

  private Optional<Cycle> simpleCycle(ReturnMap map) {
    Optional<FixedPoint> solved =
        FixedPoint.near(map, new ReturnMap(flows, scratch, 1), flows.scale(), HORIZON_MS);
    if (solved.isEmpty()) {
      return Optional.empty();
    }
    FixedPoint fixed = solved.get();
    boolean fused = !p.winnerTakesAll() && fixed.periodsMs()[0] + fixed.periodsMs()[1] < p.tauE();
    if (fused || !attracts(fixed, 1)) {
      return Optional.empty();
    }
    if (!p.isUnderdamped()) {
      return Optional.of(cycle(fixed));
    }
    if (!isAtCandidate(fixed.point())) {
      candidate = solved;
    }
    return candidate.filter(each -> driftsToCandidate()).map(this::cycle);
  }

  private boolean isAtCandidate(double[] point) {
    return candidate.isPresent()
        && ReturnMap.distance(point, candidate.get().point()) < CONVERGED * flows.scale();
  }

  private boolean driftsToCandidate() {
    ReturnMap map = new ReturnMap(flows, scratch, 1);
    Function<double[], Optional<Drift.Iterate>> oneCycle =
        from ->
            map.runFrom(from, HORIZON_MS) == Orbit.Stop.REPORT
                ? Optional.of(
                    new Drift.Iterate(from, map.end(), map.periodsMs()[0], map.periodsMs()[1]))
                : Optional.empty();
    return oneCycle
        .apply(back(0))
        .flatMap(
            first -> oneCycle.apply(first.to()).flatMap(next -> Drift.end(first, next, oneCycle)))
        .filter(end -> isAtCandidate(end.to()))
        .isPresent();
  }

  /** Whether the last quarter of the trial has stayed clearly nearer than the quarter before. */
  private boolean isConverging(FixedPoint fixed) {
    int quarter = breakthroughs.size() / 4;
    double[] farthest = new double[2];
    for (int i = 0; i < 2 * quarter; i++) {
      farthest[i / quarter] =
          Math.max(farthest[i / quarter], ReturnMap.distance(back(i), fixed.point()));
    }
    return farthest[0] < 0.9 * farthest[1];
  }

  private Cycle cycle(FixedPoint fixed) {
    double dominanceMs = fixed.periodsMs()[0];
    TargetInput rising = protocol.inputAfter(-1);
    double threshold =
        rising.after(
            fixed.point()[ReturnMap.COORDINATES - 1], 0, protocol.setup().reactionTimeMs());
    return new Cycle(
        Status.PERIODIC,
        dominanceMs,
        fixed.periodsMs()[1],
        threshold,
        protocol.inputAfter(1).after(threshold, 0, dominanceMs),
        fixed.multiplier());
  }

  private Optional<Cycle> longerPattern() {
    int cycles = recurrence(0.2);
    if (cycles == 1) {
      return Optional.empty();
    }
    ReturnMap map = new ReturnMap(flows, scratch, cycles);
    if (map.runFrom(back(cycles), HORIZON_MS) != Orbit.Stop.REPORT) {
      return Optional.empty();
    }
    return FixedPoint.near(map, map, flows.scale(), HORIZON_MS)
        .filter(
            fixed -> ReturnMap.distance(fixed.point(), map.pointAfter(1)) > 1e-5 * flows.scale())
        .filter(fixed -> attracts(fixed, cycles))
        .map(fixed -> Cycle.none(Status.MULTI_PERIOD));
  }

  /** What a trial that has not settled within the search's limits is doing by then. */
  private Status statusOfDrift() {
    if (orbit.isFusing()) {
      return Status.FUSION;
    }
    return recurrence(0.01) > 1 ? Status.MULTI_PERIOD : Status.UNSETTLED;
  }

  /** The fewest cycles after which the trial comes back this much closer than after fewer, or 1. */
  private int recurrence(double closer) {
    double nearest = ReturnMap.distance(back(0), back(1));
    for (int cycles = 2;
        cycles <= LONGEST_PATTERN && breakthroughs.size() > TRANSIENT_CYCLES;
        cycles++) {
      double distance = ReturnMap.distance(back(0), back(cycles));
      if (distance < closer * nearest) {
        return cycles;
      }
      nearest = Math.min(nearest, distance);
    }
    return 1;
  }

  private boolean attracts(FixedPoint fixed, int cycles) {
    double multiplier = fixed.multiplier();
    if (!(multiplier < 1)) {
      return false;
    }
    double before = ReturnMap.distance(back(cycles), fixed.point());
    double now = ReturnMap.distance(back(0), fixed.point());
    double nonlinear = ReturnMap.distance(back(0), fixed.predict(back(cycles)));
    if (nonlinear <= (1 - multiplier) * before / 4 + 1e-12 * flows.scale()) {
      return true;
    }
    // A slow drift could take millions of cycles to get that close. It is enough that it heads
    // straight there.
    return breakthroughs.size() > TRANSIENT_CYCLES
        && multiplier > 0.9
        && before - now > ReturnMap.distance(back(0), back(cycles)) / 2;
  }

  private double[] back(int cycles) {
    return breakthroughs.get(breakthroughs.size() - 1 - cycles);
  }
}
