package org.rivalry.data.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Beta;

/**
 * The analysis of variance of a full factorial design, with factors within participants, between
 * them, or both. Sums of squares are of type III, so groups count equally whatever their sizes.
 *
 * <p>Cells and groups are numbered with the last factor changing fastest.
 */
public final class Anova {
  /** A factor of two or more levels. */
  public record Way(int levels, boolean within) {}

  /**
   * One participant.
   *
   * @param group the combination of the levels of the factors between participants
   * @param values one for each combination of the levels of the factors within participants
   */
  public record Scores(int group, double[] values) {}

  /**
   * A main effect or an interaction. If nothing is left to test it against, {@code f} is NaN.
   *
   * @param ways the positions of its factors
   * @param epsilon Greenhouse and Geisser's; 1 where sphericity cannot fail
   * @param etaSquaredG generalised eta squared, with every factor taken as manipulated
   */
  public record Effect(
      List<Integer> ways, int df1, int df2, double f, double epsilon, double etaSquaredG) {
    public double p() {
      return tail(1);
    }

    /** With both degrees of freedom times epsilon. */
    public double correctedP() {
      return tail(epsilon);
    }

    /** One less the distribution function would lose a small p. */
    private double tail(double scale) {
      return Beta.regularizedBeta(df2 / (df2 + df1 * f), scale * df2 / 2, scale * df1 / 2);
    }
  }

  private final List<Way> ways;
  private final int errorFreedom;
  private final double size;
  private final RealMatrix means;
  private final RealMatrix residuals;
  private final RealMatrix inverseCounts;

  private Anova(List<Way> ways, List<Scores> participants) {
    this.ways = ways;
    int groups = combinations(ways, false);
    int cells = combinations(ways, true);
    int[] counts = new int[groups];
    participants.forEach(each -> counts[each.group()]++);
    errorFreedom = participants.size() - groups;
    if (errorFreedom < 1 || Arrays.stream(counts).anyMatch(count -> count == 0)) {
      throw new IllegalArgumentException("Too few in groups of " + Arrays.toString(counts));
    }
    inverseCounts =
        MatrixUtils.createRealDiagonalMatrix(
            Arrays.stream(counts).mapToDouble(count -> 1.0 / count).toArray());
    means = MatrixUtils.createRealMatrix(groups, cells);
    for (Scores each : participants) {
      for (int cell = 0; cell < cells; cell++) {
        means.addToEntry(each.group(), cell, each.values()[cell] / counts[each.group()]);
      }
    }
    RealMatrix values =
        MatrixUtils.createRealMatrix(
            participants.stream().map(Scores::values).toArray(double[][]::new));
    size = values.getFrobeniusNorm();
    residuals =
        values.subtract(
            means.getSubMatrix(
                participants.stream().mapToInt(Scores::group).toArray(),
                IntStream.range(0, cells).toArray()));
  }

  /**
   * The main effects, then the interactions. Every group needs a participant, and one needs two.
   */
  public static List<Effect> of(List<Way> ways, List<Scores> participants) {
    Anova anova = new Anova(ways, participants);
    List<Effect> effects = new ArrayList<>();
    for (int set = 1; set < 1 << ways.size(); set++) {
      int chosen = set;
      effects.add(
          anova.effect(
              IntStream.range(0, ways.size())
                  .filter(i -> (chosen >> i & 1) == 1)
                  .boxed()
                  .toList()));
    }
    effects.sort(Comparator.comparingInt(effect -> effect.ways().size()));
    return effects;
  }

  /** How many cells a participant has, or else how many groups there are. */
  public static int combinations(List<Way> ways, boolean within) {
    return ways.stream()
        .filter(way -> way.within() == within)
        .mapToInt(Way::levels)
        .reduce(1, Math::multiplyExact);
  }

  private Effect effect(List<Integer> chosen) {
    RealMatrix overCells = contrasts(chosen, true).transpose();
    RealMatrix overGroups = contrasts(chosen, false);
    RealMatrix estimates = overGroups.multiply(means).multiply(overCells);
    RealMatrix covariance = overGroups.multiply(inverseCounts).multiply(overGroups.transpose());
    RealMatrix weighted = new LUDecomposition(covariance).getSolver().solve(estimates);
    double squares = Math.max(0, estimates.transpose().multiply(weighted).getTrace());

    RealMatrix errors = residuals.multiply(overCells);
    RealMatrix products = errors.transpose().multiply(errors);
    double errorSquares = products.getTrace();
    int dimensions = overCells.getColumnDimension();
    int df1 = dimensions * overGroups.getRowDimension();
    int df2 = dimensions * errorFreedom;
    if (Summary.isRounding(Math.sqrt(errorSquares), size)) {
      return new Effect(chosen, df1, df2, Double.NaN, Double.NaN, Double.NaN);
    }
    return new Effect(
        chosen,
        df1,
        df2,
        (squares / df1) / (errorSquares / df2),
        dimensions == 1 ? 1 : Math.pow(errorSquares / products.getFrobeniusNorm(), 2) / dimensions,
        squares / (squares + Math.pow(residuals.getFrobeniusNorm(), 2)));
  }

  /** Orthonormal rows that contrast the levels of the chosen factors, and average over the rest. */
  private RealMatrix contrasts(List<Integer> chosen, boolean within) {
    RealMatrix product = MatrixUtils.createRealIdentityMatrix(1);
    for (int i = 0; i < ways.size(); i++) {
      Way way = ways.get(i);
      if (way.within() == within) {
        product =
            kronecker(product, chosen.contains(i) ? helmert(way.levels()) : average(way.levels()));
      }
    }
    return product;
  }

  private static double[][] average(int levels) {
    double[][] rows = new double[1][levels];
    Arrays.fill(rows[0], 1 / Math.sqrt(levels));
    return rows;
  }

  private static double[][] helmert(int levels) {
    double[][] rows = new double[levels - 1][levels];
    for (int k = 1; k < levels; k++) {
      double norm = Math.sqrt(k * (k + 1.0));
      Arrays.fill(rows[k - 1], 0, k, -1 / norm);
      rows[k - 1][k] = k / norm;
    }
    return rows;
  }

  private static RealMatrix kronecker(RealMatrix outer, double[][] inner) {
    int rows = inner.length;
    int columns = inner[0].length;
    double[][] product = new double[outer.getRowDimension() * rows][];
    Arrays.setAll(
        product,
        i ->
            IntStream.range(0, outer.getColumnDimension() * columns)
                .mapToDouble(
                    j -> outer.getEntry(i / rows, j / columns) * inner[i % rows][j % columns])
                .toArray());
    return MatrixUtils.createRealMatrix(product);
  }
}
