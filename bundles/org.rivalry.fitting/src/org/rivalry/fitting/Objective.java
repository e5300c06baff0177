package org.rivalry.fitting;

import java.util.Arrays;
import java.util.List;

/**
 * What one search minimises.
 *
 * @param values the goals' own, or those of a resample
 */
record Objective(List<Goal> goals, double[] values, Fit.Loss loss) {
  Objective at(double[] others) {
    return new Objective(goals, others, loss);
  }

  double[] errorsS(double[] model) {
    double[] errors = new double[values.length];
    Arrays.setAll(errors, i -> (model[i] - values[i]) * goals.get(i).secondsPerUnit());
    return errors;
  }

  /** A loss in a form for which the triangle inequality holds. */
  double distance(double summed) {
    return loss == Fit.Loss.SQUARED ? Math.sqrt(summed) : summed;
  }

  double lossOf(double[] model) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += loss.of((model[i] - values[i]) * goals.get(i).secondsPerUnit());
    }
    return sum;
  }
}
