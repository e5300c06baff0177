package org.rivalry.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.common.work.Workers;

/**
 * How a model's values change around one point of the unit cube. It says which parameters the goals
 * can tell apart, and stands in for a slow model in the bootstrap.
 *
 * @param slopes for each side of the cube, one for each goal; NaN if neither neighbour has a cycle
 */
record Tangent(double[] unit, double[] model, List<double[]> slopes) {
  static Tangent at(double[] values, List<Goal> goals, Predictor predictor, Workers workers) {
    Space space = predictor.space();
    double[] unit = space.unit(values);
    int sides = unit.length;
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < 2 * sides; i++) {
      double[] moved = unit.clone();
      moved[i / 2] =
          Math.max(
              0, Math.min(1, unit[i / 2] + (i % 2 == 0 ? -1 : 1) * predictor.precision().step()));
      points.add(moved);
    }
    points.add(unit);
    List<double[]> models =
        workers.map(
            points.size(),
            (i, cancelling) ->
                predictor.at(
                    i == 2 * sides ? values : space.values(points.get(i)), goals, cancelling));
    List<double[]> slopes = new ArrayList<>();
    for (int side = 0; side < sides; side++) {
      int below = isWhole(models.get(2 * side)) ? 2 * side : 2 * sides;
      int above = isWhole(models.get(2 * side + 1)) ? 2 * side + 1 : 2 * sides;
      double width = points.get(above)[side] - points.get(below)[side];
      slopes.add(
          IntStream.range(0, goals.size())
              .mapToDouble(i -> (models.get(above)[i] - models.get(below)[i]) / width)
              .toArray());
    }
    return new Tangent(unit, models.get(2 * sides), slopes);
  }

  /** The model's values at another point. Those above zero change by factors, and so stay there. */
  double[] near(double[] other) {
    double[] values = new double[model.length];
    for (int goal = 0; goal < values.length; goal++) {
      double change = 0;
      for (int side = 0; side < unit.length; side++) {
        double slope = slopes.get(side)[goal];
        change += Double.isNaN(slope) ? 0 : slope * (other[side] - unit[side]);
      }
      values[goal] =
          model[goal] > 0
              ? model[goal] * StrictMath.exp(change / model[goal])
              : model[goal] + change;
    }
    return values;
  }

  private static boolean isWhole(double[] values) {
    return Arrays.stream(values).noneMatch(Double::isNaN);
  }
}
