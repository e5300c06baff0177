package org.rivalry.planning;

import java.util.OptionalInt;

/**
 * A design's power and testing time, by formula.
 *
 * <p>A participant's score in a condition is {@code b * depth + e}. The depth is the mean of their
 * noisy trials over all rates. Their factor b is lognormal with mean 1 and the plan's spread as its
 * SD, and is the same in both conditions. Each e is normal, with half the variance that the plan's
 * effect spread gives their difference.
 */
public record PowerAnalysis(Plan plan, Arm control, Arm treatment) {
  /** More than this many in each condition count as infeasible. */
  public static final int MOST_PARTICIPANTS = 100_000;

  /** The 95th percentile of the standard normal distribution. */
  private static final double Z_95 = 1.6448536269514722;

  /** The treatment's depth minus the control's. */
  public double effectDb() {
    return treatment.depthDb() - control.depthDb();
  }

  /** The SD of participants' scores in a condition. */
  public double sdDb(Arm arm) {
    return Math.sqrt(
        square(plan.get(PlanKeys.SPREAD) * arm.depthDb())
            + square(plan.get(PlanKeys.EFFECT_SPREAD)) / 2
            + noiseVariance(arm));
  }

  /** The SD of a participant's difference, or in two groups the pooled SD of their scores. */
  public double sdDb() {
    return Math.sqrt(differenceVariance() / (isWithin() ? 1 : 2));
  }

  /** Cohen's d: of the differences within participants, and of the scores between them. */
  public double effectSize() {
    return effectDb() / sdDb();
  }

  /** The share of the test's variance that comes from trial-to-trial noise. */
  public double noiseShare() {
    return (noiseVariance(control) + noiseVariance(treatment)) / differenceVariance();
  }

  /** Of the paired t test or of Welch's, with so many participants in each condition. */
  public double power(int participants) {
    double df = participants - 1;
    if (!isWithin()) {
      double first = square(sdDb(control));
      double second = square(sdDb(treatment));
      df *= square(first + second) / (square(first) + square(second));
    }
    return StudentPower.of(
        effectDb() / Math.sqrt(differenceVariance() / participants), df, plan.get(PlanKeys.ALPHA));
  }

  /** The fewest in each condition that give the target power, if that is feasible. */
  public OptionalInt needed() {
    double wanted = plan.get(PlanKeys.POWER);
    if (power(MOST_PARTICIPANTS) < wanted) {
      return OptionalInt.empty();
    }
    int tooFew = 1;
    int enough = MOST_PARTICIPANTS;
    while (enough - tooFew > 1) {
      int middle = (tooFew + enough) / 2;
      if (power(middle) < wanted) {
        tooFew = middle;
      } else {
        enough = middle;
      }
    }
    return OptionalInt.of(enough);
  }

  public boolean isWithin() {
    return plan.design() == PlanKeys.Design.WITHIN;
  }

  /** How many people it takes to have so many in each condition. */
  public int people(int participants) {
    return isWithin() ? participants : 2 * participants;
  }

  /** The average participant's testing time in a condition. */
  public double minutes(Arm arm) {
    return arm.minutes(plan, 1);
  }

  /** The same in all; of two groups, in the one that takes longer. */
  public double minutesEach() {
    return sessionMinutes(1);
  }

  /** Its 95th percentile over participants: at a given rate, durations grow with depth. */
  public double minutes95() {
    return sessionMinutes(factor95());
  }

  /** All participants' time together, with so many in each condition. */
  public double hours(int participants) {
    return participants * (minutes(control) + minutes(treatment)) / 60;
  }

  /** The 95th percentile of the factor b. */
  double factor95() {
    return factor(Z_95);
  }

  /** The factor b of a participant at a standard normal score. */
  double factor(double score) {
    double logVariance = StrictMath.log1p(square(plan.get(PlanKeys.SPREAD)));
    return StrictMath.exp(score * Math.sqrt(logVariance) - logVariance / 2);
  }

  PowerAnalysis with(Plan other) {
    return new PowerAnalysis(other, control, treatment);
  }

  private double sessionMinutes(double durationFactor) {
    double first = control.minutes(plan, durationFactor);
    double second = treatment.minutes(plan, durationFactor);
    return isWithin() ? first + second : Math.max(first, second);
  }

  /** Of one score less one in the other condition: the same participant's, or another's. */
  private double differenceVariance() {
    return isWithin()
        ? square(plan.get(PlanKeys.SPREAD) * effectDb())
            + square(plan.get(PlanKeys.EFFECT_SPREAD))
            + noiseVariance(control)
            + noiseVariance(treatment)
        : square(sdDb(control)) + square(sdDb(treatment));
  }

  private double noiseVariance(Arm arm) {
    return (1 + square(plan.get(PlanKeys.SPREAD))) * arm.noiseVariance(plan.get(PlanKeys.TRIALS));
  }

  private static double square(double value) {
    return value * value;
  }
}
