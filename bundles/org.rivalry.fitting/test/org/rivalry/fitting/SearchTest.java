package org.rivalry.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.common.work.Workers;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;

/** The search on losses whose least values are known. */
class SearchTest {
  private static final Setup SETUP = Fits.experiment("").setup();
  private static final Space PLANE =
      new Space(
          SETUP,
          List.of(
              FreeParameter.of(SETUP, "a", new Range(0, 8)),
              FreeParameter.of(SETUP, "g_m", new Range(0, 8))),
          false);

  private static Objective objective(Fit.Loss loss, double... targets) {
    return new Objective(
        DoubleStream.of(targets)
            .mapToObj(value -> new Goal(new Stimulus(4.2, 0), Statistic.MEAN, value, 1))
            .toList(),
        targets,
        loss);
  }

  private static Descent descent(UnaryOperator<double[]> model, Objective objective) {
    return new Descent(PLANE, unit -> model.apply(PLANE.values(unit)), objective, Precision.EXACT);
  }

  @Property(tries = 40, seed = "5")
  void squaresFindTheMeanAndAbsoluteErrorsTheMedian(@ForAll long seed) {
    Random random = new Random(seed);
    double[] targets = random.doubles(4, 1, 7).toArray();
    double[] start = random.doubles(2, 0.5, 7.5).toArray();
    double[] first = DoubleStream.of(targets).limit(3).sorted().toArray();
    UnaryOperator<double[]> model = at -> new double[] {at[0], at[0], at[0], at[1]};
    assertArrayEquals(
        new double[] {(first[0] + first[1] + first[2]) / 3, targets[3]},
        descent(model, objective(Fit.Loss.SQUARED, targets)).from(start).values(),
        1e-4);
    Solution absolute = descent(model, objective(Fit.Loss.ABSOLUTE, targets)).from(start);
    assertArrayEquals(new double[] {first[1], targets[3]}, absolute.values(), 1e-4);
    assertEquals(first[2] - first[0], absolute.loss(), 1e-4);
  }

  @Test
  void itFollowsACurvedValleyToItsEnd() {
    UnaryOperator<double[]> rosenbrock = at -> new double[] {10 * (at[1] - at[0] * at[0]), at[0]};
    assertArrayEquals(
        new double[] {2, 4},
        descent(rosenbrock, objective(Fit.Loss.SQUARED, 0, 2)).from(new double[] {0.5, 7}).values(),
        1e-4);
  }

  @Test
  void oneParameterMovesOnWhileAnotherIsAtItsBoundOrHeld() {
    UnaryOperator<double[]> model = at -> new double[] {at[0], at[0] + at[1]};
    assertArrayEquals(
        new double[] {8, 3},
        descent(model, objective(Fit.Loss.SQUARED, 20, 11)).from(new double[] {1, 1}).values(),
        1e-4);
    assertArrayEquals(
        new double[] {5, 6},
        descent(model, objective(Fit.Loss.SQUARED, 20, 11))
            .holding(0)
            .from(new double[] {5, 1})
            .values(),
        1e-4);
  }

  @Test
  void itKeepsOutOfValuesThatGiveNoCycle() {
    UnaryOperator<double[]> model = at -> new double[] {at[0] > 5 ? Double.NaN : at[0]};
    Solution best = descent(model, objective(Fit.Loss.ABSOLUTE, 7)).from(new double[] {1, 1});
    assertTrue(
        best.values()[0] <= 5 && best.values()[0] > 4.99, () -> String.valueOf(best.values()[0]));
    assertFalse(descent(model, objective(Fit.Loss.ABSOLUTE, 7)).from(new double[] {6, 1}).exists());
  }

  @Test
  void manyStartsFindTheTruthFromValuesWithNoCycleOnAnyNumberOfThreads() {
    Space space =
        new Space(
            SETUP.with("a", 0.2), List.of(FreeParameter.of(SETUP, "a", new Range(0.1, 6))), false);
    Objective objective = objective(Fit.Loss.ABSOLUTE, Fits.CYCLES_S[1]);
    List<Double> found = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      MultiStart search = new MultiStart(new Predictor(space, Simulation.DEFAULT, 0.5), 3, 0);
      found.add(
          search
              .ends(
                  objective,
                  List.of(new Stimulus(4.2, 0)),
                  Optional.empty(),
                  new Workers(threads, Progress.NONE))
              .get(0)
              .values()[0]);
    }
    assertEquals(3.4, found.get(0), 1e-5);
    assertEquals(found.get(0), found.get(1));
  }
}
