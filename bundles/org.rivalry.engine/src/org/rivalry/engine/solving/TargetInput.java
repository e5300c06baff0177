package org.rivalry.engine.solving;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.engine.Range;

/**
 * How the target's input moves from one edge of a schedule to the next.
 *
 * @param slope per ms, if it is a line
 * @param limits where the line stops; infinite without contrast limits
 * @param curve the input at a time of the trial, if it is no line
 */
public record TargetInput(double slope, Range limits, @Nullable DoubleUnaryOperator curve) {
  /** The input some time after it was {@code from}, which was at {@code fromMs}. */
  public double after(double from, double fromMs, double elapsedMs) {
    DoubleUnaryOperator known = curve;
    if (known != null) {
      return known.applyAsDouble(fromMs + elapsedMs);
    }
    double free = from + slope * elapsedMs;
    // Euler's loop waits for this in each step, and a predicted branch is faster than a clamp.
    return limits.contains(free) ? free : limits.clamp(free);
  }

  public boolean isLinear() {
    return curve == null;
  }

  /** The limit towards which the line runs. */
  public double limit() {
    return slope < 0 ? limits.min() : limits.max();
  }

  /** The line's change per ms, which is none at the limit. */
  public double slopeAt(double stimulus) {
    return (slope < 0 ? stimulus > limits.min() : stimulus < limits.max()) ? slope : 0;
  }

  /** How long that slope lasts. */
  public double msToLimit(double stimulus) {
    return slopeAt(stimulus) == 0 ? Double.POSITIVE_INFINITY : (limit() - stimulus) / slope;
  }
}
