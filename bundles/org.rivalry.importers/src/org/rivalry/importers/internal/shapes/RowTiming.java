package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Checks on how the lengths of rows stand to the steps between their times. */
final class RowTiming {
  /** So many steps tell what kind of table it is. */
  static final int STEPS_LOOKED_AT = 5000;

  /** Logged times are off by a frame or two, which is this share of a short period. */
  private static final double SLACK = 0.05;

  /**
   * From one row to the next.
   *
   * @param before the length of the first
   * @param after the length of the second
   */
  private record Step(double gap, double before, double after) {}

  private final List<Step> steps = new ArrayList<>();
  private final double slack;

  /**
   * @param lengths in the unit of the times
   * @param used the rows to look at
   * @param together whether two rows are of one trial
   */
  RowTiming(
      double[] times, double[] lengths, IntPredicate used, BiPredicate<Integer, Integer> together) {
    int previous = -1;
    for (int row = 0; row < times.length && steps.size() < STEPS_LOOKED_AT; row++) {
      if (used.test(row) && !Double.isNaN(times[row])) {
        if (previous >= 0 && times[row] > times[previous] && together.test(previous, row)) {
          steps.add(new Step(times[row] - times[previous], lengths[previous], lengths[row]));
        }
        previous = row;
      }
    }
    slack =
        SLACK
            * Quartiles.of(steps.stream().mapToDouble(Step::before).filter(length -> length > 0))
                .median();
  }

  Quartiles gaps() {
    return Quartiles.of(steps.stream().mapToDouble(Step::gap));
  }

  /** Whether each row ends where the next begins. */
  boolean addsUp() {
    return share(step -> Math.abs(step.gap() - step.before()) <= slack) >= 0.9;
  }

  /** Whether each length is the interval before its row, and so says nothing new. */
  boolean looksBack() {
    double back = share(step -> Math.abs(step.gap() - step.after()) <= slack);
    return back >= 0.8 && back > share(step -> Math.abs(step.gap() - step.before()) <= slack);
  }

  /** Whether the lengths were set, and not measured. */
  boolean lengthsAreConstant() {
    return steps.size() > 2
        && share(step -> Math.abs(step.before() - step.after()) <= 1e-6 * step.before()) >= 0.9;
  }

  /** Whether some rows run into the next, as keys do, and not most, as in another unit. */
  boolean someOverlap() {
    double overlapping = share(step -> step.before() > step.gap() + slack);
    return overlapping > 0 && overlapping <= 0.5;
  }

  /** Whether a clock made the rows, and no observer. */
  boolean isRegular() {
    double usual = gaps().median();
    return share(step -> Math.abs(step.gap() - usual) <= usual / 5) >= 0.8;
  }

  /** NaN if the steps are too few to tell anything. */
  private double share(Predicate<Step> test) {
    return steps.size() < 2
        ? Double.NaN
        : steps.stream().filter(test).count() / (double) steps.size();
  }
}
