package org.rivalry.fitting.likelihood;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.work.Workers;

/** A cloud of points with the surface of each design that has been simulated on it. */
final class Patch {

  /** Of the points, so many may give no summaries. */
  private static final double MOST_FAILED = 0.4;

  private final Simulator simulator;
  private final Cloud cloud;
  private final boolean fine;
  private final long seed;
  private final List<double[]> points;
  private final Map<CellDesign, Optional<Surface>> surfaces = new HashMap<>();

  /**
   * @param fine whether it has points enough for a result, and not just for a step towards one
   */
  Patch(Simulator simulator, Cloud cloud, boolean fine, long seed) {
    this.simulator = simulator;
    this.cloud = cloud;
    this.fine = fine;
    this.seed = seed;
    SplittableRandom random = new SplittableRandom(seed);
    points =
        Stream.generate(() -> cloud.draw(random))
            .limit(simulator.pace().points(Surface.terms(simulator.space().size()), fine))
            .toList();
  }

  Cloud cloud() {
    return cloud;
  }

  /** From the cloud's centre to the mean of its points: next to nothing, unless a bound cuts it. */
  double[] inwards() {
    double[] centre = cloud.centre();
    return IntStream.range(0, centre.length)
        .mapToDouble(
            i -> points.stream().mapToDouble(point -> point[i] - centre[i]).average().orElseThrow())
        .toArray();
  }

  boolean isFine() {
    return fine;
  }

  /** Whether it needs no more simulations for some cells. */
  boolean knows(List<Cell> cells) {
    return cells.stream()
        .allMatch(cell -> surfaces.getOrDefault(cell.design(), Optional.empty()).isPresent());
  }

  /** Simulates what it lacks for some cells. False if the model fails at too many of its points. */
  boolean prepare(List<Cell> cells, Workers workers) {
    for (Cell cell : cells) {
      if (!surfaces.containsKey(cell.design())) {
        surfaces.put(cell.design(), simulate(cell.design(), workers));
      }
      if (!knows(List.of(cell))) {
        return false;
      }
    }
    return true;
  }

  Surface surface(Cell cell) {
    return surfaces.getOrDefault(cell.design(), Optional.empty()).orElseThrow();
  }

  /** The mean square of what its surfaces miss, in variances of the cells' summaries. */
  double roughness(List<Cell> cells) {
    return cells.stream()
        .mapToDouble(cell -> surface(cell).roughness() / cell.scale())
        .average()
        .orElse(0);
  }

  private Optional<Surface> simulate(CellDesign design, Workers workers) {
    long first = seed + (long) surfaces.size() * points.size();
    int repeats = simulator.pace().repeats(fine);
    List<List<double[]>> all =
        workers.map(
            points.size(),
            (i, cancelling) ->
                simulator.summaries(points.get(i), design, repeats, first + i, cancelling));
    List<Integer> good =
        IntStream.range(0, all.size()).filter(i -> !all.get(i).isEmpty()).boxed().toList();
    return good.size() < (1 - MOST_FAILED) * points.size()
        ? Optional.empty()
        : Optional.of(
            new Surface(
                good.stream().map(i -> cloud.local(points.get(i))).toList(),
                good.stream().map(all::get).toList()));
  }
}
