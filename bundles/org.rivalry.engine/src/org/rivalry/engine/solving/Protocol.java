package org.rivalry.engine.solving;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Presentation;
import org.rivalry.engine.Range;
import org.rivalry.engine.Schedule;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Target;
import org.rivalry.engine.Trial;

/**
 * One trial's observer and display: when a report is made, which phase of the schedule is on, and
 * when the trial is over.
 *
 * <p>A solver only finds events. It follows the {@link #input} with the values {@link #inForce}
 * until the first of three. The lead loses the sign that is {@link #watched}: it calls {@link
 * #switchAt}. It reaches {@link #reportDueMs}: it calls {@link #reportAt}. It reaches {@link
 * #edgeMs}: it calls {@link #crossEdge}. While {@link #isPresentation}, it also gives {@link
 * #addLead} the integral of the lead.
 */
public final class Protocol {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Setup setup;
  private final Snapshot start;
  private final ScheduleCursor cursor;
  private final int lastReport;
  private final ReactionTimes reactionTimes;
  private final List<Switch> switches = new ArrayList<>();
  private final List<Switch> reports = new ArrayList<>();

  private int seen;
  private int reported;
  private double reportDueMs = NEVER;

  /** For one of a simulation's trials, counted from 0. */
  public Protocol(Setup setup, Simulation simulation, int number) {
    this(setup, TrialStart.of(setup), simulation, number);
  }

  /** The same with a start that is known already. */
  public Protocol(Setup setup, TrialStart start, Simulation simulation, int number) {
    this.setup = setup;
    cursor = new ScheduleCursor(setup, simulation.contrastLimits() ? start.limits() : Range.ALL);
    lastReport = setup.yields() == Schedule.Yield.WAIT ? 0 : simulation.reports();
    reactionTimes = ReactionTimes.of(setup, simulation.seed().orElse(0), number);
    seen = start.seen();
    reported = seen;
    this.start = new Snapshot(0, cursor.begin(seen, 0, start.stimulus()), start.state());
  }

  private Protocol(Protocol other) {
    setup = other.setup;
    start = other.start;
    cursor = other.cursor.copy();
    lastReport = other.lastReport;
    reactionTimes = other.reactionTimes.copy();
    seen = other.seen;
    reported = other.reported;
    reportDueMs = other.reportDueMs;
  }

  /**
   * One that goes on from this moment in the same way, with no record of the past. It cannot {@link
   * #end} a trial.
   */
  public Protocol copy() {
    return new Protocol(this);
  }

  public Setup setup() {
    return setup;
  }

  /** The trial at time 0. Nobody may change its state. */
  public Snapshot start() {
    return start;
  }

  /** The place of the present phase in the schedule. */
  public int phase() {
    return cursor.index();
  }

  /** The setup with the present phase's values. */
  public Setup inForce() {
    return cursor.inForce();
  }

  /** What the target's input does until the next edge. */
  public TargetInput input() {
    return cursor.input();
  }

  /** The drives that a ramp stays within. */
  public Range limits() {
    return cursor.limits();
  }

  /** Under an autonomous schedule, the input once the target (1) or the mask (-1) is reported. */
  public TargetInput inputAfter(int report) {
    Schedule schedule = setup.schedule();
    Target target = schedule.phases().get(schedule.after(-1, report)).target();
    return target instanceof Target.Ramp ramp
        ? new TargetInput(ramp.rate(), limits(), null)
        : input();
  }

  /** 1 while the target is seen, -1 while the mask is. */
  public int seen() {
    return seen;
  }

  /** The sign that the lead must lose for a switch: {@link #seen}, or 0 while none is reported. */
  public int watched() {
    return cursor.phase().observation() == Phase.Observation.CONTINUOUS ? seen : 0;
  }

  public boolean isPresentation() {
    return cursor.phase().observation() == Phase.Observation.ONCE;
  }

  /** Takes the integral of the lead over the time in ms since it was last told. */
  public void addLead(double integral) {
    cursor.addLead(integral);
  }

  /** When the next report is made unless its switch is undone first; infinite if none is owed. */
  public double reportDueMs() {
    return reportDueMs;
  }

  /** When the phase ends, or the target jumps or turns; infinite if only a report can tell. */
  public double edgeMs() {
    return cursor.edgeMs();
  }

  /** The earlier of {@link #reportDueMs} and {@link #edgeMs}. */
  public double dueMs() {
    double edgeMs = cursor.edgeMs();
    return edgeMs < reportDueMs ? edgeMs : reportDueMs;
  }

  /** How many edges the clock, and not a report, has brought so far. */
  public int timedEdges() {
    return cursor.timedEdges();
  }

  /**
   * Takes the target (1) or the mask (-1) as seen and reported from the start, with no switch.
   *
   * @return the target's input from now on
   */
  public double startWith(int percept, double timeMs, double stimulus) {
    seen = percept;
    reported = percept;
    reportDueMs = NEVER;
    return cursor.begin(percept, timeMs, stimulus);
  }

  /** The percept changes. If that undoes a switch not yet reported, neither is reported. */
  public void switchAt(double timeMs, double stimulus) {
    seen = -seen;
    switches.add(event(timeMs, stimulus));
    reportDueMs = seen == reported ? NEVER : timeMs + reactionTimes.nextMs();
  }

  /** The report that is due is made. If the phase waits for it, this becomes its edge. */
  public void reportAt(double timeMs, double stimulus) {
    reports.add(event(timeMs, stimulus));
    reported = seen;
    reportDueMs = NEVER;
    cursor.report(reported, timeMs);
  }

  /**
   * Passes the edge that is due, where the target's input is {@code stimulus}, and returns the
   * input after it.
   *
   * @throws BadInputException beyond {@link Schedule#MAX_EDGES}
   */
  public double crossEdge(double timeMs, double stimulus) {
    return cursor.crossEdge(reported, timeMs, stimulus);
  }

  /**
   * Whether the schedule has ended, or the trial has had its last report. A presentation counts as
   * one.
   */
  public boolean isComplete() {
    return cursor.isOver()
        || lastReport > 0 && reports.size() + cursor.presentations().size() >= lastReport;
  }

  /** When the schedule ended; infinite while it has not. */
  public double overMs() {
    return cursor.overMs();
  }

  /** The changes of the percept so far, reported or not. */
  public List<Switch> switches() {
    return switches;
  }

  public List<Switch> reports() {
    return reports;
  }

  /** Ends the trial, and drops what a solver found beyond that time. */
  public Trial end(Trial.Ending ending, double endMs, Function<double[], List<Snapshot>> states) {
    return end(ending, endMs, OptionalDouble.empty(), states);
  }

  /** The same for a trial of Euler's steps. */
  public Trial end(
      Trial.Ending ending,
      double endMs,
      OptionalDouble stepMs,
      Function<double[], List<Snapshot>> states) {
    for (List<Switch> events : List.of(switches, reports)) {
      while (ending != Trial.Ending.COMPLETED
          && !events.isEmpty()
          && events.get(events.size() - 1).timeMs() > endMs) {
        events.remove(events.size() - 1);
      }
    }
    List<Trial.Span> spans = cursor.spansUpTo(endMs);
    return new Finished(
        setup,
        Collections.unmodifiableList(reports),
        Collections.unmodifiableList(switches),
        spans,
        Collections.unmodifiableList(cursor.presentations()),
        ending,
        endMs,
        stepMs,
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
      List<Trial.Span> spans,
      List<Presentation> presentations,
      Trial.Ending ending,
      double endMs,
      OptionalDouble stepMs,
      Function<double[], List<Snapshot>> states)
      implements Trial {
    @Override
    public List<Snapshot> at(double[] timesMs) {
      return states.apply(timesMs);
    }
  }
}
