package org.rivalry.fitting;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.rivalry.common.work.Workers;
import org.rivalry.data.statistics.Estimate;

/**
 * One model's best values for one sample. Every number is NaN if no values give a cycle.
 *
 * @param estimates one for each free parameter; an interval's ends are NaN if there is none
 * @param model the model's value for each of the sample's goals
 * @param resamples the best values for each of the sample's resamples, if they were fitted
 * @param startingDrive what brings the cycle into a display's range; empty if it is there already
 * @param unidentifiable the indices of the parameters for which other values fit just as well
 */
public record Fitted(
    Sample sample,
    List<Estimate> estimates,
    double loss,
    double[] model,
    List<Solution> resamples,
    OptionalDouble startingDrive,
    List<Integer> unidentifiable,
    List<String> warnings) {
  private static final String NO_CYCLE =
      "No values that were tried within the bounds make the percept alternate in every condition.";

  /** Searches, then judges what it found. */
  static Fitted of(
      Sample sample,
      Predictor predictor,
      Search search,
      Fit fit,
      Optional<double[]> hint,
      Workers workers) {
    Space space = predictor.space();
    Objective objective = new Objective(sample.goals(), sample.values(), fit.loss());
    double searching = predictor.precision().isCheap() && !sample.resamples().isEmpty() ? 0.1 : 0.9;
    List<Solution> ends =
        search.ends(objective, sample.stimuli(), hint, workers.part(0, searching));
    if (ends.isEmpty()) {
      Estimate none = new Estimate(Double.NaN, Double.NaN, Double.NaN);
      return new Fitted(
          sample,
          Collections.nCopies(space.size(), none),
          Double.NaN,
          Solution.none(sample.goals().size()).values(),
          List.of(),
          OptionalDouble.empty(),
          List.of(),
          List.of(NO_CYCLE));
    }
    Solution best = ends.get(0);
    Tangent tangent =
        Tangent.at(best.values(), sample.goals(), predictor, workers.part(searching, searching));
    List<Solution> resamples =
        search.again(objective, sample.resamples(), ends, tangent, workers.part(searching, 1));
    Diagnosis diagnosis = new Diagnosis(predictor, sample.goals());
    diagnosis.checkSlopes(tangent);
    diagnosis.checkBounds(best.values(), fit.method());
    diagnosis.checkEnds(ends);
    diagnosis.checkResamples(resamples);
    List<Estimate> estimates =
        IntStream.range(0, space.size())
            .mapToObj(
                i ->
                    Sample.interval(
                        best.values()[i],
                        resamples.stream()
                            .filter(each -> !diagnosis.isUndetermined(i))
                            .mapToDouble(each -> each.values()[i])
                            .toArray()))
            .toList();
    return new Fitted(
        sample,
        estimates,
        best.loss(),
        tangent.model(),
        resamples,
        StartingDrive.needed(predictor, sample, best.values(), workers.progress()),
        IntStream.range(0, space.size()).filter(diagnosis::isUndetermined).boxed().toList(),
        diagnosis.warnings());
  }

  public boolean exists() {
    return !Double.isNaN(loss);
  }

  public double[] values() {
    return estimates.stream().mapToDouble(Estimate::value).toArray();
  }

  /** How far the model is above each goal. */
  public double[] errorsS() {
    return IntStream.range(0, model.length)
        .mapToDouble(i -> sample.goals().get(i).errorS(model[i]))
        .toArray();
  }
}
