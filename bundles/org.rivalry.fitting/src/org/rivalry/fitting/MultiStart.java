package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.text.Wording;
import org.rivalry.common.work.Workers;
import org.rivalry.data.statistics.Summary;
import org.rivalry.explore.axes.Curve;

/**
 * The continuous search: descents from the experiment's own values and from the best of some points
 * that are spread over the bounds.
 */
final class MultiStart implements Search {
  /** Where no point has a cycle, this many times more are tried before giving up. */
  private static final int PERSISTENCE = 8;

  private static final int MOST_DIMENSIONS = 40;
  private static final int SURFACE_SIDE = 41;
  private static final int OTHER_NOISES = 6;
  private static final int MOST_VALLEYS = 3;
  private static final double OTHER_VALLEY = 0.05;
  private static final int MOST_ROUNDS = 4;
  private static final double WORTH_A_ROUND = 0.98;

  private final Predictor predictor;
  private final Space space;
  private final int starts;
  private final long seed;

  private final List<Candidates> spread = new ArrayList<>();

  MultiStart(Predictor predictor, int starts, long seed) {
    this.predictor = predictor;
    this.starts = starts;
    this.seed = seed;
    space = predictor.space();
    if (space.size() > MOST_DIMENSIONS) {
      throw new BadInputException(
          "",
          space.size() + " parameters are free, and a search may have " + MOST_DIMENSIONS + ".",
          "Free fewer.");
    }

    HaltonSequenceGenerator points = new HaltonSequenceGenerator(space.size());
    // The first point is a corner.
    points.nextVector();
    int count = starts * space.size() * (predictor.precision().isCheap() ? 4 : 2);
    for (int more : new int[] {count, PERSISTENCE * count}) {
      spread.add(
          new Candidates(
              predictor,
              Stream.generate(points::nextVector).limit(more).map(space::values).toList()));
    }
  }

  @Override
  public List<Solution> ends(
      Objective aim, List<Stimulus> stimuli, Optional<double[]> hint, Workers workers) {
    boolean cheap = predictor.precision().isCheap();
    // A part of the group is much like the group, which spares a slow model most of its starts.
    int count = hint.isPresent() && !cheap ? Math.min(2, starts) : starts;
    Candidates first = new Candidates(predictor, List.<double[]>of(hint.orElseGet(space::own)));
    first.prepare(stimuli, workers.part(0, 0));
    List<Solution> from = new ArrayList<>(first.scored(aim).filter(Solution::exists).toList());
    for (int i = 0; i < spread.size() && from.size() < (i == 0 ? count : 1); i++) {
      spread.get(i).prepare(stimuli, workers.part(0, 0.2));
      from.addAll(
          spread
              .get(i)
              .scored(aim)
              .filter(Solution::exists)
              .sorted(Solution.BEST_FIRST)
              .limit(count - from.size())
              .toList());
    }
    List<Solution> ends =
        new ArrayList<>(
            workers
                .part(0.2, 0.7)
                .map(
                    from.size(),
                    (i, cancelling) ->
                        cheap
                            ? descent(aim, cancelling).from(from.get(i).values())
                            : descent(aim, cancelling).roughlyFrom(from.get(i).values())));
    ends.removeIf(each -> !each.exists());
    // Of perfect fits the first stays first, since it is the nearest to what the user had.
    ends.sort(
        Comparator.comparingDouble(
            each -> Math.max(each.loss(), aim.loss().of(FitResult.PERFECT_S))));
    if (!ends.isEmpty()) {
      ends.set(0, finished(aim, ends.get(0), workers.progress().part(0.7, 1)));
    }
    return ends;
  }

  /** The best few ends that lie in different valleys. */
  private List<Solution> distinct(List<Solution> ends) {
    List<Solution> kept = new ArrayList<>();
    for (Solution end : ends) {
      double[] unit = space.unit(end.values());
      if (kept.size() < MOST_VALLEYS
          && kept.stream()
              .allMatch(
                  other ->
                      MathArrays.distanceInf(unit, space.unit(other.values())) > OTHER_VALLEY)) {
        kept.add(end);
      }
    }
    return kept;
  }

  /**
   * A resample may favour another valley than the data do. No valley's floor can sink further than
   * the targets have moved, which rules most of them out.
   */
  private Solution refit(
      Objective aim, double[] targets, List<Solution> valleys, Progress progress) {
    double moved = aim.distance(aim.lossOf(targets));
    Solution best = Solution.none(space.size());
    for (Solution valley : valleys) {
      if (!best.exists() || aim.distance(valley.loss()) - moved < aim.distance(best.loss())) {
        Solution found = descent(aim.at(targets), progress).from(valley.values());
        best = Solution.BEST_FIRST.compare(found, best) < 0 ? found : best;
      }
    }
    return best;
  }

  /** A descent can run out of steps in a long valley, so the best one goes on while that pays. */
  private Solution finished(Objective aim, Solution start, Progress progress) {
    Solution best = start;
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      Solution next = descent(aim, progress.silent()).from(best.values());
      boolean paid = next.loss() < WORTH_A_ROUND * best.loss();
      best = next.loss() < best.loss() ? next : best;
      progress.reached((double) round / MOST_ROUNDS);
      if (!paid) {
        break;
      }
    }
    return best;
  }

  @Override
  public List<Solution> again(
      Objective aim,
      List<double[]> resamples,
      List<Solution> ends,
      Tangent atBest,
      Workers workers) {
    double[] best = space.values(atBest.unit());
    if (predictor.precision().isCheap() || resamples.isEmpty()) {
      List<Solution> valleys = distinct(ends);
      return workers.map(
          resamples.size(), (i, cancelling) -> refit(aim, resamples.get(i), valleys, cancelling));
    }
    double[] chance = simulationErrors(aim, best, workers.part(0, 0.9));
    SplittableRandom random = new SplittableRandom(~seed);
    List<double[]> blurred =
        resamples.stream()
            .map(
                values ->
                    IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i] + chance[i] * random.nextGaussian())
                        .toArray())
            .toList();
    return workers
        .part(0.9, 1)
        .map(
            blurred.size(),
            (i, cancelling) ->
                new Descent(space, atBest::near, aim.at(blurred.get(i)), Precision.EXACT)
                    .from(best));
  }

  @Override
  public Landscape landscape(Objective aim, Solution best, Workers workers) {
    boolean mapped = space.size() == 2 && predictor.precision().isCheap();
    List<List<Solution>> halves =
        workers
            .part(0, mapped ? 0.5 : 1)
            .map(2 * space.size(), (i, cancelling) -> walk(aim, best, i / 2, i % 2, cancelling));
    List<Curve> profiles = new ArrayList<>();
    for (int i = 0; i < space.size(); i++) {
      int index = i;
      List<Solution> points =
          Stream.of(halves.get(2 * i), List.of(best), halves.get(2 * i + 1))
              .flatMap(List::stream)
              .sorted(Comparator.comparingDouble(each -> each.values()[index]))
              .toList();
      profiles.add(
          new Curve(
              points.stream().mapToDouble(each -> each.values()[index]).toArray(),
              points.stream().mapToDouble(Solution::loss).toArray()));
    }
    if (!mapped) {
      return Landscape.of(profiles);
    }
    double[] x = space.unknowns().get(0).bounds().spaced(SURFACE_SIDE);
    double[] y = space.unknowns().get(1).bounds().spaced(SURFACE_SIDE);
    List<Double> losses =
        workers
            .part(0.5, 1)
            .map(
                x.length * y.length,
                (i, cancelling) ->
                    aim.lossOf(
                        predictor.at(
                            new double[] {x[i % x.length], y[i / x.length]},
                            aim.goals(),
                            cancelling)));
    return new Landscape(
        profiles, x, y, losses.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public String description() {
    return "The method is a continuous search from " + Wording.count(starts, "start") + ".";
  }

  /**
   * Holds a parameter ever nearer to one end of its range, in steps that begin small, and lets the
   * others follow.
   */
  private List<Solution> walk(Objective aim, Solution best, int index, int end, Progress progress) {
    int steps = predictor.precision().isCheap() ? 16 : 4;
    double start = space.unit(best.values())[index];
    List<Solution> points = new ArrayList<>();
    Solution last = best;
    for (int i = 1; i <= steps && start != end; i++) {
      double[] values = last.values().clone();
      values[index] = space.value(index, start + (end - start) * i * i / (steps * steps));
      Solution found = profiled(aim, index, values, progress);
      if (!found.exists() && space.size() > 1) {
        found = elsewhere(aim, index, values, progress);
      }
      points.add(found);
      last = found.exists() ? found : last;
    }
    return points;
  }

  private Solution profiled(Objective aim, int index, double[] values, Progress progress) {
    Descent descent = descent(aim, progress).holding(index);
    return predictor.precision().isCheap() ? descent.from(values) : descent.roughlyFrom(values);
  }

  /** The others may have a cycle at other values than those that they came with. */
  private Solution elsewhere(Objective aim, int index, double[] values, Progress progress) {
    HaltonSequenceGenerator points = new HaltonSequenceGenerator(space.size());
    points.nextVector();
    for (int i = 0; i < (predictor.precision().isCheap() ? 12 : 2); i++) {
      double[] other = space.values(points.nextVector());
      other[index] = values[index];
      Solution found = profiled(aim, index, other, progress);
      if (found.exists()) {
        return found;
      }
    }
    return new Solution(values, Double.NaN);
  }

  /** How much each of the model's values owes to the one set of random numbers that it has. */
  private double[] simulationErrors(Objective aim, double[] values, Workers workers) {
    if (predictor.precision() != Precision.NOISY) {
      return new double[aim.goals().size()];
    }
    List<double[]> others =
        workers.map(
            OTHER_NOISES,
            (i, cancelling) -> predictor.withOtherNoise(i).at(values, aim.goals(), cancelling));
    return IntStream.range(0, aim.goals().size())
        .mapToDouble(
            goal -> Summary.of(others.stream().mapToDouble(each -> each[goal]).toArray()).sd())
        .map(sd -> Double.isNaN(sd) ? 0 : sd)
        .toArray();
  }

  private Descent descent(Objective aim, Progress progress) {
    return new Descent(
        space,
        unit -> predictor.at(space.values(unit), aim.goals(), progress),
        aim,
        predictor.precision());
  }
}
