package org.rivalry.fitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.work.Workers;

/**
 * The model at a fixed list of points. What it does there does not depend on the data, so it is
 * worked out once for all participants and resamples.
 */
final class Candidates {
  private final Predictor predictor;
  private final List<double[]> points;
  private final Map<Stimulus, List<PeriodStatistics>> outcomes = new HashMap<>();

  Candidates(Predictor predictor, List<double[]> points) {
    this.predictor = predictor;
    this.points = points;
  }

  /** Call this before {@link #scored}, on one thread. */
  void prepare(List<Stimulus> stimuli, Workers workers) {
    List<Stimulus> fresh = stimuli.stream().filter(each -> !outcomes.containsKey(each)).toList();
    for (int i = 0; i < fresh.size(); i++) {
      Stimulus stimulus = fresh.get(i);
      outcomes.put(
          stimulus,
          workers
              .share(i, fresh.size())
              .map(
                  points.size(),
                  (point, cancelling) ->
                      predictor.outcome(
                          predictor.space().setup(points.get(point)), stimulus, cancelling)));
    }
  }

  /** Every point with its loss, in their order. */
  Stream<Solution> scored(Objective aim) {
    List<List<PeriodStatistics>> byGoal =
        aim.goals().stream()
            .map(goal -> outcomes.getOrDefault(goal.stimulus(), List.of()))
            .toList();
    return IntStream.range(0, points.size())
        .mapToObj(
            point -> {
              double[] model = new double[byGoal.size()];
              Arrays.setAll(
                  model, i -> byGoal.get(i).get(point).value(aim.goals().get(i).statistic()));
              return new Solution(points.get(point), aim.lossOf(model));
            });
  }
}
