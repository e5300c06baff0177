package org.rivalry.fitting.likelihood;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.rivalry.data.statistics.Summary;

/**
 * How one design's summaries depend on the parameters within a cloud. Their means are quadratic,
 * the logarithms of their variances linear, and their correlations constant.
 */
final class Surface {

  private static final int VARIANCE_ROUNDS = 6;

  /** One wild repeat may count for so many times the variance, and no more. */
  private static final double WILDEST = 12;

  /** Keeps a summary that never varies from counting without limit. */
  private static final double LEAST_VARIANCE = 1e-10;

  /** The SD may grow or shrink by e to this power within the cloud. */
  private static final double STEEPEST = 2;

  /**
   * What the quadratic misses counts as noise up to this share of a variance, so that a poor
   * surface cannot excuse a misfit.
   */
  private static final double MOST_MISSED = 0.05;

  private final RealMatrix means;
  private final RealMatrix meansCovariance;
  private final RealMatrix logVariances;
  private final RealMatrix whitening;
  private final double logDeterminant;
  private final double ownVariance;
  private final double roughness;
  private final int freedom;

  /**
   * @param points in the cloud's own coordinates
   * @param repeats at each point, two or more rows of summaries
   */
  Surface(List<double[]> points, List<List<double[]>> repeats) {
    int count = points.size();
    int each = repeats.get(0).size();
    int size = repeats.get(0).get(0).length;
    RealMatrix averages = new Array2DRowRealMatrix(count, size);
    RealMatrix variances = new Array2DRowRealMatrix(count, size);
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < size; k++) {
        int feature = k;
        Summary summary =
            Summary.of(repeats.get(i).stream().mapToDouble(row -> row[feature]).toArray());
        averages.setEntry(i, k, summary.mean());
        variances.setEntry(i, k, LEAST_VARIANCE + summary.sd() * summary.sd());
      }
    }
    RealMatrix solution =
        leastSquares(points.stream().map(Surface::quadratic).toList()).getInverse();
    means = solution.multiply(averages).transpose();
    meansCovariance = solution.multiply(solution.transpose()).scalarMultiply(1.0 / each);
    logVariances = logLinear(points, variances);
    RealMatrix products = new Array2DRowRealMatrix(size, size);
    for (int i = 0; i < count; i++) {
      RealVector sds = new ArrayRealVector(sds(points.get(i)));
      for (double[] row : repeats.get(i)) {
        RealVector deviation =
            new ArrayRealVector(row).subtract(averages.getRowVector(i)).ebeDivide(sds);
        products = products.add(deviation.outerProduct(deviation));
      }
    }
    freedom = count * (each - 1);
    // With this divisor, new summaries lie as far out as they should, though the variances were
    // fitted to these.
    CholeskyDecomposition root =
        Symmetric.cholesky(
            Symmetric.plusDiagonal(
                products.scalarMultiply(
                    1.0 / Math.max(1, freedom - size - 1 - 4 * logVariances.getColumnDimension())),
                1e-3));
    whitening = new LUDecomposition(root.getL()).getSolver().getInverse();
    logDeterminant = StrictMath.log(root.getDeterminant());
    int terms = means.getColumnDimension();

    double squares = 0;
    for (int i = 0; i < count; i++) {
      RealVector off = averages.getRowVector(i).subtract(new ArrayRealVector(mean(points.get(i))));
      squares +=
          Arrays.stream(
                  whitening
                      .operate(off.ebeDivide(new ArrayRealVector(sds(points.get(i)))))
                      .toArray())
              .map(z -> z * z)
              .sum();
    }
    double left = (count - terms) * size;
    double missed = squares / left - 1.0 / each;
    roughness = missed - 3 * Math.sqrt(2 / left + 2.0 / (freedom * size)) / each;
    ownVariance = (double) terms / (count * each) + Math.max(0, Math.min(MOST_MISSED, missed));
  }

  /** How many coefficients a mean has. */
  static int terms(int parameters) {
    return (parameters + 1) * (parameters + 2) / 2;
  }

  double[] mean(double[] local) {
    return means.operate(quadratic(local));
  }

  /** The standard error of each of a cell's summaries, the surface's own error included. */
  double[] errors(double[] local, Cell cell) {
    double stretch = Math.sqrt(cell.scale() + ownVariance);
    double[] sds = sds(local);
    Arrays.setAll(sds, k -> stretch * sds[k]);
    return sds;
  }

  /**
   * The information about a point that the errors of its slopes would feign for a cell, on average.
   */
  RealMatrix feigned(double[] local, Cell cell) {
    RealMatrix slopes = new Array2DRowRealMatrix(local.length, means.getColumnDimension());
    int next = local.length + 1;
    for (int i = 0; i < local.length; i++) {
      slopes.setEntry(i, i + 1, 1);
      for (int j = 0; j <= i; j++, next++) {
        slopes.addToEntry(i, next, local[j]);
        slopes.addToEntry(j, next, local[i]);
      }
    }
    return slopes
        .multiply(meansCovariance)
        .multiply(slopes.transpose())
        .scalarMultiply(means.getRowDimension() / (cell.scale() + ownVariance));
  }

  /** Turns deviations of the summaries into independent ones of variance 1. */
  double[] whitened(double[] deviations, double[] errors) {
    double[] standard = new double[errors.length];
    Arrays.setAll(standard, k -> deviations[k] / errors[k]);
    return whitening.operate(standard);
  }

  /** Of the covariance that goes with some standard errors. */
  double logDeterminant(double[] errors) {
    double product = 1;
    for (double error : errors) {
      product *= error;
    }
    return logDeterminant + 2 * StrictMath.log(product);
  }

  /** The square of what the quadratic surely misses, in variances of a summary. */
  double roughness() {
    return roughness;
  }

  /** The degrees of freedom of its covariance. */
  int freedom() {
    return freedom;
  }

  private double[] sds(double[] local) {
    double[] sds = logVariances.operate(linear(local));
    for (int k = 0; k < sds.length; k++) {
      double middle = logVariances.getEntry(k, 0) / 2;
      sds[k] = StrictMath.exp(Math.max(middle - STEEPEST, Math.min(middle + STEEPEST, sds[k] / 2)));
    }
    return sds;
  }

  /** A gamma regression with a logarithmic link, by reweighted least squares. */
  private static RealMatrix logLinear(List<double[]> points, RealMatrix variances) {
    List<double[]> rows = points.stream().map(Surface::linear).toList();
    DecompositionSolver solver = leastSquares(rows);
    RealMatrix coefficients =
        new Array2DRowRealMatrix(variances.getColumnDimension(), rows.get(0).length);
    for (int k = 0; k < variances.getColumnDimension(); k++) {
      double[] observed = variances.getColumn(k);
      RealVector found = new ArrayRealVector(rows.get(0).length);
      found.setEntry(0, StrictMath.log(Summary.of(observed).mean()));
      for (int round = 0; round < VARIANCE_ROUNDS; round++) {
        double[] working = new double[observed.length];
        for (int i = 0; i < working.length; i++) {
          double log = found.dotProduct(new ArrayRealVector(rows.get(i), false));
          working[i] = log + Math.min(WILDEST, observed[i] / StrictMath.exp(log)) - 1;
        }
        found = solver.solve(new ArrayRealVector(working, false));
      }
      coefficients.setRowVector(k, found);
    }
    return coefficients;
  }

  private static DecompositionSolver leastSquares(List<double[]> rows) {
    return new QRDecomposition(new Array2DRowRealMatrix(rows.toArray(double[][]::new), false))
        .getSolver();
  }

  private static double[] linear(double[] local) {
    double[] terms = new double[local.length + 1];
    terms[0] = 1;
    System.arraycopy(local, 0, terms, 1, local.length);
    return terms;
  }

  private static double[] quadratic(double[] local) {
    double[] terms = Arrays.copyOf(linear(local), terms(local.length));
    int next = local.length + 1;
    for (int i = 0; i < local.length; i++) {
      for (int j = 0; j <= i; j++) {
        terms[next++] = local[i] * local[j];
      }
    }
    return terms;
  }
}
