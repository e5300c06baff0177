package org.rivalry.explore.simulate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Trial;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.engine.models.WilsonModel;
import org.rivalry.explore.axes.Curve;

class PhasePlaneTest {
  private static final Trial TRIAL =
      Simulation.DEFAULT.trial(Setup.of(new MinimalModel(), StandardParadigm.TCFS), Progress.NONE);

  /** With adaptation frozen, the paper's rates are linear wherever the same ones are active. */
  @Property(seed = "1", tries = 30)
  void theMinimalModelHasTheEquilibriaOfItsClosedForm(
      @ForAll @IntRange(min = 1, max = 200_000) int timeMs) {
    PhasePlane plane = PhasePlane.of(TRIAL, timeMs);
    double mask = 0.8 - 1.7 * plane.now().state()[2];
    double target = plane.now().stimulus() - 3 * plane.now().state()[3];
    List<double[]> stable = new ArrayList<>();
    if (target > 0 && mask < 3.4 * target / 0.95) {
      stable.add(new double[] {0, target / 0.95});
    }
    if (mask > 0 && target < 3.4 * mask / 0.95) {
      stable.add(new double[] {mask / 0.95, 0});
    }
    stable.removeIf(rates -> !plane.range().contains(rates[0] + rates[1]));
    List<PhasePlane.Equilibrium> found =
        plane.equilibria().stream()
            .filter(
                each -> each.stable() && plane.range().contains(each.state()[0] + each.state()[1]))
            .toList();
    assertEquals(stable.size(), found.size());
    for (double[] rates : stable) {
      assertTrue(
          found.stream()
              .anyMatch(
                  each ->
                      Math.hypot(each.state()[0] - rates[0], each.state()[1] - rates[1]) < 1e-9));
    }
    assertTrue(stable.size() < 2 || plane.equilibria().size() == 3, "a saddle lies between two");
  }

  @Test
  void wilsonsInhibitionFollowsTheRates() {
    Trial trial =
        Simulation.DEFAULT
            .withDurationMs(15_000)
            .trial(Setup.of(new WilsonModel(), StandardParadigm.RIVALRY), Progress.NONE);
    PhasePlane plane = PhasePlane.of(trial, 8000);
    assertArrayEquals(new int[] {2, 3}, plane.quasiSteady());
    Curve nullcline = plane.curves().get(0);
    double half = 10 + plane.now().state()[4];
    int checked = 0;
    for (int i = 0; i < nullcline.x().length; i++) {
      if (!Double.isNaN(nullcline.x()[i])) {
        double p = Math.max(0, 10 - 0.45 * nullcline.y()[i]);
        assertEquals(100 * p * p / (half * half + p * p), nullcline.x()[i], 0.05);
        checked++;
      }
    }
    assertTrue(checked > 40);
  }
}
