package org.rivalry.statistics;

import java.util.Arrays;
import org.rivalry.data.Exclusions;
import org.rivalry.data.statistics.CensoredSample;
import org.rivalry.data.statistics.KaplanMeier;

/**
 * The durations of trials that end at their one report, as in b-CFS. A time-out is right-censored:
 * it would have lasted longer than its limit.
 *
 * @param trials how many there were before any rule removed one
 * @param timeouts how many of those timed out
 * @param ended the kept durations in seconds, ascending
 * @param limits how long each time-out that counts had lasted, ascending
 */
public record CensoredDurations(int trials, int timeouts, double[] ended, double[] limits) {
  public double timeoutShare() {
    return (double) timeouts / trials;
  }

  /** With each time-out taken to have ended at its limit. */
  public double meanAtLimit() {
    return (Arrays.stream(ended).sum() + Arrays.stream(limits).sum())
        / (ended.length + limits.length);
  }

  public KaplanMeier curve() {
    return KaplanMeier.of(ended, limits, Exclusions.SAME_DURATION_S);
  }

  public CensoredSample sample() {
    return new CensoredSample(ended, limits);
  }
}
