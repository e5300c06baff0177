package org.rivalry.data.statistics;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * The most likely values of two parameters, with the inverse of the information there. All is NaN
 * if there is no peak.
 */
record LikelihoodPeak(
    double x, double y, double nll, double varianceX, double varianceY, double covariance) {
  private static final LikelihoodPeak NONE =
      new LikelihoodPeak(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private static final int MOST_EVALUATIONS = 2000;
  private static final double SIMPLEX_ACCURACY = 1e-10;
  private static final int NEWTON_STEPS = 3;

  /** Of the differences, in a parameter's scale. Their error is of its fourth power. */
  private static final double STEP = 4e-3;

  /**
   * A simplex finds the peak from afar, and Newton's method gives it the remaining digits.
   *
   * @param scales for each parameter, a change that matters to the distribution's shape
   */
  static LikelihoodPeak of(DoubleBinaryOperator nll, double[] start, double[] scales) {
    try {
      double[] near =
          new SimplexOptimizer(SIMPLEX_ACCURACY, SIMPLEX_ACCURACY)
              .optimize(
                  new MaxEval(MOST_EVALUATIONS),
                  new ObjectiveFunction(at -> nll.applyAsDouble(at[0], at[1])),
                  GoalType.MINIMIZE,
                  new InitialGuess(start),
                  new NelderMeadSimplex(new double[] {scales[0] / 4, scales[1] / 4}))
              .getPoint();
      LikelihoodPeak peak = newton(nll, near[0], near[1], scales);
      for (int step = 1; step < NEWTON_STEPS && peak != NONE; step++) {
        peak = newton(nll, peak.x, peak.y, scales);
      }
      return peak;
    } catch (MathIllegalStateException e) {
      // The search ran away or did not end.
      return NONE;
    }
  }

  private static LikelihoodPeak newton(
      DoubleBinaryOperator nll, double x, double y, double[] scales) {
    double a = scales[0];
    double b = scales[1];
    double[] alongX = derivatives(t -> nll.applyAsDouble(x + a * t, y));
    double[] alongY = derivatives(t -> nll.applyAsDouble(x, y + b * t));
    double[] alongBoth = derivatives(t -> nll.applyAsDouble(x + a * t, y + b * t));
    double xx = alongX[1];
    double yy = alongY[1];
    double xy = (alongBoth[1] - xx - yy) / 2;
    double determinant = xx * yy - xy * xy;
    if (!(xx > 0 && determinant > 0)) {
      return NONE;
    }
    double nextX = x - a * (yy * alongX[0] - xy * alongY[0]) / determinant;
    double nextY = y - b * (xx * alongY[0] - xy * alongX[0]) / determinant;
    return new LikelihoodPeak(
        nextX,
        nextY,
        nll.applyAsDouble(nextX, nextY),
        a * a * yy / determinant,
        b * b * xx / determinant,
        -a * b * xy / determinant);
  }

  /** The first and second at 0, from five points. */
  private static double[] derivatives(DoubleUnaryOperator f) {
    double centre = f.applyAsDouble(0);
    double up = f.applyAsDouble(STEP) - centre;
    double down = f.applyAsDouble(-STEP) - centre;
    double farUp = f.applyAsDouble(2 * STEP) - centre;
    double farDown = f.applyAsDouble(-2 * STEP) - centre;
    return new double[] {
      (8 * (up - down) - (farUp - farDown)) / (12 * STEP),
      (16 * (up + down) - (farUp + farDown)) / (12 * STEP * STEP)
    };
  }
}
