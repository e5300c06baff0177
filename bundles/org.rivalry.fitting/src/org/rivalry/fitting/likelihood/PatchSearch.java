package org.rivalry.fitting.likelihood;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.rivalry.common.work.Workers;

/**
 * Finds one participant's best values, by moving and reshaping clouds until the top lies well
 * inside them.
 */
final class PatchSearch {

  private static final int MOST_ROUNDS = 16;

  /** The last rounds use fine patches wherever they are, so that there is a result. */
  private static final int LAST_ROUNDS = 3;

  private static final double FIRST_RADIUS = 0.06;

  /**
   * A cloud reaches so many standard errors, and this share of the bounds at least, which lets
   * neighbours share it.
   */
  private static final double REACH = 5;

  private static final double LEAST_RADIUS = 0.04;

  /** The mean square that a surface may miss, in variances of a summary. */
  private static final double TOLERANCE = 0.08;

  /** Below this mean square of the residuals, the top is near. */
  private static final double NEAR = 2.5;

  /** A gain in log likelihood that moves an estimate by under half its standard error. */
  private static final double NEGLIGIBLE = 0.1;

  /**
   * A cloud that is so many times narrower than it should be may hide a ridge that goes on rising.
   */
  private static final double NARROWEST = 2;

  private static final double SHRINK = 0.6;
  private static final double GROW = 1.15;
  private static final double SMALLEST = 0.02;

  private final Atlas atlas;
  private final List<Cell> cells;
  private final ParameterLayout layout;
  private final Workers workers;
  private final Map<Integer, List<Cell>> byLevel;
  private final Set<Patch> left = new HashSet<>();

  private double[] values = {};
  private RealMatrix shape;
  private double misfit = 1;

  /** How much less exact the search may be, since the fit is poor anyway. */
  private double slack = 1;

  private double rivalled = Double.NEGATIVE_INFINITY;

  private double shrink;
  private boolean fine;

  PatchSearch(Atlas atlas, List<Cell> cells, ParameterLayout layout, Workers workers) {
    this.atlas = atlas;
    this.cells = cells;
    this.layout = layout;
    this.workers = new Workers(workers.threads(), workers.progress().silent());
    byLevel =
        cells.stream()
            .collect(Collectors.groupingBy(Cell::level, TreeMap::new, Collectors.toList()));
    shape =
        MatrixUtils.createRealIdentityMatrix(layout.size())
            .scalarMultiply(FIRST_RADIUS * FIRST_RADIUS);
  }

  /** From the best of the points that have been tried, or the next if that leads nowhere. */
  Optional<ParticipantFit> fromScouts() {
    for (double[] start : atlas.starts(cells, workers).stream().limit(LAST_ROUNDS).toList()) {
      values = layout.merged(Map.of(0, start));
      shrink = atlas.shrink();
      Optional<ParticipantFit> found = search(Map.of());
      if (found.isPresent()) {
        atlas.remember(
            layout.at(found.get().values(), cells.get(0).level()), Math.max(shrink, SHRINK));
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * From the fit of another explanation, and on its patches while they serve, so that their errors
   * cancel in a comparison.
   */
  Optional<ParticipantFit> from(ParticipantFit other) {
    Map<Integer, double[]> own = new TreeMap<>();
    byLevel
        .keySet()
        .forEach(level -> own.put(level, other.likelihood().layout().at(other.values(), level)));
    values = layout.merged(own);
    rivalled = other.logLikelihood();
    reshape(new SyntheticLikelihood(cells, layout, other.likelihood().patches()), values);
    fine = true;
    shrink = atlas.shrink();
    return search(other.likelihood().patches());
  }

  private Optional<ParticipantFit> search(Map<Integer, Patch> inherited) {
    Optional<ParticipantFit> best = Optional.empty();
    double[] safe = values;
    for (int round = 0; round < MOST_ROUNDS && shrink > SMALLEST; round++) {
      fine |= round >= MOST_ROUNDS - LAST_ROUNDS;
      Map<Integer, Patch> patches = patches(round == 0 ? inherited : Map.of());
      if (patches.isEmpty()) {
        // The model fails over much of the cloud, so go halfway back to where it did not.
        values = new ArrayRealVector(values).combine(0.5, 0.5, new ArrayRealVector(safe)).toArray();
        shrink *= SHRINK;
        continue;
      }
      SyntheticLikelihood likelihood = new SyntheticLikelihood(cells, layout, patches);
      Ascent ascent = Ascent.of(likelihood, values);
      reshape(likelihood, ascent.onward());
      double roughness =
          patches.entrySet().stream()
              .mapToDouble(each -> each.getValue().roughness(cellsAt(each.getKey())))
              .max()
              .orElseThrow();
      boolean settled = ascent.gain() <= NEGLIGIBLE * slack;
      boolean smooth = roughness <= TOLERANCE * slack;
      if (patches.values().stream().allMatch(Patch::isFine)) {
        best = Optional.of(ParticipantFit.of(likelihood, ascent.best(), settled && smooth));
        if (best.get().settled() && (!inherited.isEmpty() || areWide(patches))) {
          break;
        }
      }
      left.addAll(patches.values());
      shrink = smooth ? Math.min(1, shrink * (roughness < 0 ? GROW : 1)) : shrink * SHRINK;
      fine = settled || misfit < NEAR && smooth;
      safe = values;
      values = smooth ? ascent.onward() : ascent.best();
    }
    return best;
  }

  /**
   * The next clouds are as wide as the estimate is unsure, and wider while the model is far from
   * the data.
   */
  private void reshape(SyntheticLikelihood likelihood, double[] at) {
    SyntheticLikelihood.Value value = likelihood.at(at);
    misfit = value.misfit();
    slack = Math.max(misfit, rivalled - value.log());
    RealMatrix covariance =
        Symmetric.inverse(Symmetric.plusDiagonal(likelihood.information(at), 1));
    shape =
        Symmetric.plusDiagonal(
            covariance.scalarMultiply(REACH * REACH * misfit), LEAST_RADIUS * LEAST_RADIUS);
  }

  /** One for each level; none if the model fails around the present values. */
  private Map<Integer, Patch> patches(Map<Integer, Patch> inherited) {
    Map<Integer, Patch> patches = new TreeMap<>();
    for (int level : byLevel.keySet()) {
      double[] unit = layout.at(values, level);
      List<Cell> own = cellsAt(level);

      Optional<Patch> patch =
          Stream.concat(patches.values().stream(), Stream.ofNullable(inherited.get(level)))
              .filter(each -> each.cloud().radius(unit) <= Atlas.WELL_INSIDE && each.knows(own))
              .findFirst()
              .or(
                  () ->
                      atlas.around(
                          unit,
                          own,
                          each -> !left.contains(each) && each.roughness(own) <= TOLERANCE * slack))
              .or(() -> atlas.add(cloud(level), fine, own, workers));
      if (patch.isEmpty()) {
        return Map.of();
      }
      patches.put(level, patch.get());
    }
    return patches;
  }

  private boolean areWide(Map<Integer, Patch> patches) {
    return patches.entrySet().stream()
        .allMatch(each -> each.getValue().cloud().narrowness(cloud(each.getKey())) < NARROWEST);
  }

  private Cloud cloud(int level) {
    int[] indices = layout.indices(level);
    return new Cloud(layout.at(values, level), shape.getSubMatrix(indices, indices), shrink);
  }

  private List<Cell> cellsAt(int level) {
    return byLevel.getOrDefault(level, List.of());
  }
}
