package org.rivalry.fitting.likelihood;

import java.util.List;
import org.rivalry.data.Period;

/**
 * One participant's trials with one stimulus, in one condition.
 *
 * @param level the place of its level among those that may have values of their own
 * @param periods those that count
 * @param observed a value for each of the design's features
 * @param scale the variance of those values over that of the design's, which may have fewer trials
 * @param scatter the jackknife's deviations over trials, whose products sum to the covariance that
 *     the data themselves show; none if there are too few trials
 */
record Cell(
    CellDesign design,
    int level,
    String condition,
    List<Period> periods,
    double[] observed,
    double scale,
    List<double[]> scatter) {

  /** A misfit of a tenth in a duration counts like one of so many dB in the thresholds. */
  private static final double LEVEL_DB = 4;

  /** How far some summaries are from its own, by a measure that needs no covariance. */
  double roughDistance(double[] summaries) {
    double sum = 0;
    for (int i = 0; i < observed.length; i++) {
      Feature feature = design.features().get(i);
      double unit = feature == Feature.LEVEL ? LEVEL_DB : feature.isSpread() ? 0.3 : 0.1;
      sum += Math.abs(summaries[i] - observed[i]) / unit;
    }
    return sum;
  }
}
