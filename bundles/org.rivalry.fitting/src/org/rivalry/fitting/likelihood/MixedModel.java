package org.rivalry.fitting.likelihood;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;

/**
 * The people behind some participants' estimates. Each parameter is normal between people, and one
 * that differs between levels varies within them too. Each participant's likelihood is taken as
 * normal around its top, so that one whose data say little counts for little.
 */
final class MixedModel {

  /**
   * So little information that it only keeps a value which nothing fixes near the participants'
   * own.
   */
  private static final double SLIGHT = 1;

  private static final double WIDEST_SD = 0.7;
  private static final int SWEEPS = 6;
  private static final int MOST_EVALUATIONS = 200;

  /** Half the 95th percentile of chi-square with one degree of freedom. */
  private static final double DROP = 1.920729;

  private final ParameterLayout layout;
  private final List<ParticipantFit> fits;
  private final boolean forIntervals;
  private final List<RealMatrix> roots = new ArrayList<>();
  private final RealVector middle;

  /** The SD between people of each parameter, then the SD within people of each that is split. */
  private final double[] sds;

  private final List<Integer> estimated = new ArrayList<>();
  private final Map<Integer, Estimate> profiles = new HashMap<>();
  private final Solved best;

  private record Solved(double log, RealVector mean, RealMatrix covariance) {}

  /**
   * @param forIntervals whether to widen where the model misfits and to use the restricted
   *     likelihood, neither of which suits an AIC
   */
  MixedModel(ParameterLayout layout, List<ParticipantFit> fits, boolean forIntervals) {
    this.layout = layout;
    this.fits = fits;
    this.forIntervals = forIntervals;
    RealVector sum = new ArrayRealVector(layout.size());
    for (ParticipantFit fit : fits) {
      RealMatrix information =
          fit.information().scalarMultiply(forIntervals ? 1 / fit.widening() : 1);
      roots.add(
          Symmetric.cholesky(
                  Symmetric.plusDiagonal(information, 1e-9 + 1e-12 * information.getTrace()))
              .getL());
      sum = sum.add(new ArrayRealVector(fit.values()));
    }
    middle = sum.mapDivide(fits.size());
    int count = layout.ids().size();
    sds = new double[2 * count];
    boolean within = fits.stream().filter(fit -> fit.likelihood().patches().size() > 1).count() > 1;
    for (int i = 0; i < count && fits.size() > 1; i++) {
      int index = layout.index(i, 0);
      sds[i] =
          Math.min(
              WIDEST_SD / 2,
              Summary.of(fits.stream().mapToDouble(fit -> fit.values()[index]).toArray()).sd());
      estimated.addAll(within && layout.isSplit(i) ? List.of(i, count + i) : List.of(i));
    }
    best = maximise(sds, -1, SWEEPS);
  }

  double logLikelihood() {
    return best.log();
  }

  /** How many SDs it estimates. */
  int spreads() {
    return estimated.size();
  }

  double[] mean() {
    return best.mean().map(each -> Math.max(0, Math.min(1, each))).toArray();
  }

  RealMatrix covariance() {
    return best.covariance();
  }

  /** A parameter's SD between people. */
  Estimate between(int parameter) {
    return profiles.computeIfAbsent(parameter, this::profiled);
  }

  /** The SD of a participant's own difference between two levels, over the square root of 2. */
  Estimate within(int parameter) {
    return profiles.computeIfAbsent(layout.ids().size() + parameter, this::profiled);
  }

  private Estimate profiled(int which) {
    if (!estimated.contains(which)) {
      return new Estimate(Double.NaN, Double.NaN, Double.NaN);
    }
    DoubleUnaryOperator margin =
        sd -> {
          double[] held = sds.clone();
          held[which] = sd;
          return maximise(held, which, 1).log() - best.log() + DROP;
        };
    return new Estimate(
        sds[which],
        margin.applyAsDouble(0) >= 0 ? 0 : root(margin, 0, sds[which]),
        margin.applyAsDouble(WIDEST_SD) >= 0 ? Double.NaN : root(margin, sds[which], WIDEST_SD));
  }

  private static double root(DoubleUnaryOperator margin, double from, double to) {
    double root =
        new BrentSolver(1e-3, 1e-4, 0.01)
            .solve(
                MOST_EVALUATIONS,
                each -> margin.applyAsDouble(each * each),
                Math.sqrt(from),
                Math.sqrt(to));
    return root * root;
  }

  /** Moves each SD but one in turn to its best value. */
  private Solved maximise(double[] moved, int held, int sweeps) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int which : estimated.stream().filter(each -> each != held).toList()) {
        UnivariateObjectiveFunction log =
            new UnivariateObjectiveFunction(
                root -> {
                  moved[which] = root * root;
                  return solve(moved).log();
                });
        SearchInterval roots =
            new SearchInterval(
                0, Math.sqrt(WIDEST_SD), Math.min(Math.sqrt(moved[which]), Math.sqrt(WIDEST_SD)));
        double root =
            new BrentOptimizer(2e-3, 1e-3)
                .optimize(log, roots, GoalType.MAXIMIZE, new MaxEval(MOST_EVALUATIONS))
                .getPoint();
        moved[which] = root < 0.01 ? 0 : root * root;
      }
    }
    return solve(moved);
  }

  private Solved solve(double[] spreads) {
    RealMatrix people = covariance(spreads);
    RealMatrix weight = MatrixUtils.createRealIdentityMatrix(layout.size()).scalarMultiply(SLIGHT);
    RealVector weighted = new ArrayRealVector(layout.size());
    double log = 0;
    for (int i = 0; i < fits.size(); i++) {
      RealMatrix root = roots.get(i);
      // (H^-1 + T)^-1 = R (1 + R' T R)^-1 R' where H = R R', which holds for a singular H too.
      CholeskyDecomposition inner =
          Symmetric.cholesky(
              Symmetric.plusDiagonal(root.transpose().multiply(people).multiply(root), 1));
      RealMatrix own = root.multiply(inner.getSolver().solve(root.transpose()));
      RealVector offset = new ArrayRealVector(fits.get(i).values()).subtract(middle);
      RealVector pull = own.operate(offset);
      weight = weight.add(own);
      weighted = weighted.add(pull);
      log +=
          fits.get(i).logLikelihood()
              - (StrictMath.log(inner.getDeterminant()) + offset.dotProduct(pull)) / 2;
    }
    CholeskyDecomposition total = Symmetric.cholesky(weight);
    RealVector shift = total.getSolver().solve(weighted);
    log +=
        shift.dotProduct(weighted) / 2
            - (forIntervals ? StrictMath.log(total.getDeterminant()) / 2 : 0);
    return new Solved(log, middle.add(shift), total.getSolver().getInverse());
  }

  private RealMatrix covariance(double[] spreads) {
    RealMatrix people = new Array2DRowRealMatrix(layout.size(), layout.size());
    for (int i = 0; i < layout.size(); i++) {
      int parameter = layout.parameter(i);
      for (int j = 0; j < layout.size(); j++) {
        people.setEntry(
            i, j, layout.parameter(j) == parameter ? spreads[parameter] * spreads[parameter] : 0);
      }
      people.addToEntry(
          i,
          i,
          spreads[layout.ids().size() + parameter] * spreads[layout.ids().size() + parameter]);
    }
    return people;
  }
}
