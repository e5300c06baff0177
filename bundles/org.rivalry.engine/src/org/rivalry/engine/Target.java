package org.rivalry.engine;

/** The target's input S in one {@link Phase}. It holds no state, so threads can share it. */
@FunctionalInterface
public interface Target {
  /**
   * @param start S at the moment when the phase began
   * @param timeMs the time since then
   * @param limits the drives that the display can show; infinite without contrast limits
   */
  double at(double start, double timeMs, Range limits);

  /** The piece that begins at a time. A target that does not say is one smooth curve. */
  default Piece pieceAt(double start, double timeMs, Range limits) {
    return new Piece(at(start, timeMs, limits), Double.NaN, Double.POSITIVE_INFINITY);
  }

  /** Whether every piece is a straight line, as the exact solver and leaps need. */
  default boolean isPiecewiseLinear() {
    return false;
  }

  /**
   * A stretch with no jump or corner. Solvers stop at its end.
   *
   * @param value S at its beginning
   * @param slope per ms; NaN for a curve
   * @param endMs in the phase's time
   */
  record Piece(double value, double slope, double endMs) {}

  /** One value throughout, to which contrast limits do not apply. */
  record Steady(double value) implements Target {
    @Override
    public double at(double start, double timeMs, Range limits) {
      return value;
    }

    @Override
    public Piece pieceAt(double start, double timeMs, Range limits) {
      return new Piece(value, 0, Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean isPiecewiseLinear() {
      return true;
    }
  }

  /** {@code start + rate t}, which is even in dB, held within the contrast limits. */
  record Ramp(double rate) implements Target {
    @Override
    public double at(double start, double timeMs, Range limits) {
      return limits.clamp(start + rate * timeMs);
    }

    @Override
    public Piece pieceAt(double start, double timeMs, Range limits) {
      double value = at(start, timeMs, limits);
      double entersMs = ((rate > 0 ? limits.min() : limits.max()) - start) / rate;
      double leavesMs = ((rate > 0 ? limits.max() : limits.min()) - start) / rate;
      if (rate == 0 || timeMs >= leavesMs) {
        return new Piece(value, 0, Double.POSITIVE_INFINITY);
      }
      return timeMs < entersMs ? new Piece(value, 0, entersMs) : new Piece(value, rate, leavesMs);
    }

    @Override
    public boolean isPiecewiseLinear() {
      return true;
    }
  }
}
