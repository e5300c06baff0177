package org.rivalry.engine;

import java.util.List;

/** One simulated run. Immutable, so threads can share it. */
public interface Trial {
  /** A trial stops at this many switches. */
  int MAX_SWITCHES = 200_000;

  /** Why a trial stopped. */
  enum Ending {
    /** It ran for as long as was asked. */
    COMPLETED,
    /** The two populations became equally active for good, so that neither is seen. */
    FUSED,
    /** Activity grew without bound. */
    DIVERGED,
    /** It reached {@link Trial#MAX_SWITCHES} or the solver's limit of work. */
    CUT_SHORT
  }

  Setup setup();

  /** The switches as the observer reports them: each a reaction time after the percept changed. */
  List<Switch> switches();

  /** The changes of the percept itself, with those that were undone before they were reported. */
  default List<Switch> perceptSwitches() {
    return switches();
  }

  Ending ending();

  /** When it stopped: the duration asked for, if it completed. */
  double endMs();

  /** The state at each of some rising times from 0 to {@link #endMs}. */
  List<Snapshot> at(double[] timesMs);

  default Snapshot at(double timeMs) {
    return at(new double[] {timeMs}).get(0);
  }
}
