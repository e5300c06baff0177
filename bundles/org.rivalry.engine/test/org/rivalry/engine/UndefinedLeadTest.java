package org.rivalry.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.PluginException;

class UndefinedLeadTest {
  /** Its state is sound throughout, but after a second nobody can tell what is seen. */
  private static final class Fading extends AbstractModel implements Dynamics {
    Fading() {
      super("fading", "Fading", new Roles("m", "s0", "gamma", Map.of()));
      add(Parameter.of("m", "M", "Mask", 1, 0, 2));
      add(Parameter.of("s0", "S", "Target", 2, 0, 2));
      add(Parameter.contrastRate("gamma"));
      addPair("u", "Activity");
    }

    @Override
    public Dynamics dynamics(Setup setup) {
      return this;
    }

    @Override
    public void derivatives(double[] state, double stimulus, double[] slopes) {
      Arrays.fill(slopes, 0.001);
    }

    @Override
    public double lead(double[] state) {
      return 1 + Math.sqrt(1 - state[0]);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EULER", "ADAPTIVE"})
  void isAFailureOfTheModelAndNotAPerceptThatStays(Simulation.Method method) {
    Setup setup = Setup.of(new Fading(), StandardParadigm.TCFS);
    String message =
        assertThrows(
                PluginException.class,
                () -> Simulation.DEFAULT.withMethod(method).trial(setup, Progress.NONE))
            .getMessage();
    assertTrue(message.contains("'fading'") && message.contains("NaN for the lead"), message);
  }
}
