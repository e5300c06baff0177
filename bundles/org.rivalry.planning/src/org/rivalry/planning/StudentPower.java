package org.rivalry.planning;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** The power of a two-sided t test, from the noncentral t, which Commons Math lacks. */
final class StudentPower {
  private static final double ACCURACY = 1e-12;

  /** Beyond so many SDs the tail probability is below the precision of a double. */
  private static final double FAR = 10;

  private StudentPower() {}

  /**
   * The square of t is a noncentral F, whose distribution function is a Poisson mixture: the type
   * II error is the sum over j of Poisson(j; δ²/2) I_x(j + 1/2, df/2), with x = t²/(t² + df) at the
   * critical t.
   *
   * @param noncentrality the true difference in standard errors
   */
  static double of(double noncentrality, double df, double alpha) {
    if (noncentrality == 0) {
      return alpha;
    }
    double critical =
        new TDistribution(null, df, ACCURACY).inverseCumulativeProbability(1 - alpha / 2);
    if (Math.abs(noncentrality) > FAR * (critical + 1)) {
      return 1;
    }
    double x = critical * critical / (critical * critical + df);
    double mean = noncentrality * noncentrality / 2;
    double halfWidth = FAR * (Math.sqrt(mean) + 1);
    double beta = 0;
    for (long j = (long) Math.max(0, mean - halfWidth); j < mean + halfWidth; j++) {
      double weight = FastMath.exp(j * FastMath.log(mean) - mean - Gamma.logGamma(j + 1.0));
      beta += weight * Beta.regularizedBeta(x, j + 0.5, df / 2);
    }
    return Math.max(alpha, 1 - beta);
  }
}
