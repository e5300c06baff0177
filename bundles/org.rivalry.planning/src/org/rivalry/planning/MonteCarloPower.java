package org.rivalry.planning;

import java.util.Arrays;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.inference.TTest;
import org.rivalry.common.Progress;
import org.rivalry.data.statistics.PairedTest;

/**
 * Runs a study many times on simulated participants, and tests each as an experimenter would.
 * Unlike the formula, this does not take the scores to be normal.
 */
final class MonteCarloPower {
  /** Gives a share of 5% a standard error of 0.3 points, and one of 80% 0.6. */
  static final int COUNT = 4000;

  /** Sessions are put together from the simulated trials once, and participants draw from them. */
  private static final int SESSIONS = 5000;

  private final PowerAnalysis analysis;
  private final Progress progress;
  private final RandomGenerator random;
  private final double[] controlSessions;
  private final double[] treatmentSessions;

  MonteCarloPower(PowerAnalysis analysis, long seed, Progress progress) {
    this.analysis = analysis;
    this.progress = progress;
    random = new MersenneTwister(seed);
    controlSessions = sessions(analysis.control());
    treatmentSessions = sessions(analysis.treatment());
  }

  /** The share of studies that reject, at each of some rising numbers in each condition. */
  double[] rejections(int[] sizes) {
    int most = sizes[sizes.length - 1];
    double[] control = new double[most];
    double[] treatment = new double[most];
    int[] rejected = new int[sizes.length];
    double ownSd = analysis.plan().get(PlanKeys.EFFECT_SPREAD) / Math.sqrt(2);
    for (int study = 0; study < COUNT; study++) {
      progress.stopIfCancelled();
      progress.reached((double) study / COUNT);
      for (int i = 0; i < most; i++) {
        double factor = analysis.factor(random.nextGaussian());
        control[i] = factor * draw(controlSessions) + ownSd * random.nextGaussian();
        factor = analysis.isWithin() ? factor : analysis.factor(random.nextGaussian());
        treatment[i] = factor * draw(treatmentSessions) + ownSd * random.nextGaussian();
      }
      for (int k = 0; k < sizes.length; k++) {
        if (p(control, treatment, sizes[k]) < analysis.plan().get(PlanKeys.ALPHA)) {
          rejected[k]++;
        }
      }
    }
    return Arrays.stream(rejected).mapToDouble(count -> (double) count / COUNT).toArray();
  }

  private double p(double[] control, double[] treatment, int size) {
    if (!analysis.isWithin()) {
      return new TTest().tTest(Arrays.copyOf(control, size), Arrays.copyOf(treatment, size));
    }
    double[] differences = new double[size];
    Arrays.setAll(differences, i -> treatment[i] - control[i]);
    return PairedTest.of(differences).p();
  }

  /** The average participant's mean depth in each of many runs of a whole condition. */
  private double[] sessions(Arm arm) {
    int trials = analysis.plan().get(PlanKeys.TRIALS);
    double[] sessions = new double[SESSIONS];
    for (SimulatedTrials atRate : arm.byRate()) {
      progress.stopIfCancelled();
      double[] usable = Arrays.stream(atRate.depthsDb()).filter(Double::isFinite).toArray();
      for (int i = 0; i < SESSIONS * trials; i++) {
        sessions[i / trials] += draw(usable) / (trials * arm.byRate().size());
      }
    }
    // The chance error of their mean would pass for a true effect in a large study.
    double error = Arrays.stream(sessions).average().orElseThrow() - arm.depthDb();
    return Arrays.stream(sessions).map(each -> each - error).toArray();
  }

  private double draw(double[] values) {
    return values[random.nextInt(values.length)];
  }
}
