package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.engine.models.WilsonModel;

class OtherModelsTest {
  private static final Setup WILSON = Setup.of(new WilsonModel(), StandardParadigm.RIVALRY);

  @Test
  void wilsonsDominanceLastsAsPublished() {
    assertEquals(Simulation.Method.ADAPTIVE, Simulation.DEFAULT.methodFor(WILSON));
    Cycle cycle = Simulation.DEFAULT.cycle(WILSON, Progress.NONE);
    assertEquals(2432, cycle.dominanceMs(), 0.5);
    assertEquals(2432, cycle.suppressionMs(), 0.5);
  }

  @Test
  void wilsonsCycleUnderARampIsWhereALongTrialEnds() {
    Setup setup = Setup.of(new WilsonModel(), StandardParadigm.TCFS).with("s0", 10.5);
    Cycle last =
        Solver.lastCycle(Simulation.DEFAULT.withDurationMs(6e5).trial(setup, Progress.NONE), 0);
    Cycle cycle = Simulation.DEFAULT.cycle(setup, Progress.NONE);
    assertEquals(last.dominanceMs(), cycle.dominanceMs(), 1e-3);
    assertEquals(last.breakthroughThreshold(), cycle.breakthroughThreshold(), 1e-6);
  }

  /** At 0.278 the rates swing about fusion with a steady period, but ever less. */
  @ParameterizedTest
  @CsvSource({"0.1, FUSION", "0.278, FUSION", "0.286, PERIODIC", "2, NO_SWITCH"})
  void wilsonsModelFusesOrSticks(double g, Status status) {
    assertEquals(status, Simulation.DEFAULT.cycle(WILSON.with("g", g), Progress.NONE).status());
  }

  @Property(seed = "1", tries = 20)
  void theAdaptiveSolverFollowsTheExactOne(@ForAll long seed) {
    Simulation exact = Simulation.DEFAULT.withDurationMs(15_000);
    Trial expected = exact.trial(Setups.random(seed), Progress.NONE);
    Trial trial =
        exact.withMethod(Simulation.Method.ADAPTIVE).trial(expected.setup(), Progress.NONE);
    assertArrayEquals(
        expected.switches().stream().mapToDouble(Switch::timeMs).toArray(),
        trial.switches().stream().mapToDouble(Switch::timeMs).toArray(),
        0.01);
    assertArrayEquals(expected.at(9000).state(), trial.at(9000).state(), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "ADAPTIVE, true, gave NaN",
    "EULER, true, gave NaN",
    "ADAPTIVE, false, failed with",
    "EULER, false, failed with"
  })
  void aFaultyModelIsNamed(Simulation.Method method, boolean quietly, String words) {
    Setup setup = Setup.of(new Faulty(quietly), StandardParadigm.TCFS);
    String message =
        assertThrows(
                PluginException.class,
                () -> Simulation.DEFAULT.withMethod(method).cycle(setup, Progress.NONE))
            .getMessage();
    assertTrue(message.contains("'faulty'") && message.contains(words), message);
  }

  private record Faulty(boolean quietly) implements Model, Dynamics {
    @Override
    public String id() {
      return "faulty";
    }

    @Override
    public String title() {
      return "Faulty";
    }

    @Override
    public List<Parameter> parameters() {
      return new MinimalModel().parameters();
    }

    @Override
    public List<Variable> variables() {
      return new MinimalModel().variables();
    }

    @Override
    public Roles roles() {
      return new MinimalModel().roles();
    }

    @Override
    public Dynamics dynamics(Setup setup) {
      return this;
    }

    @Override
    public void derivatives(double[] state, double stimulus, double[] slopes) {
      if (state[1] > 1 && !quietly) {
        throw new IllegalStateException("broken");
      }
      slopes[1] = state[1] > 1 ? Double.NaN : 0.01;
    }

    @Override
    public double lead(double[] state) {
      return state[1];
    }
  }
}
