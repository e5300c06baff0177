package org.rivalry.fitting.likelihood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A climb on one set of patches, by Fisher scoring on a leash that is let out until the top is
 * reached or the patches' edge.
 *
 * @param best the highest point within the patches
 * @param onward where the next patches should be, which may be a little beyond these
 * @param gain in log likelihood, by going on
 */
record Ascent(double[] best, double[] onward, double gain) {

  private static final double INSIDE = 0.85;
  private static final double BEYOND = 1.5;
  private static final double LOOSEST = 0.02;
  private static final double LOOSENING = 1.6;
  private static final int HALVINGS = 6;
  private static final int LAST_STEPS = 4;

  static Ascent of(SyntheticLikelihood likelihood, double[] start) {
    RealMatrix metric = likelihood.metric();
    RealVector score = likelihood.slopes(start).score();
    double leash =
        8 * Math.sqrt(score.dotProduct(Symmetric.inverse(metric).operate(score))) + LOOSEST;
    double[] best = start;
    double[] onward = start;
    double[] now = start;
    for (int last = 0;
        last < LAST_STEPS && likelihood.radius(now) <= BEYOND;
        leash = Math.max(LOOSEST, leash / LOOSENING)) {
      last += leash == LOOSEST ? 1 : 0;
      now = step(likelihood, now, start, metric.scalarMultiply(leash));
      double radius = likelihood.radius(now);
      onward = radius <= BEYOND ? now : onward;
      best = radius <= INSIDE ? now : best;
    }
    return new Ascent(best, onward, likelihood.at(now).log() - likelihood.at(best).log());
  }

  private static double[] step(
      SyntheticLikelihood likelihood, double[] from, double[] start, RealMatrix leash) {
    SyntheticLikelihood.Slopes slopes = likelihood.slopes(from);
    RealVector pull = slopes.score().subtract(leash.operate(offset(from, start)));
    RealVector step = withinBounds(from, pull, slopes.information().add(leash));
    double height = height(likelihood, from, start, leash);
    for (int i = 0; i < HALVINGS; i++) {
      double[] to =
          step.add(new ArrayRealVector(from)).map(each -> Math.max(0, Math.min(1, each))).toArray();
      if (height(likelihood, to, start, leash) > height) {
        return to;
      }
      step = step.mapDivide(2);
    }
    return from;
  }

  /** Newton's step, in which a value that would cross a bound stops there and the others adjust. */
  private static RealVector withinBounds(double[] from, RealVector pull, RealMatrix curvature) {
    RealVector step = new ArrayRealVector(from.length);
    int[] free = IntStream.range(0, from.length).toArray();
    while (free.length > 0) {
      RealVector left = pull.subtract(curvature.operate(step));
      RealVector more =
          Symmetric.cholesky(curvature.getSubMatrix(free, free))
              .getSolver()
              .solve(
                  new ArrayRealVector(Arrays.stream(free).mapToDouble(left::getEntry).toArray()));
      double share = 1;
      int stopped = -1;
      for (int i = 0; i < free.length; i++) {
        double at = from[free[i]] + step.getEntry(free[i]);
        double room = Math.abs(((more.getEntry(i) > 0 ? 1 : 0) - at) / more.getEntry(i));
        if (room < share) {
          share = room;
          stopped = free[i];
        }
      }
      for (int i = 0; i < free.length; i++) {
        step.addToEntry(free[i], share * more.getEntry(i));
      }
      int atBound = stopped;
      free = Arrays.stream(free).filter(each -> atBound >= 0 && each != atBound).toArray();
    }
    return step;
  }

  private static double height(
      SyntheticLikelihood likelihood, double[] at, double[] start, RealMatrix leash) {
    RealVector offset = offset(at, start);
    return likelihood.at(at).log() - offset.dotProduct(leash.operate(offset)) / 2;
  }

  private static RealVector offset(double[] at, double[] start) {
    return new ArrayRealVector(at).subtract(new ArrayRealVector(start));
  }
}
