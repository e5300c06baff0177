package org.rivalry.fitting.likelihood;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * One participant's best values under one explanation, in the unit cube.
 *
 * @param information the curvature of the log likelihood, if the model is right
 * @param widening what variances are multiplied by, where it is not
 * @param settled whether the search came to rest on surfaces that hold
 */
record ParticipantFit(
    SyntheticLikelihood likelihood,
    double[] values,
    double logLikelihood,
    RealMatrix information,
    Goodness goodness,
    double widening,
    boolean settled) {

  /** The information in knowing only that a value lies evenly between its bounds. */
  private static final double OF_BOUNDS = 12;

  static ParticipantFit of(SyntheticLikelihood likelihood, double[] values, boolean settled) {
    SyntheticLikelihood.Value value = likelihood.at(values);
    SyntheticLikelihood.Slopes slopes = likelihood.slopes(values);
    RealMatrix information = likelihood.information(values);
    int rank =
        (int)
            Arrays.stream(Symmetric.eigen(information).getRealEigenvalues())
                .filter(each -> each > OF_BOUNDS)
                .count();
    int df = value.residuals().getDimension() - rank;
    // As many values as summaries match them all, unless a bound or the model's shape forbids it.
    Goodness goodness = new Goodness(value.chiSquare(), df < 1 && value.chiSquare() > 1 ? 1 : df);
    Goodness scatter = scatter(likelihood, values, slopes, rank);
    double widening =
        goodness.rejects() || scatter.rejects()
            ? Math.max(
                1,
                Math.max(
                    value.chiSquare() / Math.max(1, goodness.df()),
                    scatter.chiSquare() / Math.max(1, scatter.df())))
            : 1;
    return new ParticipantFit(
        likelihood, values, value.log(), information, goodness, widening, settled);
  }

  /**
   * The test of fit of some participants together, who may share their surfaces and so the errors
   * of those.
   */
  static Goodness test(List<ParticipantFit> fits) {
    int freedom =
        fits.stream()
            .flatMap(fit -> fit.cells().stream().map(fit.likelihood()::surface))
            .mapToInt(Surface::freedom)
            .min()
            .orElseThrow();
    return fits.stream()
        .map(ParticipantFit::goodness)
        .reduce(Goodness::plus)
        .orElseThrow()
        .allowingFor(freedom);
  }

  List<Cell> cells() {
    return likelihood.cells();
  }

  /** Whether the participant has data at a level. */
  boolean has(int level) {
    return likelihood.patches().containsKey(level);
  }

  /**
   * Tests whether the estimates vary more from trial to trial than the model says: the trace of the
   * sandwich.
   */
  private static Goodness scatter(
      SyntheticLikelihood likelihood,
      double[] values,
      SyntheticLikelihood.Slopes slopes,
      int rank) {
    RealMatrix covariance = Symmetric.inverse(Symmetric.plusDiagonal(slopes.information(), 1));
    double found = 0;
    double expected = 0;
    int df = 0;
    int row = 0;
    for (Cell cell : likelihood.cells()) {
      RealMatrix own =
          slopes
              .jacobian()
              .getSubMatrix(row, row + cell.observed().length - 1, 0, values.length - 1);
      row += cell.observed().length;
      RealMatrix leverage = own.multiply(covariance).multiply(own.transpose());
      double[] errors = likelihood.errors(cell, values);
      for (double[] deviation : cell.scatter()) {
        RealVector whitened =
            new ArrayRealVector(likelihood.surface(cell).whitened(deviation, errors));
        found += whitened.dotProduct(leverage.operate(whitened));
      }
      expected += cell.scatter().isEmpty() ? 0 : leverage.getTrace();
      df += Math.max(0, cell.scatter().size() - 1);
    }
    // One direction's degrees of freedom: the others add few, since a cell serves some of them more
    // than others.
    return rank == 0 || expected == 0
        ? new Goodness(0, 0)
        : new Goodness(df * found / expected, df);
  }
}
