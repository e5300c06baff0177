package org.rivalry.engine.equilibria;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;

/** A model's steady equations at each value in a range. */
record Family(DoubleFunction<Setup> setups, Range range, double[] sizes) {
  double span() {
    return range.max() - range.min();
  }

  SteadyEquations at(double value) {
    Setup setup = setups.apply(value);
    return SteadyEquations.of(setup.dynamics(), setup.fullContrast(), sizes);
  }

  /** The equilibrium near a guess, if there is one. */
  Optional<double[]> solve(double value, double[] guess, int iterations) {
    try {
      return at(value).solve(guess, iterations);
    } catch (BadInputException undefined) {
      // As where a range starts at a time constant of zero.
      return Optional.empty();
    }
  }

  Branch.Point point(double value, double[] state) {
    SteadyEquations equations = at(value);
    return new Branch.Point(
        value, state, equations.dynamics().lead(state), equations.unstableDirections(state));
  }

  /** Whether two points are within a share of the range, and a share of the variables' sizes. */
  boolean areNear(Branch.Point one, Branch.Point other, double inValue, double inState) {
    return Math.abs(one.value() - other.value()) <= inValue * span()
        && at(one.value()).distance(one.state(), other.state()) <= inState;
  }
}
