package org.rivalry.data.statistics;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.ContinuedFraction;

/**
 * Durations of which some are only known to exceed a limit, and the distributions that are most
 * likely to give them. A fit needs two different durations that ended. Intervals are Wald's, on the
 * logarithms of the parameters that are positive.
 */
public final class CensoredSample {
  private static final double TAIL_ACCURACY = 1e-15;

  private final int n;
  private final double mean;
  private final Summary logs;
  private final GammaFit gammaOfEnded;

  /** How many were stopped at each limit. Most studies have one limit. */
  private final Map<Double, Integer> limits = new TreeMap<>();

  /** All durations, as if each had ended: where a search starts. */
  private final double[] all;

  public CensoredSample(double[] ended, double[] censored) {
    n = ended.length;
    mean = Summary.of(ended).mean();
    logs = Summary.of(Arrays.stream(ended).map(Math::log).toArray());
    gammaOfEnded = GammaFit.of(ended);
    // That a duration exceeds 0 says nothing.
    double[] positive = Arrays.stream(censored).filter(limit -> limit > 0).toArray();
    Arrays.stream(positive).forEach(limit -> limits.merge(limit, 1, Integer::sum));
    all = Arrays.copyOf(ended, n + positive.length);
    System.arraycopy(positive, 0, all, n, positive.length);
  }

  public GammaFit gamma() {
    if (limits.isEmpty() || Double.isNaN(gammaOfEnded.nll())) {
      return gammaOfEnded;
    }
    // The logarithms of the shape and the mean are nearly independent; shape and scale are not.
    double shape = GammaFit.of(all).shape().value();
    LikelihoodPeak peak =
        LikelihoodPeak.of(
            (logShape, logMean) -> gammaNll(Math.exp(logShape), Math.exp(logMean - logShape)),
            new double[] {Math.log(shape), Math.log(Summary.of(all).mean())},
            new double[] {1, Math.min(1, 1 / Math.sqrt(shape))});
    return new GammaFit(
        Estimate.waldOnLog(Math.exp(peak.x()), peak.varianceX()),
        Estimate.waldOnLog(
            Math.exp(peak.y() - peak.x()),
            peak.varianceX() + peak.varianceY() - 2 * peak.covariance()),
        peak.nll());
  }

  /** With nothing censored the intervals are the exact ones. */
  public LognormalFit lognormal() {
    if (Double.isNaN(gammaOfEnded.nll())) {
      return new LognormalFit(Estimate.NONE, Estimate.NONE, Double.NaN);
    }
    LognormalFit start = LognormalFit.of(all);
    if (limits.isEmpty()) {
      return start;
    }
    LikelihoodPeak peak =
        LikelihoodPeak.of(
            (mu, logSigma) -> lognormalNll(mu, Math.exp(logSigma)),
            new double[] {start.mu().value(), Math.log(start.sigma().value())},
            new double[] {start.sigma().value(), 1});
    double half = Estimate.NORMAL_QUANTILE * Math.sqrt(peak.varianceX());
    return new LognormalFit(
        new Estimate(peak.x(), peak.x() - half, peak.x() + half),
        Estimate.waldOnLog(Math.exp(peak.y()), peak.varianceY()),
        peak.nll());
  }

  private double gammaNll(double k, double theta) {
    return n * (Gamma.logGamma(k) + k * Math.log(theta) + mean / theta - (k - 1) * logs.mean())
        - overLimits(limit -> logGammaTail(k, limit / theta));
  }

  private double lognormalNll(double mu, double sigma) {
    double squares = (n - 1) * logs.sd() * logs.sd() + n * Math.pow(logs.mean() - mu, 2);
    return n * (logs.mean() + Math.log(sigma) + Math.log(2 * Math.PI) / 2)
        + squares / (2 * sigma * sigma)
        - overLimits(limit -> logNormalTail((Math.log(limit) - mu) / sigma));
  }

  private double overLimits(DoubleUnaryOperator logSurvival) {
    return limits.entrySet().stream()
        .mapToDouble(each -> each.getValue() * logSurvival.applyAsDouble(each.getKey()))
        .sum();
  }

  private static double logNormalTail(double z) {
    double logOfSmaller = logGammaTail(0.5, z * z / 2) - Math.log(2);
    return z > 0 ? logOfSmaller : Math.log1p(-Math.exp(logOfSmaller));
  }

  /** Far out the tail itself is too small for a double, so Legendre's fraction gives its log. */
  private static double logGammaTail(double k, double x) {
    if (x < k + 1) {
      return Math.log1p(-Gamma.regularizedGammaP(k, x, TAIL_ACCURACY, Integer.MAX_VALUE));
    }
    ContinuedFraction fraction =
        new ContinuedFraction() {
          @Override
          protected double getA(int term, double at) {
            return 2 * term + 1 - k + at;
          }

          @Override
          protected double getB(int term, double at) {
            return term * (k - term);
          }
        };
    return k * Math.log(x) - x - Gamma.logGamma(k) - Math.log(fraction.evaluate(x, TAIL_ACCURACY));
  }
}
