package org.rivalry.engine.internal.adaptive;

import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.solving.Forced;
import org.rivalry.engine.solving.TargetInput;

/**
 * One step of an integrator along a segment, on that segment's own clock: its two ends, and the
 * equations.
 */
final class Step {
  /** The error that a step may have in a variable x is this times 1 + |x|. */
  static final double TOLERANCE = 1e-9;

  final int size;
  double[] from;
  double[] fromSlopes;
  double[] to;
  double[] toSlopes;
  double fromMs;
  double toMs;
  int evaluations;

  private final Dynamics dynamics;
  private final TargetInput input;
  private final Snapshot origin;

  /** It ends at the origin, from which the first step starts. */
  Step(Dynamics dynamics, TargetInput input, Snapshot origin) {
    this.dynamics = dynamics;
    this.input = input;
    this.origin = origin;
    size = origin.state().length;
    from = new double[size];
    fromSlopes = new double[size];
    to = origin.state().clone();
    toSlopes = new double[size];
    evaluate(0, to, toSlopes);
  }

  void evaluate(double timeMs, double[] state, double[] slopes) {
    evaluations++;
    dynamics.derivatives(state, stimulusAt(timeMs), slopes);
  }

  /** When a step that starts here must end at the latest, so as not to pass over a pulse. */
  double nextBreakpointMs() {
    double stimulus = stimulusAt(fromMs);
    return dynamics instanceof Forced forced
        ? fromMs
            + forced.msToBreakpoint(
                from, stimulus, input.isLinear() ? input.slopeAt(stimulus) : Double.NaN)
        : Double.POSITIVE_INFINITY;
  }

  void swapEnds() {
    double[] state = from;
    from = to;
    to = state;
    double[] slopes = fromSlopes;
    fromSlopes = toSlopes;
    toSlopes = slopes;
  }

  /** The error that is allowed in a variable. */
  double allowed(int variable) {
    return TOLERANCE * (1 + Math.max(Math.abs(from[variable]), Math.abs(to[variable])));
  }

  private double stimulusAt(double timeMs) {
    return input.after(origin.stimulus(), origin.timeMs(), timeMs);
  }
}
