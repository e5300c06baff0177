package org.rivalry.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.rivalry.analytic.Delay;
import org.rivalry.analytic.Theory;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Marks;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.simulate.HysteresisFigure;
import org.rivalry.explore.simulate.Trace;
import org.rivalry.explore.simulate.TrialFigure;
import org.rivalry.explore.theory.TheoryCheck;
import org.rivalry.explore.theory.TheoryFigure;

/**
 * The figures draw the right numbers in the units of their axes. The values are from an independent
 * integration.
 */
class FiguresTest {
  private static final Setup SETUP = Experiment.standard(Catalogue.builtIn()).setup();
  private static final double[] RATES = {2.1, 4.2, 6.3};
  private static final double[] CYCLES_S = {4.619650831, 3.113241001, 2.567354735};

  private static Marks marks(Figure figure, String axis, String layer) {
    return figure.panels().stream()
        .filter(panel -> panel.y().label().contains(axis))
        .flatMap(panel -> panel.layers().stream())
        .filter(each -> each.name().equals(layer))
        .findFirst()
        .orElseThrow()
        .marks();
  }

  @Test
  void theTheorysFigureHasSecondsAndDecibelsOverDecibelsASecond() {
    List<TheoryCheck> checks =
        DoubleStream.of(RATES)
            .mapToObj(rate -> SETUP.with("gamma", rate * 1e-5))
            .map(
                setup ->
                    new TheoryCheck(
                        setup.rate(),
                        Theory.predict(setup, Delay.CLOSED_FORM, Progress.NONE),
                        Theory.refined(setup),
                        Simulation.DEFAULT.cycle(setup, Progress.NONE),
                        false))
            .toList();
    Figure figure = TheoryFigure.of(checks, SETUP.rate());
    Marks.Dots durations = (Marks.Dots) marks(figure, "(s)", "Simulation");
    assertArrayEquals(RATES, durations.x(), 1e-9);
    assertArrayEquals(CYCLES_S, durations.y(), 1e-6);
    for (int i = 0; i < RATES.length; i++) {
      assertEquals(
          RATES[i] * CYCLES_S[i], ((Marks.Dots) marks(figure, "(dB)", "Simulation")).y()[i], 1e-5);
      double parts =
          ((Marks.Line) marks(figure, "Part", "Stationary")).y()[i]
              + ((Marks.Line) marks(figure, "Part", "Time-dependent")).y()[i];
      assertEquals(((Marks.Line) marks(figure, "(dB)", "Theory")).y()[i], parts, 1e-9);
    }
  }

  @Test
  void theLoopIsAsWideAsTheDepthAndTheTrialsContrastSwingsByIt() {
    Trace cycle = Trace.lastCycle(Simulation.DEFAULT.trial(SETUP, Progress.NONE));
    double depthDb = RATES[1] * CYCLES_S[1];
    assertEquals(
        depthDb / 100,
        span(((Marks.Line) marks(HysteresisFigure.of(cycle), "Target", "Target")).x()),
        1e-6);
    Marks.Line contrast = (Marks.Line) marks(TrialFigure.of(cycle), "dB", "Contrast");
    assertEquals(depthDb, span(contrast.y()), 1e-4);
    assertEquals(2 * CYCLES_S[1], span(contrast.x()), 1e-5);
  }

  private static double span(double[] values) {
    return DoubleStream.of(values).max().orElseThrow()
        - DoubleStream.of(values).min().orElseThrow();
  }
}
