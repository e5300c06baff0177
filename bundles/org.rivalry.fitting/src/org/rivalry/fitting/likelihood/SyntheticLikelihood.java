package org.rivalry.fitting.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The objective of one participant's search: the likelihood of their cells on some patches.
 *
 * @param patches one for each level that the cells have
 */
record SyntheticLikelihood(List<Cell> cells, ParameterLayout layout, Map<Integer, Patch> patches) {

  private static final double STEP = 1e-6;

  /** The error is known only on average, so this share of the curvature stays in any direction. */
  private static final double LEAST_KEPT = 0.2;

  private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  /**
   * The likelihood at one point.
   *
   * @param residuals of all cells in turn, made independent and of variance 1
   */
  record Value(double log, RealVector residuals) {
    double chiSquare() {
      return residuals.dotProduct(residuals);
    }

    /** The mean square of the residuals, or 1 if that is more. */
    double misfit() {
      return Math.max(1, chiSquare() / residuals.getDimension());
    }
  }

  /**
   * How it changes there.
   *
   * @param jacobian of the residuals, a column for each value
   */
  record Slopes(RealVector score, RealMatrix jacobian) {
    RealMatrix information() {
      return jacobian.transpose().multiply(jacobian);
    }
  }

  Value at(double[] values) {
    return at(values, values);
  }

  Slopes slopes(double[] values) {
    Value here = at(values);
    RealVector score = new ArrayRealVector(values.length);
    RealMatrix jacobian = new Array2DRowRealMatrix(here.residuals().getDimension(), values.length);
    for (int i = 0; i < values.length; i++) {
      double[] moved = values.clone();
      moved[i] += STEP;
      score.setEntry(i, (at(moved).log() - here.log()) / STEP);
      jacobian.setColumnVector(
          i, here.residuals().subtract(at(moved, values).residuals()).mapDivide(STEP));
    }
    return new Slopes(score, jacobian);
  }

  /** How far out a point lies in the patch that it is farthest out in. */
  double radius(double[] values) {
    return patches.entrySet().stream()
        .mapToDouble(each -> each.getValue().cloud().radius(layout.at(values, each.getKey())))
        .max()
        .orElseThrow();
  }

  /** The form that measures a step in the radii of the patches. */
  RealMatrix metric() {
    RealMatrix sum = MatrixUtils.createRealIdentityMatrix(layout.size());
    patches.forEach((level, patch) -> add(sum, level, patch.cloud().metric()));
    return sum;
  }

  /**
   * The curvature at a point, less what is only the error of the surfaces' slopes. Along a ridge
   * that error can be most of it, and would make a narrow cloud seem wide enough.
   */
  RealMatrix information(double[] values) {
    // At a bound the slopes are the surface's worst, and an interval reaches inwards anyway.
    Map<Integer, double[]> inwards = new TreeMap<>();
    patches.forEach((level, patch) -> inwards.put(level, patch.inwards()));
    double[] inside =
        new ArrayRealVector(values).add(new ArrayRealVector(layout.merged(inwards))).toArray();
    RealMatrix feigned = new Array2DRowRealMatrix(layout.size(), layout.size());
    for (Cell cell : cells) {
      add(
          feigned,
          cell.level(),
          patch(cell).cloud().inCube(surface(cell).feigned(local(cell, inside), cell)));
    }
    return Symmetric.less(slopes(inside).information(), feigned, LEAST_KEPT);
  }

  private void add(RealMatrix sum, int level, RealMatrix own) {
    int[] indices = layout.indices(level);
    for (int i = 0; i < indices.length; i++) {
      for (int j = 0; j < indices.length; j++) {
        sum.addToEntry(indices[i], indices[j], own.getEntry(i, j));
      }
    }
  }

  /** The model's summaries for a cell. */
  double[] mean(Cell cell, double[] values) {
    return surface(cell).mean(local(cell, values));
  }

  double[] errors(Cell cell, double[] values) {
    return surface(cell).errors(local(cell, values), cell);
  }

  Surface surface(Cell cell) {
    return patch(cell).surface(cell);
  }

  private Value at(double[] ofMeans, double[] ofErrors) {
    RealVector residuals =
        new ArrayRealVector(cells.stream().mapToInt(cell -> cell.observed().length).sum());
    double logDeterminant = 0;
    int next = 0;
    for (Cell cell : cells) {
      double[] deviations = mean(cell, ofMeans);
      Arrays.setAll(deviations, k -> cell.observed()[k] - deviations[k]);
      double[] errors = errors(cell, ofErrors);
      Surface surface = surface(cell);
      for (double residual : surface.whitened(deviations, errors)) {
        residuals.setEntry(next++, residual);
      }
      logDeterminant += surface.logDeterminant(errors);
    }
    return new Value(
        -(residuals.dotProduct(residuals) + logDeterminant + next * LOG_TWO_PI) / 2, residuals);
  }

  private double[] local(Cell cell, double[] values) {
    return patch(cell).cloud().local(layout.at(values, cell.level()));
  }

  private Patch patch(Cell cell) {
    return Objects.requireNonNull(patches.get(cell.level()));
  }
}
