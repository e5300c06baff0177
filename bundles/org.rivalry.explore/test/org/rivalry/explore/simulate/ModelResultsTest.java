package org.rivalry.explore.simulate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.analytic.Delay;
import org.rivalry.analytic.minimal.Regime;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Population;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Status;
import org.rivalry.engine.Trial;
import org.rivalry.engine.minimal.MinimalEquations;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.engine.models.WilsonModel;
import org.rivalry.explore.axes.Curve;
import org.rivalry.explore.regimes.RegimePlane;
import org.rivalry.explore.theory.TheoryCheck;

class ModelResultsTest {
  private static final Setup TCFS = Setup.of(new MinimalModel(), StandardParadigm.TCFS);
  private static final Trial TRIAL = Simulation.DEFAULT.trial(TCFS, Progress.NONE);

  @Test
  void theTheoryIsTwoToThreePercentShortAtThePapersValues() {
    for (TheoryCheck check :
        TheoryCheck.overRates(TCFS, Simulation.DEFAULT, Delay.CLOSED_FORM, Progress.NONE)) {
      assertEquals(-2.5, check.errorPercent(), 1);
    }
  }

  @Test
  void aModelWithNoTheoryIsSimulatedAtFewerRatesOverTheSameRange() {
    Setup wilson = Setup.of(new WilsonModel(), StandardParadigm.TCFS);
    List<TheoryCheck> checks =
        TheoryCheck.overRates(wilson, Simulation.DEFAULT, Delay.CLOSED_FORM, Progress.NONE);
    assertEquals(7, checks.size());
    assertEquals(2.1, checks.get(0).rateDbPerS(), 1e-9);
    assertEquals(6.3, checks.get(6).rateDbPerS(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"3.4, true", "3.4, false", "0.5, true", "2, false"})
  void theWholeModelRestsOnEveryBranch(double a, boolean stable) {
    Setup setup = TCFS.with("a", a);
    Branches branches = Branches.of(setup, new Range(0.1, 2)).orElseThrow();
    Curve mask = branches.rate(Population.MASK, stable);
    Curve target = branches.rate(Population.TARGET, stable);
    assertFalse(mask.isEmpty());
    IntStream.range(0, mask.x().length)
        .filter(i -> !Double.isNaN(mask.x()[i]))
        .forEach(
            i -> {
              double[] slopes = new double[4];
              MinimalEquations.of(setup)
                  .derivatives(
                      new double[] {mask.y()[i], target.y()[i], mask.y()[i], target.y()[i]},
                      mask.x()[i],
                      slopes);
              assertArrayEquals(new double[4], slopes, 1e-14);
            });
  }

  @Test
  void theAreasTileEveryPlane() {
    for (Parameter x : TCFS.freeParameters()) {
      for (Parameter y : TCFS.freeParameters().stream().filter(each -> each != x).toList()) {
        RegimePlane plane =
            RegimePlane.of(
                TCFS,
                Cycle.none(Status.UNSETTLED),
                new RegimePlane.Span(x, x.usual()),
                new RegimePlane.Span(y, y.usual()));
        double covered =
            Arrays.stream(Regime.values()).mapToDouble(each -> plane.area(each).share()).sum();
        assertEquals(
            1, covered + plane.areaWithoutWinner().share(), 0.003, x.id() + " by " + y.id());
      }
    }
  }

  @Test
  void theTargetsBoundaryIsThePapersInequality() {
    Curve boundary =
        RegimePlane.around(TCFS, Cycle.none(Status.UNSETTLED), "g_m").boundary(Population.TARGET);
    int middle = boundary.x().length / 2;
    assertEquals(3.4 * 0.8 / boundary.x()[middle] - 1 + 0.05, boundary.y()[middle], 1e-12);
  }

  @Test
  void aTraceHoldsEverySwitchAndRisesInTime() {
    Trace trace = Trace.toSwitch(TRIAL, 20);
    double[] timesS = trace.timesS();
    assertEquals(20, trace.switches().size());
    assertTrue(trace.startsSeen());
    assertTrue(
        trace.switches().stream()
            .allMatch(each -> Arrays.binarySearch(timesS, each.timeMs() / 1000) >= 0));
    assertEquals(201, Trace.every(TRIAL, 1000).samples().size());
  }
}
