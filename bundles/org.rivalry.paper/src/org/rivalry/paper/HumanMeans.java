package org.rivalry.paper;

import java.util.List;
import org.rivalry.common.Numbers;
import org.rivalry.engine.Decibels;

/**
 * One contrast rate of experiment 3 of Alais et al. (2024): means and standard deviations over its
 * 17 participants.
 *
 * @param durationS the mean of the participants' median durations
 */
public record HumanMeans(
    double rateDbPerS, double durationS, double durationSdS, double depthDb, double depthSdDb) {
  public static final List<HumanMeans> PUBLISHED =
      List.of(
          new HumanMeans(2.1, 4.61, 2.05, 9.64, 4.37),
          new HumanMeans(4.2, 3.45, 1.29, 14.6, 5.43),
          new HumanMeans(6.3, 3.08, 1.07, 18.97, 6.93));

  public double gamma() {
    return Numbers.tidy(Decibels.gamma(rateDbPerS));
  }
}
