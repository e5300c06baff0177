package org.rivalry.engine.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.models.MinimalEquations;
import org.rivalry.engine.solving.Course;

/**
 * A trial of the exact solver. It keeps the start of each leg and computes any other state from
 * that.
 */
record ExactTrial(Setup setup, List<Switch> switches, Ending ending, double endMs, Legs legs)
    implements Trial {
  private static final int MAX_LEGS = 4 * MAX_SWITCHES;
  private static final long MAX_STEPS = 100_000_000;

  static ExactTrial run(Setup setup, Course course, double durationMs, Progress progress) {
    Orbit orbit = new Orbit(new Flows(MinimalEquations.of(setup)), course, 256, MAX_LEGS);
    List<Switch> switches = new ArrayList<>();
    Orbit.Outcome outcome = orbit.toSwitch(durationMs);
    while (outcome == Orbit.Outcome.SWITCH
        && switches.size() < MAX_SWITCHES
        && orbit.steps() < MAX_STEPS) {
      Switch.Kind kind = orbit.targetSeen() ? Switch.Kind.BREAKTHROUGH : Switch.Kind.SUPPRESSION;
      switches.add(new Switch(orbit.timeMs(), kind, orbit.stimulus()));
      if (switches.size() % 256 == 0) {
        progress.stopIfCancelled();
        progress.reached(orbit.timeMs() / durationMs);
      }
      outcome =
          switches.size() < course.switches() ? orbit.toSwitch(durationMs) : Orbit.Outcome.HORIZON;
    }
    Ending ending =
        switch (outcome) {
          case HORIZON -> Ending.COMPLETED;
          case FUSED -> Ending.FUSED;
          case DIVERGED -> Ending.DIVERGED;
          case SWITCH, EXHAUSTED -> Ending.CUT_SHORT;
        };
    return new ExactTrial(
        setup,
        Collections.unmodifiableList(switches),
        ending,
        Math.min(durationMs, orbit.timeMs()),
        orbit.legs());
  }

  @Override
  public List<Snapshot> at(double[] timesMs) {
    Flows flows = new Flows(MinimalEquations.of(setup));
    List<Snapshot> snapshots = new ArrayList<>(timesMs.length);
    for (double timeMs : timesMs) {
      double within = Math.max(0, Math.min(endMs, timeMs));
      int leg = legs.containing(within);
      double[] z = legs.startState(leg);
      flows.in(legs.region(leg)).advance(z, 1, legs.ramp(leg), within - legs.startMs(leg));
      snapshots.add(new Snapshot(timeMs, z[Region.S], Arrays.copyOf(z, Region.S)));
    }
    return snapshots;
  }
}
