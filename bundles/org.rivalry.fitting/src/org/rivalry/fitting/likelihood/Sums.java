package org.rivalry.fitting.likelihood;

import java.util.Arrays;
import java.util.List;
import org.rivalry.data.Period;

/** The running sums over some periods from which every {@link Feature} follows. */
final class Sums {

  /** An SD below a frame's hundredth counts as this, so that it has a logarithm. */
  private static final double LEAST_SD_S = 1e-4;

  private static final int COUNT = 0;
  private static final int SECONDS = 1;
  private static final int SQUARES = 2;
  private static final int THRESHOLDS = 3;
  private static final int DECIBELS = 4;

  private final double[] seen = new double[DECIBELS + 1];
  private final double[] unseen = new double[DECIBELS + 1];

  void add(List<Period> periods) {
    periods.forEach(period -> add(period, 1));
  }

  void remove(List<Period> periods) {
    periods.forEach(period -> add(period, -1));
  }

  /** How many values a feature rests on. */
  int count(Feature feature) {
    return (int)
        (feature == Feature.LEVEL
            ? Math.min(seen[THRESHOLDS], unseen[THRESHOLDS])
            : sum(feature, COUNT));
  }

  /** On the scales that are matched; NaN where there are too few values. */
  double[] values(List<Feature> features) {
    double[] values = new double[features.size()];
    Arrays.setAll(values, i -> value(features.get(i)));
    return values;
  }

  /** Whether the durations of a feature's kind are not all the same. */
  boolean varies(Feature feature) {
    return sdS(feature) > LEAST_SD_S;
  }

  private double value(Feature feature) {
    if (count(feature) < 2) {
      return Double.NaN;
    }
    if (feature == Feature.LEVEL) {
      return (seen[DECIBELS] / seen[THRESHOLDS] + unseen[DECIBELS] / unseen[THRESHOLDS]) / 2;
    }
    return StrictMath.log(
        feature.isSpread() ? sdS(feature) : sum(feature, SECONDS) / sum(feature, COUNT));
  }

  private double sdS(Feature feature) {
    double count = sum(feature, COUNT);
    double seconds = sum(feature, SECONDS);
    double variance = (sum(feature, SQUARES) - seconds * seconds / count) / (count - 1);
    return Math.max(LEAST_SD_S, Math.sqrt(Math.max(0, variance)));
  }

  private double sum(Feature feature, int which) {
    return switch (feature.kind()) {
      case SEEN -> seen[which];
      case UNSEEN -> unseen[which];
      case EITHER -> seen[which] + unseen[which];
    };
  }

  private void add(Period period, int sign) {
    double[] sums = Feature.Kind.UNSEEN.covers(period) ? unseen : seen;
    double seconds = period.durationS();
    sums[COUNT] += sign;
    sums[SECONDS] += sign * seconds;
    sums[SQUARES] += sign * seconds * seconds;
    double thresholdDb = period.endContrastDb();
    if (!Double.isNaN(thresholdDb)) {
      sums[THRESHOLDS] += sign;
      sums[DECIBELS] += sign * thresholdDb;
    }
  }
}
