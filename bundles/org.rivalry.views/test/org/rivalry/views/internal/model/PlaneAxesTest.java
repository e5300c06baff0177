package org.rivalry.views.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.models.MinimalModel;

class PlaneAxesTest {
  private static final Setup PAPER = Setup.of(new MinimalModel(), StandardParadigm.TCFS);

  private static List<String> chosen(Setup setup, String x, String y, boolean simulated) {
    return PlaneAxes.choose(setup, List.of(x, y), simulated).stream().map(Parameter::id).toList();
  }

  @Test
  void axesAreTwoDifferentFreeParameters() {
    assertEquals(List.of("s0", "a"), chosen(PAPER, "", "", false));
    assertEquals(List.of("g_m", "a"), chosen(PAPER, "", "", true));
    assertEquals(List.of("a", "gamma"), chosen(PAPER, "a", "a", true));
    assertEquals(
        List.of("g_s", "m"),
        chosen(Setup.of(new MinimalModel(), StandardParadigm.TBR), "g_m", "m", true));
  }

  @Property(tries = 300, seed = "1")
  void aRangeHoldsAnyAllowedValueAndNothingForbidden(
      @ForAll @IntRange(max = 8) int index, @ForAll @DoubleRange(max = 1) double share) {
    Parameter parameter = PAPER.model().parameters().get(index);
    double value = parameter.allowed().at(Math.pow(share, 6));
    Range range = PlaneAxes.around(PAPER, parameter, DoubleStream.of(value, Double.NaN));
    assertTrue(range.contains(value) && range.max() > range.min(), range::toString);
    assertTrue(
        parameter.allowed().contains(range.min()) && parameter.allowed().contains(range.max()));
  }

  @Test
  void aRangeStandsStillWhileTheValueMovesInsideIt() {
    Parameter a = PAPER.parameter("a");
    assertEquals(
        PlaneAxes.around(PAPER, a, DoubleStream.of(2)),
        PlaneAxes.around(PAPER, a, DoubleStream.of(4.9)));
  }
}
