package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/**
 * The step in the unit cube that would give the least absolute errors if they were linear.
 *
 * @param length its longest side
 * @param loss what it would leave; NaN if no step was found
 */
record LinearStep(double[] to, double length, double loss) {
  private static final int MOST_PIVOTS = 1000;

  /**
   * The programme's variables are the step forwards and the step back along each side, then each
   * error's part above zero and its part below.
   */
  static LinearStep within(double radius, double[] from, double[] errors, double[][] slopes) {
    int sides = from.length;
    int size = 2 * (sides + errors.length);
    // In units of the present loss and of the radius, since the solver's tolerances are absolute.
    double scale = Arrays.stream(errors).map(Math::abs).sum();
    List<LinearConstraint> constraints = new ArrayList<>();
    for (int i = 0; i < 2 * sides; i++) {
      double[] row = new double[size];
      row[i] = 1;
      double room = i < sides ? 1 - from[i] : from[i - sides];
      constraints.add(new LinearConstraint(row, Relationship.LEQ, Math.min(1, room / radius)));
    }
    for (int goal = 0; goal < errors.length; goal++) {
      double[] row = new double[size];
      for (int side = 0; side < sides; side++) {
        row[side] = slopes[goal][side] * radius / scale;
        row[sides + side] = -row[side];
      }
      row[2 * (sides + goal)] = -1;
      row[2 * (sides + goal) + 1] = 1;
      constraints.add(new LinearConstraint(row, Relationship.EQ, -errors[goal] / scale));
    }
    double[] costs = new double[size];
    Arrays.fill(costs, 2 * sides, size, 1);
    try {
      PointValuePair found =
          new SimplexSolver(1e-9)
              .optimize(
                  new MaxIter(MOST_PIVOTS),
                  new LinearObjectiveFunction(costs, 0),
                  new LinearConstraintSet(constraints),
                  new NonNegativeConstraint(true));
      double[] x = found.getPoint();
      double[] to = new double[sides];
      Arrays.setAll(to, i -> Math.max(0, Math.min(1, from[i] + radius * (x[i] - x[sides + i]))));
      double length =
          IntStream.range(0, sides).mapToDouble(i -> Math.abs(to[i] - from[i])).max().orElse(0);
      return new LinearStep(to, length, found.getValue() * scale);
    } catch (MathIllegalStateException e) {
      return new LinearStep(from, 0, Double.NaN);
    }
  }
}
