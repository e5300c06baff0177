package org.rivalry.data;

/**
 * The rules that look at all of a participant's trials together.
 *
 * @param outlierSpreads a clear period goes if it lies more spreads than this from the centre of
 *     the participant's periods of its state; 0 for no rule
 * @param byMad whether centre and spread are the median and 1.4826 median absolute deviations, and
 *     not the mean and the standard deviation
 * @param perCondition whether each combination of levels has a centre and spread of its own
 * @param maxMixed a participant goes whose share of mixed time is larger; 1 for no rule
 * @param maxTimeouts a participant goes whose share of time-outs is larger; 1 for no rule
 * @param minAccuracy a participant goes whose share of right answers is smaller; 0 for no rule
 */
public record ParticipantRules(
    double outlierSpreads,
    boolean byMad,
    boolean perCondition,
    double maxMixed,
    double maxTimeouts,
    double minAccuracy) {
  /** Removes nothing. */
  public static final ParticipantRules NONE = new ParticipantRules(0, false, false, 1, 1);

  /** With no rule on accuracy. */
  public ParticipantRules(
      double outlierSpreads,
      boolean byMad,
      boolean perCondition,
      double maxMixed,
      double maxTimeouts) {
    this(outlierSpreads, byMad, perCondition, maxMixed, maxTimeouts, 0);
  }

  /** Whether one of these rules gives the verdict, and is on. */
  public boolean canGive(Verdict verdict) {
    return switch (verdict) {
      case OUTLIER -> outlierSpreads > 0;
      case MIXED_TIME -> maxMixed < 1;
      case TIMEOUTS -> maxTimeouts < 1;
      case ACCURACY -> minAccuracy > 0;
      default -> false;
    };
  }
}
