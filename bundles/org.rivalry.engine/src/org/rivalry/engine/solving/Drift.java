package org.rivalry.engine.solving;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the cycle that a slowly settling trial ends in: the fixed point of the map from one
 * breakthrough to the next, by the secant method along the trial's own drift. With the map P and
 * the increment d = P(x) - x, which shrinks by the share q from one cycle to the next, the fixed
 * point is near x + d / q.
 *
 * <p>Newton's method would go straight to a cycle that the trial may never reach. Here each
 * extrapolation is short, and the trial is run after it to see that it still drifts the same way.
 */
public final class Drift {
  /** An extrapolation changes no variable and no duration by more than this share. */
  private static final double LONGEST_EXTRAPOLATION = 0.04;

  private static final int MAX_EXTRAPOLATIONS = 200;
  private static final int MAX_RELAXATION = 60;

  /** From one cycle to the next a drift slows, and turns, by no more than these shares. */
  private static final double SLOWING = 0.6;

  private static final double TURNING = 0.02;

  /**
   * Distances, as shares of the variables' sizes: a solver's error at worst, and what may be left
   * to go.
   */
  private static final double SOLVER_ERROR = 3e-7;

  private static final double CONVERGED = 1e-8;

  /** One cycle: the points at its two breakthroughs, and its two periods. */
  public record Iterate(double[] from, double[] to, double dominanceMs, double suppressionMs) {}

  private final Function<double[], Optional<Iterate>> map;
  private final double[] sizes;

  private Drift(Function<double[], Optional<Iterate>> map, double[] point) {
    this.map = map;
    double least = StateChecks.size(point) / 10 + Double.MIN_NORMAL;
    sizes = Arrays.stream(point).map(each -> Math.max(Math.abs(each), least)).toArray();
  }

  /**
   * The cycle at the end of the drift that two cycles in a row show. Empty if they show none, or if
   * it breaks off on the way.
   *
   * @param map runs one cycle from a point, if there is one
   */
  public static Optional<Iterate> end(
      Iterate before, Iterate last, Function<double[], Optional<Iterate>> map) {
    Drift drift = new Drift(map, last.to());
    return drift.isSteady(before, last) ? drift.follow(before, last) : Optional.empty();
  }

  private Optional<Iterate> follow(Iterate before, Iterate last) {
    Iterate earlier = before;
    Iterate now = last;
    double lastSpeed = Double.POSITIVE_INFINITY;
    for (int extrapolation = 0; extrapolation < MAX_EXTRAPOLATIONS; extrapolation++) {
      double[] moved = difference(earlier.from(), now.from());
      double[] increment = increment(now);
      // Near fusion the durations still shrink when the state hardly moves.
      double speed = length(increment) * Math.max(1, change(earlier, now) / length(moved));
      double slowing = (dot(increment(earlier), moved) - dot(increment, moved)) / dot(moved, moved);
      double cyclesLeft = slowing > 0 ? 1 / slowing : Double.POSITIVE_INFINITY;
      boolean stalled = speed < SOLVER_ERROR && speed > lastSpeed / 2;
      if (stalled || speed * cyclesLeft < CONVERGED || speed == 0) {
        return Optional.of(now);
      }
      double cycles = Math.max(1, Math.min(cyclesLeft, LONGEST_EXTRAPOLATION / speed));
      double[] point = now.from().clone();
      Arrays.setAll(point, i -> point[i] + cycles * increment[i] * sizes[i]);
      Optional<Iterate> next = relaxed(point);
      if (next.isEmpty() || change(now, next.get()) > 4 * LONGEST_EXTRAPOLATION) {
        break;
      }
      // Only an extrapolation that aimed at the end is expected to slow the drift.
      lastSpeed = cycles < cyclesLeft && slowing > 0 ? Double.POSITIVE_INFINITY : speed;
      earlier = now;
      now = next.get();
    }
    return Optional.empty();
  }

  /** Runs from a point until the fast variables have rejoined the drift. */
  private Optional<Iterate> relaxed(double[] point) {
    Optional<Iterate> iterate = map.apply(point);
    for (int i = 0; i < MAX_RELAXATION && iterate.isPresent(); i++) {
      Iterate before = iterate.get();
      iterate = map.apply(before.to());
      if (iterate.isPresent() && isSteady(before, iterate.get())) {
        return iterate;
      }
    }
    return Optional.empty();
  }

  private boolean isSteady(Iterate before, Iterate last) {
    double[] was = increment(before);
    double[] increment = increment(last);
    double ratio = dot(increment, was) / (dot(was, was) + Double.MIN_NORMAL);
    double[] orthogonal = new double[increment.length];
    Arrays.setAll(orthogonal, i -> increment[i] - ratio * was[i]);
    return length(orthogonal) <= TURNING * length(increment) + SOLVER_ERROR
        && Math.abs(1 - ratio) * length(was) <= SLOWING * length(was) + SOLVER_ERROR;
  }

  /** The larger relative change in a duration. */
  private static double change(Iterate from, Iterate to) {
    return Math.max(
        Math.abs(to.dominanceMs() / from.dominanceMs() - 1),
        Math.abs(to.suppressionMs() / from.suppressionMs() - 1));
  }

  private double[] increment(Iterate iterate) {
    return difference(iterate.from(), iterate.to());
  }

  private double[] difference(double[] from, double[] to) {
    double[] difference = new double[sizes.length];
    Arrays.setAll(difference, i -> (to[i] - from[i]) / sizes[i]);
    return difference;
  }

  private static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }
}
