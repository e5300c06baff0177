package org.rivalry.engine.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;

/**
 * One trial's observer and display: when a report is made, what the stimulus does, and when the
 * trial is over.
 *
 * <p>A solver only finds events. It follows the {@link #ramp} until the percept changes, and calls
 * {@link #switchAt}; or until {@link #dueMs}, and calls {@link #reportAt}.
 */
public final class Protocol {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Range NO_LIMITS = new Range(-NEVER, NEVER);

  private final Setup setup;
  private final TrialStart start;
  private final Range limits;
  private final int lastReport;
  private final ReactionTimes reactionTimes;
  private final List<Switch> switches = new ArrayList<>();
  private final List<Switch> reports = new ArrayList<>();
  private final double gamma;
  private int seen;
  private Ramp ramp;
  private double dueMs = NEVER;

  /** For one of a simulation's trials, counted from 0. */
  public Protocol(Setup setup, Simulation simulation, int number) {
    this(setup, TrialStart.of(setup), simulation, number);
  }

  /** The same with a start that is known already. */
  public Protocol(Setup setup, TrialStart start, Simulation simulation, int number) {
    this(
        setup,
        start,
        simulation.contrastLimits() ? start.limits() : NO_LIMITS,
        setup.paradigm().endsAtBreakthrough() ? (start.seen() > 0 ? 2 : 1) : simulation.reports(),
        ReactionTimes.of(setup, simulation.seed().orElse(0), number));
  }

  private Protocol(
      Setup setup, TrialStart start, Range limits, int lastReport, ReactionTimes reactionTimes) {
    this.setup = setup;
    this.start = start;
    this.limits = limits;
    this.lastReport = lastReport;
    this.reactionTimes = reactionTimes;
    gamma = setup.rate();
    seen = start.seen();
    ramp = ramp(seen);
  }

  /** One that goes on from this moment in the same way, with no record of the past. */
  public Protocol copy() {
    Protocol copy = new Protocol(setup, start, limits, lastReport, reactionTimes.copy());
    copy.seen = seen;
    copy.ramp = ramp;
    copy.dueMs = dueMs;
    return copy;
  }

  public Setup setup() {
    return setup;
  }

  public TrialStart start() {
    return start;
  }

  /** 1 while the target is seen, -1 while the mask is. */
  public int seen() {
    return seen;
  }

  /** What the stimulus does now. */
  public Ramp ramp() {
    return ramp;
  }

  /** What the stimulus does once the target (1) or the mask (-1) is reported. */
  public Ramp ramp(int reported) {
    return new Ramp(reported, gamma, limits);
  }

  /** When the next report is made unless its switch is undone first; infinite if none is owed. */
  public double dueMs() {
    return dueMs;
  }

  /** Takes the target (1) or the mask (-1) as seen and reported, with no switch. */
  public void startWith(int percept) {
    seen = percept;
    ramp = ramp(percept);
    dueMs = NEVER;
  }

  /** The percept changes. If that undoes a switch not yet reported, neither is reported. */
  public void switchAt(double timeMs, double stimulus) {
    seen = -seen;
    switches.add(event(timeMs, stimulus));
    dueMs = seen == ramp.reported() ? NEVER : timeMs + reactionTimes.nextMs();
  }

  /** The report that is due is made, and the ramp turns. */
  public void reportAt(double timeMs, double stimulus) {
    reports.add(event(timeMs, stimulus));
    startWith(seen);
  }

  /** Whether the trial has had its last report. */
  public boolean isComplete() {
    return lastReport > 0 && reports.size() >= lastReport;
  }

  /** The changes of the percept so far, reported or not. */
  public List<Switch> switches() {
    return switches;
  }

  public List<Switch> reports() {
    return reports;
  }

  /** Drops what a solver found beyond the last moment that it can vouch for. */
  public void forgetAfter(double timeMs) {
    switches.removeIf(each -> each.timeMs() > timeMs);
    reports.removeIf(each -> each.timeMs() > timeMs);
  }

  /** Ends the trial. {@code states} gives the state at each of some rising times. */
  public Trial end(Trial.Ending ending, double endMs, Function<double[], List<Snapshot>> states) {
    return new Finished(
        setup,
        Collections.unmodifiableList(reports),
        Collections.unmodifiableList(switches),
        ending,
        endMs,
        states);
  }

  private Switch event(double timeMs, double stimulus) {
    return new Switch(
        timeMs, seen > 0 ? Switch.Kind.BREAKTHROUGH : Switch.Kind.SUPPRESSION, stimulus);
  }

  private record Finished(
      Setup setup,
      List<Switch> switches,
      List<Switch> perceptSwitches,
      Ending ending,
      double endMs,
      Function<double[], List<Snapshot>> states)
      implements Trial {
    @Override
    public List<Snapshot> at(double[] timesMs) {
      return states.apply(timesMs);
    }
  }
}
