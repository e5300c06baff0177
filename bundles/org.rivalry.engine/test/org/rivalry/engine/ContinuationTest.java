package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.engine.equilibria.Bifurcation;
import org.rivalry.engine.equilibria.Bifurcation.Kind;
import org.rivalry.engine.equilibria.Branch;
import org.rivalry.engine.equilibria.Continuation;

class ContinuationTest {
  private static Continuation alongDrive(Setup setup, double from, double to) {
    return Continuation.of(
        value -> setup.withRate(0).with("s0", value), new Range(from, to), Progress.NONE);
  }

  private static double[] values(Continuation found, Kind kind) {
    return found.bifurcations().stream()
        .filter(each -> each.kind() == kind)
        .mapToDouble(each -> each.point().value())
        .toArray();
  }

  /** Each winner's branch ends where its rival escapes, by the paper's two inequalities. */
  @Property(seed = "1", tries = 25)
  void theMinimalModelsBordersAreThoseOfItsClosedForm(@ForAll long seed) {
    Setup setup = Setups.random(seed);
    double a = setup.get("a");
    double m = setup.get("m");
    double targetEscapes = a * m / (1 + setup.get("g_m") - setup.get("epsilon"));
    double maskEscapes = m * (1 + setup.get("g_s") - setup.get("epsilon")) / a;
    double low = Math.min(targetEscapes, maskEscapes);
    double high = Math.max(targetEscapes, maskEscapes);
    Continuation found = alongDrive(setup, low / 2, 1.5 * high);
    assertArrayEquals(
        new double[] {low, high}, values(found, Kind.BORDER), 1e-6 * high, setup.toString());
    assertEquals(2, found.bifurcations().size(), setup.toString());
    assertEquals(
        maskEscapes < targetEscapes ? 2 : 0,
        found.at((low + high) / 2).stream().filter(Branch.Point::isStable).count(),
        setup.toString());
  }

  @Test
  void aCubicHasTwoFolds() {
    Continuation found = alongDrive(line((x, s) -> s - 1 + x - x * x * x), 0, 2);
    double reach = 2 / Math.sqrt(27);
    assertArrayEquals(new double[] {1 - reach, 1 + reach}, values(found, Kind.FOLD), 1e-8);
    assertEquals(2, found.bifurcations().size());
    assertEquals(
        List.of(0, 0, 1), found.at(1).stream().map(Branch.Point::unstable).sorted().toList());
  }

  @Test
  void aPitchforkIsToldFromTwoBranchesThatCross() {
    Continuation fork = alongDrive(line((x, s) -> (s - 0.7) * x - x * x * x), 0, 2);
    assertArrayEquals(new double[] {0.7}, values(fork, Kind.PITCHFORK), 1e-8);
    assertEquals(1, fork.bifurcations().size());

    Continuation crossing = alongDrive(line((x, s) -> (s - 0.7) * x - x * x), 0, 2);
    assertEquals(
        List.of(Kind.BRANCH_POINT),
        crossing.bifurcations().stream().map(Bifurcation::kind).toList());
    assertEquals(0.7, values(crossing, Kind.BRANCH_POINT)[0], 1e-8);
  }

  @Test
  void equationsWithNoRestHaveNoBranch() {
    assertEquals(List.of(), alongDrive(line((x, s) -> 2 + Math.sin(x)), 0, 2).branches());
  }

  private static Setup line(DoubleBinaryOperator slope) {
    return Setup.of(new Line(slope), StandardParadigm.CFS);
  }

  /** One variable that follows a slope, and one that only decays. */
  private static final class Line extends AbstractModel implements Dynamics {
    private final DoubleBinaryOperator slope;

    Line(DoubleBinaryOperator slope) {
      super("line", "Line", new Roles("m", "s0", "gamma", Map.of()));
      this.slope = slope;
      add(Parameter.of("m", "M", "Mask", 1, 0, 2));
      add(Parameter.of("s0", "S", "Target", 1, 0, 2));
      add(Parameter.contrastRate("gamma"));
      addPair("x", "Rate");
    }

    @Override
    public Dynamics dynamics(Setup setup) {
      return this;
    }

    @Override
    public void start(double[] state) {
      state[1] = 0.5;
    }

    @Override
    public void derivatives(double[] state, double stimulus, double[] slopes) {
      slopes[0] = -state[0] / 100;
      slopes[1] = slope.applyAsDouble(state[1], stimulus) / 100;
    }

    @Override
    public double lead(double[] state) {
      return state[1];
    }
  }
}
