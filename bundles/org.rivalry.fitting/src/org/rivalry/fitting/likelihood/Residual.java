package org.rivalry.fitting.likelihood;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.fitting.Stimulus;

/**
 * One summary of the data beside the model's, in its unit. For a group both are averages over the
 * participants, each at their own best values.
 *
 * @param level empty unless some parameters may differ between levels
 * @param observed with the 95% interval that the model's own noise gives it
 * @param z how many standard errors the model lies above the data
 */
public record Residual(
    Stimulus stimulus, String level, Feature feature, Estimate observed, double model, double z) {

  private record Place(Stimulus stimulus, int level, Feature feature) {}

  private static final Comparator<Place> ORDER =
      Comparator.comparing(Place::feature)
          .thenComparingInt(Place::level)
          .thenComparing(Place::stimulus, Stimulus.ORDER);

  static List<Residual> of(List<ParticipantFit> fits, ParameterLayout layout) {
    return of(fits, any -> true, layout.levels()::get);
  }

  /** Those of one cell alone, under a name that says whose it is. */
  static List<Residual> of(ParticipantFit fit, Cell cell, String name) {
    return of(List.of(fit), each -> each == cell, level -> name);
  }

  private static List<Residual> of(
      List<ParticipantFit> fits, Predicate<Cell> wanted, IntFunction<String> levels) {
    Map<Place, List<double[]>> found = new TreeMap<>(ORDER);
    for (ParticipantFit fit : fits) {
      for (Cell cell : fit.cells().stream().filter(wanted).toList()) {
        double[] model = fit.likelihood().mean(cell, fit.values());
        double[] errors = fit.likelihood().errors(cell, fit.values());
        for (int k = 0; k < model.length; k++) {
          found
              .computeIfAbsent(
                  new Place(
                      cell.design().stimulus(), cell.level(), cell.design().features().get(k)),
                  first -> new ArrayList<>())
              .add(new double[] {cell.observed()[k], model[k], errors[k] * errors[k]});
        }
      }
    }
    List<Residual> residuals = new ArrayList<>();
    found.forEach(
        (place, rows) -> {
          double[] means =
              IntStream.range(0, 3)
                  .mapToDouble(
                      k -> rows.stream().mapToDouble(row -> row[k]).average().orElseThrow())
                  .toArray();
          double error = Math.sqrt(means[2] / rows.size());
          Feature feature = place.feature();
          double half = GroupFit.NORMAL_QUANTILE * error;
          residuals.add(
              new Residual(
                  place.stimulus(),
                  levels.apply(place.level()),
                  feature,
                  new Estimate(
                      feature.inUnit(means[0]),
                      feature.inUnit(means[0] - half),
                      feature.inUnit(means[0] + half)),
                  feature.inUnit(means[1]),
                  (means[1] - means[0]) / error));
        });
    return residuals;
  }
}
