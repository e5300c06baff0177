package org.rivalry.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One walk downhill in the unit cube, sparing of evaluations. Levenberg and Marquardt's method
 * finds the least squares. An absolute loss has creases on which that would stall, so it is then
 * finished by linear programmes in a trust region.
 */
final class Descent {
  /** Each error of a point with no cycle, in seconds: any step there is taken back. */
  private static final double PENALTY_S = 1e12;

  /** Errors this small, in seconds, are a perfect fit. */
  private static final double NEGLIGIBLE_S = 1e-8;

  private static final double FIRST_RADIUS = 0.1;

  private final Space space;
  private final UnaryOperator<double[]> model;
  private final Objective aim;
  private final Precision precision;
  private final Map<RealVector, double[]> known = new HashMap<>();
  private int held = -1;
  private double[] best = {};
  private double least = Double.POSITIVE_INFINITY;

  /**
   * @param model gives a value for each goal at a point of the unit cube
   */
  Descent(Space space, UnaryOperator<double[]> model, Objective aim, Precision precision) {
    this.space = space;
    this.model = model;
    this.aim = aim;
    this.precision = precision;
  }

  /** Keeps one parameter where it starts, as for a profile. */
  Descent holding(int index) {
    held = index;
    return this;
  }

  /** The best point that the walk meets. Each descent walks once. */
  Solution from(double[] values) {
    return walk(values, aim.loss() == Fit.Loss.ABSOLUTE);
  }

  /** Only as far as the least squares, which is enough to tell a good start from a bad one. */
  Solution roughlyFrom(double[] values) {
    return walk(values, false);
  }

  private Solution walk(double[] values, boolean finishing) {
    if (isMissing(errors(space.unit(values)))) {
      return new Solution(values, Double.NaN);
    }
    if (space.size() > (held < 0 ? 0 : 1)) {
      leastSquares();
      if (finishing) {
        leastAbsolute();
      }
    }
    return new Solution(space.values(best), least);
  }

  private void leastSquares() {
    double tolerance =
        aim.loss() == Fit.Loss.ABSOLUTE ? 1e-3 : Math.max(1e-8, precision.step() / 10);
    try {
      // The optimiser sizes its steps by the point's distance from zero, so the cube is moved off
      // it.
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(FIRST_RADIUS)
          .withCostRelativeTolerance(tolerance)
          .withParameterRelativeTolerance(precision.step() / 20)
          .optimize(
              new LeastSquaresBuilder()
                  .model(new Errors())
                  .lazyEvaluation(true)
                  .target(new double[aim.values().length])
                  .start(new ArrayRealVector(best).mapAdd(1))
                  .parameterValidator(point -> point.map(each -> Math.max(1, Math.min(2, each))))
                  .checker((iteration, before, now) -> now.getCost() < NEGLIGIBLE_S)
                  .maxEvaluations(precision.tries())
                  .maxIterations(precision.tries())
                  .build());
    } catch (MathIllegalStateException e) {
      // Out of steps, or no step helps: the best point so far stands.
      return;
    }
  }

  private void leastAbsolute() {
    double radius = FIRST_RADIUS;
    for (int i = 0;
        i < precision.tries() && least > NEGLIGIBLE_S && radius > precision.step() / 10;
        i++) {
      double[] from = best;
      double before = least;
      double[][] slopes = slopes(from);
      LinearStep step = LinearStep.within(radius, from, errors(from), slopes);
      if (!(before - step.loss() > precision.step() / 10 * before)) {
        return;
      }
      double[] reached = errors(step.to());
      if (least == before && !isMissing(reached)) {
        // A straight step leaves a curved valley: try it again with the curvature that it met.
        RealVector along =
            MatrixUtils.createRealMatrix(slopes)
                .operate(new ArrayRealVector(step.to()).subtract(new ArrayRealVector(from)));
        errors(
            LinearStep.within(
                    radius, from, new ArrayRealVector(reached).subtract(along).toArray(), slopes)
                .to());
      }
      double kept = (before - least) / (before - step.loss());
      radius =
          kept < 0.25
              ? step.length() / 3
              : kept > 0.7 ? Math.max(radius, 2 * step.length()) : radius;
    }
  }

  /** How each error changes along each side: one row for each goal. */
  private double[][] slopes(double[] unit) {
    double[] here = errors(unit);
    double[][] slopes = new double[here.length][unit.length];
    for (int side = 0; side < unit.length; side++) {
      double[] along = side == held ? new double[here.length] : slope(unit, side, here);
      for (int goal = 0; goal < here.length; goal++) {
        slopes[goal][side] = along[goal];
      }
    }
    return slopes;
  }

  /** Towards the middle of the cube or, if there is no cycle there, the other way. */
  private double[] slope(double[] unit, int side, double[] here) {
    double inwards = unit[side] < 0.5 ? precision.step() : -precision.step();
    for (double step : new double[] {inwards, -inwards}) {
      double[] moved = unit.clone();
      moved[side] += step;

      double[] there = moved[side] < 0 || moved[side] > 1 ? here : probe(moved);
      if (!isMissing(there)) {
        RealVector change = new ArrayRealVector(there).subtract(new ArrayRealVector(here));
        return change
            .mapMultiply(change.getLInfNorm() < NEGLIGIBLE_S / 10 ? 0 : 1 / step)
            .toArray();
      }
    }
    return new double[here.length];
  }

  /** Unlike {@link #errors}, this never moves the best point, so its slopes are worked out once. */
  private double[] probe(double[] unit) {
    return known.computeIfAbsent(
        new ArrayRealVector(unit), first -> aim.errorsS(model.apply(unit)));
  }

  private double[] errors(double[] unit) {
    double[] errors = probe(unit);
    double loss = Arrays.stream(errors).map(aim.loss()::of).sum();
    if (loss < least) {
      least = loss;
      best = unit;
    }
    return errors;
  }

  private static boolean isMissing(double[] errors) {
    return !Arrays.stream(errors).allMatch(Double::isFinite);
  }

  /** The errors over the cube from 1 to 2. */
  @NonNullByDefault({})
  private final class Errors implements ValueAndJacobianFunction {
    @Override
    public RealVector computeValue(double[] point) {
      double[] errors = errors(unit(point));
      return isMissing(errors)
          ? new ArrayRealVector(errors.length, PENALTY_S)
          : new ArrayRealVector(errors);
    }

    /** A parameter that presses on its bound is left out, so that the others can move along it. */
    @Override
    public RealMatrix computeJacobian(double[] point) {
      double[] unit = unit(point);
      RealMatrix slopes = MatrixUtils.createRealMatrix(slopes(unit));
      double[] uphill = slopes.preMultiply(errors(unit));
      for (int side = 0; side < unit.length; side++) {
        if (unit[side] == 0 && uphill[side] > 0 || unit[side] == 1 && uphill[side] < 0) {
          slopes.setColumn(side, new double[slopes.getRowDimension()]);
        }
      }
      return slopes;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
      return new Pair<>(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    private double[] unit(double[] point) {
      return Arrays.stream(point).map(each -> Double.isNaN(each) ? 0.5 : each - 1).toArray();
    }
  }
}
