package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.data.Period;

/** Collects a trial's periods from the moments at which its state changes. */
final class Timeline {
  private final double origin;
  private final List<Period> periods = new ArrayList<>();
  private String state = "";
  private double onset;
  private boolean onsetUnknown;

  /**
   * @param origin the time on the file's clock from which the periods count
   */
  Timeline(double origin) {
    this.origin = origin;
  }

  /** The state now; empty before the first. */
  String state() {
    return state;
  }

  /** Starts in a state that began at some time before. */
  void beginDuring(double time, String first) {
    change(time, first, Double.NaN);
    onsetUnknown = true;
  }

  /** An empty state is a pause, which is no period. */
  void change(double time, String next, double contrast) {
    if (!next.equals(state)) {
      begin(time, next, contrast);
    }
  }

  /** Begins a period, even in the state of the one before. */
  void begin(double time, String next, double contrast) {
    if (!state.isEmpty()) {
      periods.add(new Period(state, onset, time - origin, contrast, onsetUnknown));
    }
    state = next;
    onset = time - origin;
    onsetUnknown = false;
  }

  /** The periods, the last of them cut at this time. */
  List<Period> cutAt(double time) {
    if (!state.isEmpty()) {
      periods.add(new Period(state, onset, time - origin, Double.NaN, true));
    }
    return periods;
  }

  /** The periods of a trial that its last report ends. */
  List<Period> whole() {
    return periods;
  }
}
