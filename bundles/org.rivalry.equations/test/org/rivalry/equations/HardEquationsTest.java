package org.rivalry.equations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Model;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Status;
import org.rivalry.engine.Trial;

/** Pulses, jumps and stiffness, each with a solution in closed form. */
class HardEquationsTest {
  private static Setup setup(String equations, String rest) {
    return Models.rivalry(Models.of(Models.text(equations.replace(';', '\n'), rest)), "");
  }

  private static Trial run(Setup setup, double durationMs) {
    Trial trial = Simulation.DEFAULT.withDurationMs(durationMs).trial(setup, Progress.NONE);
    assertEquals(Trial.Ending.COMPLETED, trial.ending());
    return trial;
  }

  /** Each has an area of 1. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "max(0, 1 - abs(t - 5000)/100)/100",
        "max(0, 1 - abs(t - 5000.3)/0.01)/0.01",
        "heav(t - 7000.3)*heav(7000.32 - t)/0.02",
        "if(t > 7000.3 & t < 7000.32, 50, 0)",
        "exp(-((t - 6000.4)/0.005)^2)/(0.005*sqrt(pi))",
        "(tanh((t - 3000.2)/0.001) - tanh((t - 3000.21)/0.001))/0.02",
        "(mod(t, 1000) > 999.25 & mod(t, 1000) < 999.26)*10",
        "heav(sin(2*pi*t/1000) - cos(pi/500))/20",
        "max(0, 1 - abs(c - 2500.1)/0.01)/0.02"
      })
  void noPulseIsSteppedOver(String pulse) {
    Trial trial = run(setup("x' = " + pulse + ";c' = 0.5;lead = x - 0.5", ""), 10_000);
    assertEquals(1, trial.at(10_000).state()[0], 1e-5);
    assertEquals(1, trial.switches().size());
    assertEquals(
        Status.AVERAGED,
        Simulation.DEFAULT.withDurationMs(10_000).cycle(trial.setup(), Progress.NONE).status());
  }

  @Test
  void aRampDoesNotPassOverANarrowRangeOfTheStimulus() {
    Model model =
        Models.of(
            Models.text(
                "x' = max(0, 1 - abs(S - 0.7)/1e-4)\nlead = x + 1",
                "[parameters]\nm = 0.5\ns0 = 1"));
    assertEquals(
        1e-4 / 4.2e-5,
        run(Setup.of(model, StandardParadigm.TCFS), 20_000).at(20_000).state()[0],
        1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {19.95, 25, 1e4, 1e8})
  void aRateThatJumpsGivesOneSwitch(double rate) {
    Trial trial =
        run(setup("k = " + rate + "*heav(t - 1000);x' = k*(0.3 - x);lead = x - 0.25", ""), 200_000);
    assertArrayEquals(new double[] {1000 + Math.log(6) / rate}, Paradigms.timesOf(trial), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 1e6})
  void aStableModelThatTurnsFastDoesNotDiverge(double rate) {
    Setup setup =
        setup(
            "k = 0.01 + "
                + rate
                + "*heav(y - 0.1);x' = -k*(x - y);y' = (1 - y)/2000;lead = x - 0.2",
            "");
    assertArrayEquals(
        new double[] {-2000 * Math.log(0.8) + 1 / rate},
        Paradigms.timesOf(run(setup, 200_000)),
        1e-4);
    assertEquals(Status.NO_SWITCH, Simulation.DEFAULT.cycle(setup, Progress.NONE).status());
  }

  /** The period of van der Pol's oscillator tends to (3 - 2 ln 2) mu + 7.014 mu^(-1/3). */
  @Test
  void aRelaxationOscillatorHasItsPeriod() {
    Setup setup = setup("x' = y;y' = 1000*(1 - x^2)*y - x;lead = x", "[start]\nx = 2");
    Cycle cycle = Simulation.DEFAULT.cycle(setup, Progress.NONE);
    assertEquals(Status.PERIODIC, cycle.status());
    assertEquals((3 - 2 * Math.log(2)) * 1000 + 0.7014, 2 * cycle.durationMs(), 0.02);
  }

  /** Prothero and Robinson's problem, whose solution is the ramp itself. */
  @Test
  void stiffStepsFollowTheStimulus() {
    Model model =
        Models.of(
            Models.text(
                "x' = -1e5*(x - S^2) - 2*S*4.2e-5\nlead = x + 1",
                "[parameters]\nm = 0.5\ns0 = 1\n[start]\nx = 1"));
    for (Snapshot each :
        run(Setup.of(model, StandardParadigm.TCFS), 20_000)
            .at(new double[] {777, 5432.1, 19_000})) {
      assertEquals(each.stimulus() * each.stimulus(), each.state()[0], 1e-7);
    }
  }

  /** x slides along y until that rises faster than x can, at 500 ms. */
  @Test
  void aSlideAlongAJumpIsFollowedAndLeft() {
    Trial trial = run(setup("x' = 0.01*sign(y - x);y' = 2e-5*t;lead = x - 4.5", ""), 1000);
    assertEquals(0.9, trial.at(300).state()[0], 1e-3);
    assertArrayEquals(new double[] {700}, Paradigms.timesOf(trial), 0.2);
  }

  @Test
  void aLeadThatSlidesAlongZeroHasFused() {
    Setup setup = setup("x' = -0.01*sign(x);y' = (1 - y)/100;lead = x", "[start]\nx = 1");
    assertEquals(
        Status.FUSION,
        Simulation.DEFAULT.withDurationMs(2000).cycle(setup, Progress.NONE).status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^2", "exp(x)", "x/10", "x^2*heav(x)"})
  void trueGrowthStillDiverges(String slope) {
    for (String noise : List.of("", "\n[noise]\nx = 1e-4")) {
      Setup setup = setup("x' = " + slope + ";lead = x", "[start]\nx = 1" + noise);
      assertEquals(Status.DIVERGED, Simulation.DEFAULT.cycle(setup, Progress.NONE).status(), noise);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {19.95, 25, 1000})
  void withNoiseAnUnstableStepIsShortened(double rate) {
    Setup setup =
        setup("k = " + rate + "*heav(t - 1000);x' = k*(1 - x);lead = x - 0.5", "[noise]\nx = 1e-5");
    Trial trial = run(setup, 2000);
    assertArrayEquals(new double[] {1000 + Math.log(2) / rate}, Paradigms.timesOf(trial), 0.01);
    assertTrue(trial.stepMs().orElseThrow() * rate <= 0.1);
    assertEquals(
        0.1,
        Simulation.DEFAULT
            .withStepMs(0.1)
            .withDurationMs(2000)
            .trial(setup, Progress.NONE)
            .stepMs()
            .orElseThrow());
  }

  @Test
  void withNoiseABriefUnstableSpellIsNoticed() {
    Setup setup =
        setup(
            "k = 19.95*heav(t - 1030)*heav(1050 - t);x' = k*(1 - x);lead = x - 0.5",
            "[noise]\nx = 1e-5");
    assertArrayEquals(
        new double[] {1030 + Math.log(2) / 19.95}, Paradigms.timesOf(run(setup, 2000)), 0.01);
  }

  /** At 0.1 ms Euler's steps would make this oscillation grow. */
  @Test
  void withNoiseADampedOscillationStaysDamped() {
    Trial trial =
        run(
            setup("x' = y;y' = -x - 0.02*y;lead = x + 2", "[start]\nx = 1\n[noise]\ny = 1e-6"),
            200);
    assertEquals(
        Math.exp(-2), Math.hypot(trial.at(200).state()[0], trial.at(200).state()[1]), 0.02);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shpiro2007",
        "shpiro2009",
        "moreno-bote2007",
        "noest2007",
        "li2017",
        "minimal",
        "wilson2003"
      })
  void theShippedModelsKeepTheirSteps(String id) {
    Setup plain = Paradigms.setup(id, "rivalry", "");
    Setup setup =
        plain.isNoisy() ? plain : plain.with("sigma", plain.parameter("sigma").usual().max() / 2);
    assertEquals(Simulation.DEFAULT.stepMsFor(setup), run(setup, 60_000).stepMs().orElseThrow());
  }
}
