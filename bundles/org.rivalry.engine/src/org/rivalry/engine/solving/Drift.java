package org.rivalry.engine.solving;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the cycle that a slowly settling trial ends in: the fixed point of the map from one
 * breakthrough to the next, by the secant method along the trial's own drift.
 *
 * <p>Newton's method would go straight to a cycle that the trial may never reach. Here each stride
 * is short, and the trial is run after it to see that it still drifts the same way.
 */
public final class Drift {
  /** A stride changes no variable and no duration by more than this share. */
  private static final double LONGEST_STRIDE = 0.04;

  private static final int MAX_STRIDES = 200;
  private static final int MAX_RECOVERY = 60;

  /** From one cycle to the next a drift slows, and turns, by no more than these shares. */
  private static final double SLOWING = 0.6;

  private static final double TURNING = 0.02;

  /**
   * Distances, as shares of the variables' sizes: a solver's error at worst, and what may be left
   * to go.
   */
  private static final double BLUR = 3e-7;

  private static final double ARRIVED = 1e-8;

  /** One cycle: the points at its two breakthroughs, and its two periods. */
  public record Round(double[] from, double[] to, double dominanceMs, double suppressionMs) {}

  private final Function<double[], Optional<Round>> map;
  private final double[] sizes;

  private Drift(Function<double[], Optional<Round>> map, double[] point) {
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
  public static Optional<Round> end(
      Round before, Round last, Function<double[], Optional<Round>> map) {
    Drift drift = new Drift(map, last.to());
    return drift.isSteady(before, last) ? drift.follow(before, last) : Optional.empty();
  }

  private Optional<Round> follow(Round before, Round last) {
    Round earlier = before;
    Round now = last;
    double lastSpeed = Double.POSITIVE_INFINITY;
    for (int stride = 0; stride < MAX_STRIDES; stride++) {
      double[] moved = difference(earlier.from(), now.from());
      double[] pace = pace(now);
      // Near fusion the durations still shrink when the state hardly moves.
      double speed = length(pace) * Math.max(1, change(earlier, now) / length(moved));
      double slowing = (dot(pace(earlier), moved) - dot(pace, moved)) / dot(moved, moved);
      double cyclesLeft = slowing > 0 ? 1 / slowing : Double.POSITIVE_INFINITY;
      boolean stalled = speed < BLUR && speed > lastSpeed / 2;
      if (stalled || speed * cyclesLeft < ARRIVED || speed == 0) {
        return Optional.of(now);
      }
      double cycles = Math.max(1, Math.min(cyclesLeft, LONGEST_STRIDE / speed));
      double[] point = now.from().clone();
      Arrays.setAll(point, i -> point[i] + cycles * pace[i] * sizes[i]);
      Optional<Round> next = recovered(point);
      if (next.isEmpty() || change(now, next.get()) > 4 * LONGEST_STRIDE) {
        break;
      }
      // Only a stride that aimed at the end is expected to slow the drift.
      lastSpeed = cycles < cyclesLeft && slowing > 0 ? Double.POSITIVE_INFINITY : speed;
      earlier = now;
      now = next.get();
    }
    return Optional.empty();
  }

  /** Runs from a point until the fast variables have rejoined the drift. */
  private Optional<Round> recovered(double[] point) {
    Optional<Round> round = map.apply(point);
    for (int i = 0; i < MAX_RECOVERY && round.isPresent(); i++) {
      Round before = round.get();
      round = map.apply(before.to());
      if (round.isPresent() && isSteady(before, round.get())) {
        return round;
      }
    }
    return Optional.empty();
  }

  private boolean isSteady(Round before, Round last) {
    double[] was = pace(before);
    double[] pace = pace(last);
    double ratio = dot(pace, was) / (dot(was, was) + Double.MIN_NORMAL);
    double[] aside = new double[pace.length];
    Arrays.setAll(aside, i -> pace[i] - ratio * was[i]);
    return length(aside) <= TURNING * length(pace) + BLUR
        && Math.abs(1 - ratio) * length(was) <= SLOWING * length(was) + BLUR;
  }

  /** The larger relative change in a duration. */
  private static double change(Round from, Round to) {
    return Math.max(
        Math.abs(to.dominanceMs() / from.dominanceMs() - 1),
        Math.abs(to.suppressionMs() / from.suppressionMs() - 1));
  }

  private double[] pace(Round round) {
    return difference(round.from(), round.to());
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
