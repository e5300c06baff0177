package org.rivalry.planning;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** The power of a two-sided t test, from the noncentral t, which Commons Math lacks. */
final class StudentPower {
  private static final double ACCURACY = 1e-12;

  /** So many SDs out, no chance is left that a double could hold beside 1. */
  private static final double FAR = 10;

  private StudentPower() {}

  /**
   * The square of t is a noncentral F, which is a Poisson mixture of beta distributions.
   *
   * @param noncentrality the true difference in standard errors
   */
  static double of(double noncentrality, double freedom, double alpha) {
    if (noncentrality == 0) {
      return alpha;
    }
    double critical =
        new TDistribution(null, freedom, ACCURACY).inverseCumulativeProbability(1 - alpha / 2);
    if (Math.abs(noncentrality) > FAR * (critical + 1)) {
      return 1;
    }
    double x = critical * critical / (critical * critical + freedom);
    double mean = noncentrality * noncentrality / 2;
    double reach = FAR * (Math.sqrt(mean) + 1);
    double miss = 0;
    for (long j = (long) Math.max(0, mean - reach); j < mean + reach; j++) {
      double weight = FastMath.exp(j * FastMath.log(mean) - mean - Gamma.logGamma(j + 1.0));
      miss += weight * Beta.regularizedBeta(x, j + 0.5, freedom / 2);
    }
    return Math.max(alpha, 1 - miss);
  }
}
