package org.rivalry.engine.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.rivalry.engine.Dynamics;

/**
 * A model's equations at a steady stimulus, to be solved for equilibria. Derivatives are central
 * differences, so a model needs to give nothing but its slopes.
 *
 * @param free the variables that may move; the others are frozen at the values that a state has
 * @param sizes how large each of all the variables usually is
 */
public record SteadyEquations(Dynamics dynamics, double stimulus, int[] free, double[] sizes) {
  /** Small, since a threshold is blurred over this share of a variable's size. */
  private static final double DIFFERENCE = 1e-7;

  private static final double RESIDUAL_TOLERANCE = 1e-12;
  private static final double SAME_ROOT = 1e-5;
  private static final int SEARCH_ITERATIONS = 30;
  private static final double SHORTEST_STEP = 1.0 / 16;

  /** Slopes that differ by this share on either side of a point make a kink there. */
  private static final double KINK = 0.01;

  private static final int WIDE = 100_000;

  /** With every variable free. */
  public static SteadyEquations of(Dynamics dynamics, double stimulus, double[] sizes) {
    return new SteadyEquations(
        dynamics, stimulus, IntStream.range(0, sizes.length).toArray(), sizes);
  }

  /** Each variable's greatest size in some states, but no less than a hundredth of any other's. */
  public static double[] sizesIn(List<double[]> states) {
    double[] sizes = new double[states.get(0).length];
    states.forEach(state -> Arrays.setAll(sizes, i -> Math.max(sizes[i], Math.abs(state[i]))));
    double greatest = Arrays.stream(sizes).max().orElse(0);
    return Arrays.stream(sizes)
        .map(size -> greatest > 0 ? Math.max(size, greatest / 100) : 1)
        .toArray();
  }

  public SteadyEquations freeing(int[] others) {
    return new SteadyEquations(dynamics, stimulus, others, sizes);
  }

  /** The slopes of all the variables. */
  public double[] slopes(double[] state) {
    double[] slopes = new double[state.length];
    dynamics.derivatives(state, stimulus, slopes);
    return slopes;
  }

  /** The largest difference in a variable, as a share of its size. */
  public double distance(double[] from, double[] to) {
    double distance = 0;
    for (int i : free) {
      distance = Math.max(distance, Math.abs(to[i] - from[i]) / size(from, i));
    }
    return distance;
  }

  /**
   * The different equilibria that Newton's method reaches from some states, or from between them.
   */
  public List<double[]> search(List<double[]> starts) {
    List<double[]> found = new ArrayList<>();
    starts.forEach(start -> addIfNew(start, found));
    // A saddle lies between two stable points, and its own basin is narrow.
    List<double[]> first = List.copyOf(found);
    for (int i = 1; i < first.size(); i++) {
      addIfNew(between(first.get(i - 1), first.get(i), 0.5), found);
    }
    return found;
  }

  private void addIfNew(double[] start, List<double[]> found) {
    solve(start, SEARCH_ITERATIONS)
        .filter(state -> found.stream().allMatch(other -> distance(other, state) > SAME_ROOT))
        .ifPresent(found::add);
  }

  /** The state that lies a fraction of the way from one to another, or beyond. */
  public static double[] between(double[] from, double[] to, double fraction) {
    double[] state = new double[from.length];
    Arrays.setAll(state, i -> from[i] + fraction * (to[i] - from[i]));
    return state;
  }

  /**
   * Damped Newton's method: x - λ J⁻¹f(x), with λ halved until J⁻¹f is smaller at the new point.
   * This is the natural monotonicity test of Deuflhard (2004), Newton Methods for Nonlinear
   * Problems.
   */
  public Optional<double[]> solve(double[] start, int iterations) {
    double[] state = start;
    for (int iteration = 0; iteration <= iterations; iteration++) {
      double[][] jacobian = differences(state, -1, 1);
      double[] norms = Arrays.stream(jacobian).mapToDouble(SteadyEquations::norm).toArray();
      double[] residual = residual(state, norms);
      if (!Double.isFinite(norm(norms) + norm(residual))) {
        break;
      }
      if (norm(residual) <= RESIDUAL_TOLERANCE) {
        return Optional.of(state);
      }
      for (int row = 0; row < free.length; row++) {
        for (int column = 0; column < free.length; column++) {
          jacobian[row][column] /= norms[row];
        }
      }
      DecompositionSolver solver =
          new LUDecomposition(new Array2DRowRealMatrix(jacobian, false), 1e-13).getSolver();
      if (!solver.isNonSingular()) {
        break;
      }
      state = dampedStep(state, solver, residual, norms);
    }
    return Optional.empty();
  }

  private double[] dampedStep(
      double[] state, DecompositionSolver solver, double[] residual, double[] norms) {
    double[] correction = solver.solve(new ArrayRealVector(residual, false)).toArray();
    double[] next = state.clone();
    for (double damping = 1; damping >= SHORTEST_STEP; damping /= 2) {
      for (int k = 0; k < free.length; k++) {
        next[free[k]] = state[free[k]] - damping * correction[k] * size(state, free[k]);
      }
      ArrayRealVector left = new ArrayRealVector(residual(next, norms), false);
      if (solver.solve(left).getLInfNorm() < norm(correction)) {
        break;
      }
    }
    return next;
  }

  private double[] residual(double[] state, double[] norms) {
    double[] slopes = slopes(state);
    double[] residual = new double[free.length];
    Arrays.setAll(
        residual, k -> slopes[free[k]] == 0 ? 0 : slopes[free[k]] / (sizes[free[k]] * norms[k]));
    return residual;
  }

  /** How many eigenvalues have a positive real part; none at a stable equilibrium. */
  public int unstableDirections(double[] state) {
    return (int) eigenvalues(state).stream().filter(each -> each.getReal() > 0).count();
  }

  /** How fast each free variable would relax by itself, per ms. */
  public double[] relaxationRates(double[] state) {
    double[][] jacobian = jacobian(state);
    return IntStream.range(0, free.length).mapToDouble(k -> Math.abs(jacobian[k][k])).toArray();
  }

  /** Per ms. */
  List<Complex> eigenvalues(double[] state) {
    RealMatrix jacobian = new Array2DRowRealMatrix(jacobian(state), false);
    double norm = Math.max(jacobian.getNorm(), Double.MIN_NORMAL);
    // The routine's tolerances are absolute, and it can stall on a matrix with exact symmetries.
    RealMatrix matrix = jacobian.scalarMultiply(1 / norm);
    for (double perturbation = 1e-14; perturbation < 1e-6; perturbation *= 10) {
      try {
        EigenDecomposition eigen = new EigenDecomposition(matrix);
        return IntStream.range(0, free.length)
            .mapToObj(
                k ->
                    new Complex(eigen.getRealEigenvalue(k), eigen.getImagEigenvalue(k))
                        .multiply(norm))
            .toList();
      } catch (MaxCountExceededException | MathArithmeticException stalled) {
        for (int k = 0; k < free.length; k++) {
          matrix.addToEntry(k, k, -perturbation * (k + 1));
        }
      }
    }
    throw new IllegalStateException("No eigenvalues at " + Arrays.toString(state));
  }

  /** How many of the derivatives have a kink or a jump at a state. */
  int kinks(double[] state) {
    double[][] below = differences(state, -2, 0);
    double[][] above = differences(state, 0, 2);
    // At a fold all of a row's derivatives can be zero, and only a wide step shows their size.
    double[][] wide = differences(state, 0, WIDE);
    int kinks = 0;
    for (int row = 0; row < free.length; row++) {
      double limit = KINK * Math.max(Math.max(norm(below[row]), norm(above[row])), norm(wide[row]));
      for (int column = 0; column < free.length; column++) {
        kinks += Math.abs(above[row][column] - below[row][column]) > limit ? 1 : 0;
      }
    }
    return kinks;
  }

  /** The derivative of the slopes, with each variable in units of its size at this state. */
  private double[][] jacobian(double[] state) {
    double[][] jacobian = differences(state, -1, 1);
    for (int row = 0; row < free.length; row++) {
      for (int column = 0; column < free.length; column++) {
        jacobian[row][column] *= sizes[free[row]] / size(state, free[row]);
      }
    }
    return jacobian;
  }

  private double[][] differences(double[] state, int from, int to) {
    double[][] differences = new double[free.length][free.length];
    double[] moved = state.clone();
    double[] low = new double[state.length];
    double[] high = new double[state.length];
    for (int column = 0; column < free.length; column++) {
      int j = free[column];
      moved[j] = state[j] + from * DIFFERENCE * size(state, j);
      dynamics.derivatives(moved, stimulus, low);
      moved[j] = state[j] + to * DIFFERENCE * size(state, j);
      dynamics.derivatives(moved, stimulus, high);
      moved[j] = state[j];
      for (int row = 0; row < free.length; row++) {
        int i = free[row];
        differences[row][column] = (high[i] - low[i]) / ((to - from) * DIFFERENCE * sizes[i]);
      }
    }
    return differences;
  }

  private double size(double[] state, int variable) {
    return Math.max(sizes[variable], Math.abs(state[variable]));
  }

  private static double norm(double[] vector) {
    double norm = 0;
    for (double entry : vector) {
      norm = Math.max(norm, Math.abs(entry));
    }
    return norm;
  }
}
