package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.rivalry.common.Progress;
import org.rivalry.data.Exclusions;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;

/**
 * Takes goals from reports, and resamples them. A goal is the mean over participants of each one's
 * statistic.
 *
 * <p>A plain bootstrap of a few trials or participants gives intervals that are too short. So it
 * draws n - 1 of n, which makes the variance unbiased, and stretches each deviation by the ratio of
 * Student's quantile to the normal one.
 */
final class Bootstrap {
  private static final int FEWEST_PARTICIPANTS = 5;
  private static final int FEWEST_TRIALS = 3;
  private static final int RUNS_OF_A_TRIAL = 6;

  /**
   * One participant's periods under one stimulus.
   *
   * @param units what is drawn whole, since neighbouring periods depend on each other: the trials
   *     or, where those are few, runs of periods within them
   */
  private record Cell(PeriodStatistics outcome, List<List<Period>> units) {
    static final Cell NONE = new Cell(PeriodStatistics.NONE, List.of());

    static Cell of(List<List<Period>> trials) {
      return new Cell(
          pooled(trials),
          trials.size() >= FEWEST_TRIALS ? trials : trials.stream().flatMap(Cell::runs).toList());
    }

    Cell resampled(SplittableRandom random) {
      return new Cell(pooled(draw(units, random)), units);
    }

    private static Stream<List<Period>> runs(List<Period> trial) {
      int length = 2 * (trial.size() / (2 * RUNS_OF_A_TRIAL) + 1);
      return IntStream.iterate(0, from -> from < trial.size(), from -> from + length)
          .mapToObj(from -> trial.subList(from, Math.min(trial.size(), from + length)));
    }

    private static PeriodStatistics pooled(List<List<Period>> parts) {
      return PeriodStatistics.of(parts.stream().flatMap(List::stream).toList());
    }
  }

  private final List<Map<Stimulus, Cell>> participants = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();

  Bootstrap(
      List<ReportedTrial> trials,
      Exclusions rules,
      Function<ReportedTrial, Stimulus> shown,
      List<Statistic> match) {
    Map<String, Map<Stimulus, List<List<Period>>>> kept = new TreeMap<>();
    for (ReportedTrial trial : trials) {
      List<Period> periods = PeriodStatistics.counted(trial, rules);
      if (!periods.isEmpty()) {
        kept.computeIfAbsent(trial.participant(), first -> new TreeMap<>(Stimulus.ORDER))
            .computeIfAbsent(shown.apply(trial), first -> new ArrayList<>())
            .add(periods);
      }
    }
    Set<Stimulus> stimuli = new TreeSet<>(Stimulus.ORDER);
    for (Map<Stimulus, List<List<Period>>> own : kept.values()) {
      participants.add(each(own, Cell::of));
      stimuli.addAll(own.keySet());
    }
    for (Statistic statistic : match) {
      for (Stimulus stimulus : stimuli) {
        Goal goal =
            Goal.of(
                stimulus,
                statistic,
                mean(participants, stimulus, statistic),
                mean(participants, stimulus, Statistic.MEAN));
        if (Double.isFinite(goal.value() * goal.secondsPerUnit())) {
          goals.add(goal);
        }
      }
    }
  }

  List<Goal> goals() {
    return List.copyOf(goals);
  }

  Sample sample(String name, int count, long seed, Progress progress) {
    boolean across = participants.size() >= FEWEST_PARTICIPANTS;
    int[] freedom = goals.stream().mapToInt(goal -> freedom(goal.stimulus(), across)).toArray();
    if (count == 0 || Arrays.stream(freedom).anyMatch(each -> each < 2)) {
      return new Sample(
          name,
          goals(),
          List.of(),
          count == 0
              ? Sample.NOT_ASKED
              : "There are too few "
                  + (across ? "participants" : "periods")
                  + " in one of the conditions for intervals.");
    }
    double[] stretch = Arrays.stream(freedom).mapToDouble(Bootstrap::studentOverNormal).toArray();
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> resamples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      progress.stopIfCancelled();
      List<Map<Stimulus, Cell>> drawn =
          across
              ? draw(participants, random)
              : participants.stream()
                  .map(own -> each(own, cell -> cell.resampled(random)))
                  .toList();
      double[] values = new double[goals.size()];
      Arrays.setAll(values, at -> stretched(goals.get(at), drawn, stretch[at]));
      resamples.add(values);
    }
    return new Sample(
        name,
        goals(),
        resamples,
        "The 95% confidence intervals are from "
            + count
            + " bootstrap resamples of "
            + drawnFrom(across));
  }

  /** The degrees of freedom of the goals at one stimulus, which not everyone may have met. */
  private int freedom(Stimulus stimulus, boolean across) {
    return across
        ? (int) participants.stream().filter(own -> own.containsKey(stimulus)).count() - 1
        : participants.stream()
            .mapToInt(own -> Math.max(0, own.getOrDefault(stimulus, Cell.NONE).units().size() - 1))
            .sum();
  }

  private static double studentOverNormal(int freedom) {
    double level = (1 + Estimate.LEVEL) / 2;
    return new TDistribution(null, freedom).inverseCumulativeProbability(level)
        / new NormalDistribution(null, 0, 1).inverseCumulativeProbability(level);
  }

  private String drawnFrom(boolean across) {
    if (across) {
      return "the participants.";
    }
    return participants.size() == 1
        ? "the trials."
        : "the trials. With fewer than "
            + FEWEST_PARTICIPANTS
            + " participants, they describe these people and not a population.";
  }

  /** By a power where that keeps a duration above zero. */
  private static double stretched(Goal goal, List<Map<Stimulus, Cell>> resample, double factor) {
    double value = goal.value();
    double drawn = mean(resample, goal.stimulus(), goal.statistic());
    if (Double.isNaN(drawn)) {
      return value;
    }
    return value > 0 && drawn > 0
        ? value * StrictMath.pow(drawn / value, factor)
        : value + factor * (drawn - value);
  }

  private static double mean(
      List<Map<Stimulus, Cell>> group, Stimulus stimulus, Statistic statistic) {

    return Summary.of(
            group.stream()
                .mapToDouble(
                    own -> own.getOrDefault(stimulus, Cell.NONE).outcome().value(statistic))
                .toArray())
        .mean();
  }

  private static <T> List<T> draw(List<T> units, SplittableRandom random) {
    return random
        .ints(Math.max(1, units.size() - 1), 0, units.size())
        .mapToObj(units::get)
        .toList();
  }

  private static <T> Map<Stimulus, Cell> each(Map<Stimulus, T> own, Function<T, Cell> cell) {
    Map<Stimulus, Cell> cells = new LinkedHashMap<>();
    own.forEach((stimulus, value) -> cells.put(stimulus, cell.apply(value)));
    return cells;
  }
}
