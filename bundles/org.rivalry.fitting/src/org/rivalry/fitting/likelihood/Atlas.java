package org.rivalry.fitting.likelihood;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Schedule.Yield;

/**
 * All that has been simulated of one model, for every participant and explanation to use. One
 * thread uses it, and it uses many.
 */
final class Atlas {

  /** A patch serves a search that starts within this share of its radius. */
  static final double WELL_INSIDE = 0.7;

  /** A scout simulates no more trials than this, or four times as many waits. */
  private static final int SCOUT_TRIALS = 2;

  private final Simulator simulator;
  private final SplittableRandom seeds;
  private final List<Patch> patches = new ArrayList<>();
  private final List<double[]> scouts = new ArrayList<>();
  private final Map<List<Object>, List<double[]>> scouted = new HashMap<>();
  private double shrink = 1;

  /**
   * @param guesses points to try beside those that are spread over the whole range
   */
  Atlas(Simulator simulator, List<double[]> guesses, long seed) {
    this.simulator = simulator;
    seeds = new SplittableRandom(seed);
    int size = simulator.space().size();
    scouts.addAll(guesses);
    Stream.generate(new HaltonSequenceGenerator(size)::nextVector)
        .skip(1)
        .limit(simulator.pace().scouts(size))
        .forEach(scouts::add);
  }

  Simulator simulator() {
    return simulator;
  }

  /** Later searches may start from where one ended, and with clouds that are shrunk as its were. */
  void remember(double[] unit, double shrunk) {
    scouts.add(unit);
    shrink = shrunk;
  }

  double shrink() {
    return shrink;
  }

  /** The points that give summaries for all of some cells, the nearest to theirs first. */
  List<double[]> starts(List<Cell> cells, Workers workers) {
    double[] distances = new double[scouts.size()];
    for (Cell cell : cells) {
      CellDesign design = scouting(cell.design());
      List<Integer> missing =
          IntStream.range(0, distances.length)
              .filter(
                  i -> Double.isFinite(distances[i]) && !scouted.containsKey(List.of(i, design)))
              .boxed()
              .toList();
      long seed = seeds.nextLong();
      List<List<double[]>> found =
          workers.map(
              missing.size(),
              (i, cancelling) ->
                  simulator.summaries(scouts.get(missing.get(i)), design, 1, seed + i, cancelling));
      IntStream.range(0, missing.size())
          .forEach(i -> scouted.put(List.of(missing.get(i), design), found.get(i)));
      for (int i = 0; i < distances.length; i++) {
        List<double[]> summaries = scouted.getOrDefault(List.of(i, design), List.of());
        distances[i] +=
            summaries.isEmpty() ? Double.POSITIVE_INFINITY : cell.roughDistance(summaries.get(0));
      }
    }
    return IntStream.range(0, distances.length)
        .filter(i -> Double.isFinite(distances[i]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> distances[i]))
        .map(scouts::get)
        .toList();
  }

  /**
   * The fine patch that has a point nearest its middle, among those that need no more simulations
   * and pass a test.
   */
  Optional<Patch> around(double[] unit, List<Cell> cells, Predicate<Patch> suits) {
    return patches.stream()
        .filter(
            each ->
                each.cloud().radius(unit) <= WELL_INSIDE && each.knows(cells) && suits.test(each))
        .min(Comparator.comparingDouble(each -> each.cloud().radius(unit)));
  }

  /** Empty if the model fails over too much of the cloud. */
  Optional<Patch> add(Cloud cloud, boolean fine, List<Cell> cells, Workers workers) {
    Patch patch = new Patch(simulator, cloud, fine, seeds.nextLong());
    if (!patch.prepare(cells, workers)) {
      return Optional.empty();
    }
    if (fine) {
      patches.add(patch);
    }
    return Optional.of(patch);
  }

  private CellDesign scouting(CellDesign design) {
    boolean waits = simulator.space().base().yields() == Yield.WAIT;
    return design.withTrials(Math.min(design.trials(), waits ? 4 * SCOUT_TRIALS : SCOUT_TRIALS));
  }
}
