package org.rivalry.fitting.likelihood;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** An ellipsoid in the unit cube, over which points are simulated. */
final class Cloud {

  private static final double LONGEST_AXIS = 0.3;
  private static final int MOST_DRAWS = 1000;

  private final double[] centre;
  private final RealMatrix fromBall;
  private final RealMatrix toBall;

  /**
   * @param shape has the squares of the half axes as its eigenvalues
   * @param shrink scales those axes, once they are cut to the longest that is allowed
   */
  Cloud(double[] centre, RealMatrix shape, double shrink) {
    this.centre = centre.clone();
    EigenDecomposition eigen = Symmetric.eigen(shape);
    double[] axes =
        Arrays.stream(eigen.getRealEigenvalues())
            .map(each -> shrink * Math.min(LONGEST_AXIS, Math.sqrt(each)))
            .toArray();
    fromBall = eigen.getV().multiply(MatrixUtils.createRealDiagonalMatrix(axes));
    toBall =
        MatrixUtils.createRealDiagonalMatrix(Arrays.stream(axes).map(each -> 1 / each).toArray())
            .multiply(eigen.getVT());
  }

  double[] centre() {
    return centre.clone();
  }

  /** A point in the coordinates in which the cloud is the unit ball. */
  double[] local(double[] unit) {
    double[] offset = new double[centre.length];
    Arrays.setAll(offset, i -> unit[i] - centre[i]);
    return toBall.operate(offset);
  }

  /** 0 at the centre and 1 at the edge. */
  double radius(double[] unit) {
    return new ArrayRealVector(local(unit), false).getNorm();
  }

  /** The quadratic form that gives the square of a step's length in those coordinates. */
  RealMatrix metric() {
    return inCube(MatrixUtils.createRealIdentityMatrix(centre.length));
  }

  /** A quadratic form in its own coordinates, as one in the cube's. */
  RealMatrix inCube(RealMatrix form) {
    return toBall.transpose().multiply(form).multiply(toBall);
  }

  /** How many times wider another is, in the direction in which that is most. */
  double narrowness(Cloud other) {
    return new SingularValueDecomposition(toBall.multiply(other.fromBall)).getNorm();
  }

  /** A point drawn evenly from the part of it that lies in the cube. */
  double[] draw(SplittableRandom random) {
    for (int i = 0; i < MOST_DRAWS; i++) {
      RealVector direction =
          new ArrayRealVector(
              DoubleStream.generate(random::nextGaussian).limit(centre.length).toArray());
      double radius = StrictMath.pow(random.nextDouble(), 1.0 / centre.length);
      double[] point =
          fromBall
              .operate(direction.mapMultiply(radius / direction.getNorm()))
              .add(new ArrayRealVector(centre))
              .toArray();
      if (Arrays.stream(point).allMatch(each -> each >= 0 && each <= 1)) {
        return point;
      }
    }
    return centre.clone();
  }
}
