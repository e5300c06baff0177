package org.rivalry.engine;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Spelling;

/**
 * A paradigm's phases at given values of the parameters. A trial begins with the first. Immutable.
 */
public final class Schedule {
  /** The most edges of phases, and jumps or corners of the target, that a trial may have. */
  public static final int MAX_EDGES = 500_000;

  /** What a trial yields. */
  public enum Yield {
    /** Periods of dominance and suppression, between reports. */
    PERIODS,
    /** One wait, which the first breakthrough ends. */
    WAIT,
    /** A percept for each phase that is observed once. */
    PRESENTATIONS
  }

  private final List<Phase> phases;
  private final boolean startsSuppressed;

  /** For each phase the place of the next, or -1 at the end. */
  private final int[] next;

  private final Yield yields;
  private final boolean autonomous;

  /**
   * @param startsSuppressed whether a trial starts as in breaking CFS, with the target too weak to
   *     be seen
   * @throws BadInputException whose place is the name of the phase at fault
   */
  public Schedule(List<Phase> phases, boolean startsSuppressed) {
    if (phases.isEmpty()) {
      throw new BadInputException("", "The schedule has no phase.", "Add one.");
    }
    this.phases = List.copyOf(phases);
    next = new int[phases.size()];
    for (int i = 0; i < next.length; i++) {
      next[i] = checkedNext(i);
    }
    for (int i = 0; i < next.length; i++) {
      firstToRun(i, 1);
      firstToRun(i, -1);
    }
    yields = findYield();
    autonomous = findAutonomous();
    // A wait for a target that rises from full contrast would be over before it began.
    this.startsSuppressed =
        startsSuppressed
            || yields == Yield.WAIT
                && phases.get(0).endsAt(1)
                && phases.get(0).target() instanceof Target.Ramp;
  }

  /** Throws {@link BadInputException} as the constructor does. */
  public static Schedule of(Phase... phases) {
    return new Schedule(List.of(phases), false);
  }

  /** The target falls until it is reported gone, and rises until it is reported back. */
  static Schedule tracking(double rate, boolean endsAtBreakthrough) {
    return new Schedule(
        List.of(
            Phase.of("falling", new Target.Ramp(-rate)).withUntil(Switch.Kind.SUPPRESSION),
            Phase.of("rising", new Target.Ramp(rate))
                .withUntil(Switch.Kind.BREAKTHROUGH)
                .withNext(endsAtBreakthrough ? Phase.END : "")),
        endsAtBreakthrough);
  }

  public List<Phase> phases() {
    return phases;
  }

  /** The phases that a trial can reach, each once, in the order in which it does. */
  public List<Phase> inOrder() {
    List<Phase> order = new ArrayList<>(next.length);
    boolean[] reached = new boolean[next.length];
    for (int i = 0; i >= 0 && !reached[i]; i = next[i]) {
      Phase phase = phases.get(i);
      reached[i] = true;
      order.add(phase);
      if (Double.isInfinite(phase.durationMs()) && phase.until().isEmpty()) {
        break;
      }
    }
    return order;
  }

  public boolean startsSuppressed() {
    return startsSuppressed;
  }

  public Yield yields() {
    return yields;
  }

  /** Throws {@link BadInputException} if none has this name. */
  public Phase phase(String name) {
    return phases.get(indexOf(name, ""));
  }

  /**
   * The place of the phase that runs after one, past any that are skipped; -1 if the trial ends.
   *
   * @param phase a place, or -1 for the start of a trial
   * @param reported 1 if the target was last reported seen, -1 if the mask was, 0 if neither yet
   */
  public int after(int phase, int reported) {
    return firstToRun(phase < 0 ? 0 : next[phase], reported);
  }

  public boolean isPiecewiseLinear() {
    for (Phase phase : phases) {
      if (!phase.target().isPiecewiseLinear()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether no clock drives it: the target is steady for good, or falls while it is reported seen
   * and rises while not, and nothing else changes.
   */
  public boolean isAutonomous() {
    return autonomous;
  }

  private boolean findAutonomous() {
    for (Phase phase : phases) {
      if (Double.isFinite(phase.durationMs())
          || !phase.set().isEmpty()
          || phase.observation() != Phase.Observation.CONTINUOUS) {
        return false;
      }
    }
    if (phases.size() == 1 && phases.get(0).until().isEmpty()) {
      return phases.get(0).target() instanceof Target.Steady;
    }
    double fall = rateUntil(-1);
    double rise = rateUntil(1);
    return phases.size() == 2
        && (next[0] == 1 && next[1] == 0 || yields == Yield.WAIT && next[0] == 1)
        && (fall < 0 && rise > 0 || fall == 0 && rise == 0);
  }

  /** Whether it is what {@link Paradigm#schedule} gives by default. */
  boolean isStandard(Setup setup) {
    double rate = setup.rate();
    return isAutonomous()
        && startsSuppressed == (yields == Yield.WAIT)
        && (phases.size() == 1
            ? rate == 0 && phases.get(0).target().equals(new Target.Steady(setup.fullContrast()))
            : rateUntil(1) == rate && rateUntil(-1) == -rate);
  }

  /** The rate of the ramp that a report ends; NaN if there is none. */
  private double rateUntil(int reported) {
    for (Phase phase : phases) {
      if (phase.endsAt(reported) && phase.target() instanceof Target.Ramp ramp) {
        return ramp.rate();
      }
    }
    return Double.NaN;
  }

  private int checkedNext(int index) {
    Phase phase = phases.get(index);
    if (!(phase.durationMs() >= 0)) {
      throw new BadInputException(
          phase.name(),
          "The phase '"
              + phase.name()
              + "' cannot last "
              + (Double.isNaN(phase.durationMs())
                  ? "NaN (not a number)"
                  : Numbers.forPeople(phase.durationMs()))
              + " ms.",
          "Give a duration of 0 or more, and check the parameters in its formula.");
    }
    if (phase.name().equals(Phase.END) || indexOf(phase.name(), "") != index) {
      throw new BadInputException(
          phase.name(),
          "The name '" + phase.name() + "' is taken.",
          "Give each phase a name of its own, other than end.");
    }
    if (phase.until().isPresent() && phase.observation() != Phase.Observation.CONTINUOUS) {
      throw new BadInputException(
          phase.name(),
          "The phase '" + phase.name() + "' waits for a report, but no switch is reported in it.",
          "Remove its until, or observe it continuously.");
    }
    if (phase.observation() == Phase.Observation.ONCE && Double.isInfinite(phase.durationMs())) {
      throw new BadInputException(
          phase.name(),
          "The presentation '" + phase.name() + "' never ends.",
          "Give it a duration.");
    }
    return switch (phase.next()) {
      case "" -> (index + 1) % phases.size();
      case Phase.END -> -1;
      default -> indexOf(phase.next(), phase.name());
    };
  }

  private int indexOf(String name, String place) {
    for (int i = 0; i < phases.size(); i++) {
      if (phases.get(i).name().equals(name)) {
        return i;
      }
    }
    throw new BadInputException(
        place,
        "There is no phase '" + name + "'.",
        Spelling.suggest(name, phases.stream().map(Phase::name).toList()));
  }

  private int firstToRun(int from, int reported) {
    int index = from;
    for (int skipped = 0; index >= 0; skipped++) {
      Phase phase = phases.get(index);
      if (phase.durationMs() > 0 && !phase.endsAt(reported)) {
        break;
      }
      if (skipped == next.length) {
        throw new BadInputException(
            phase.name(),
            "The phase '"
                + phase.name()
                + "' is in a loop of phases with no length"
                + (phase.durationMs() > 0
                    ? ", once a " + phase.until().orElseThrow().id() + " is the last report."
                    : "."),
            "Give one of them a duration above 0 and no such until, or leave the loop with next = \"end\".");
      }
      index = next[index];
    }
    return index;
  }

  private Yield findYield() {
    List<Phase> order = inOrder();
    int breakthroughs = 0;
    for (Phase phase : order) {
      if (phase.observation() == Phase.Observation.ONCE) {
        return Yield.PRESENTATIONS;
      }
      breakthroughs += phase.endsAt(1) ? 1 : 0;
    }
    Phase last = order.get(order.size() - 1);
    return breakthroughs == 1 && last.endsAt(1) && last.next().equals(Phase.END)
        ? Yield.WAIT
        : Yield.PERIODS;
  }
}
