package org.rivalry.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Model;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Roles;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Variable;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.experiment.Experiment;

class FaultyModelTest {
  /**
   * The minimal model without its exact solver, as a plug-in's would be, that throws above g_m 2.
   */
  private record Faulty(Model model) implements Model {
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
      return model.parameters();
    }

    @Override
    public List<Variable> variables() {
      return model.variables();
    }

    @Override
    public Roles roles() {
      return model.roles();
    }

    @Override
    public Dynamics dynamics(Setup setup) {
      if (setup.get("g_m") > 2) {
        throw new IllegalStateException("out of my depth");
      }
      return model.dynamics(setup);
    }
  }

  @Test
  void valuesAtWhichItThrowsHaveNoCycle() {
    FitResult result = fit(4, "[1, 5]");
    assertEquals(1.7, result.own().group().values()[0], 1e-4);
    Fits.assertWarns(result, "The model failed at some values");
  }

  @Test
  void ifItAlwaysThrowsItIsNamed() {
    String message = assertThrows(PluginException.class, () -> fit(1.5, "[3, 5]")).getMessage();
    assertTrue(message.contains("'faulty'") && message.contains("out of my depth"), message);
  }

  private static FitResult fit(double start, String bounds) {
    Experiment experiment =
        Fits.experiment(
                "[fit]\nfree = 'g_m'\nstarts = 2\ntarget = { 4.2 = "
                    + Fits.CYCLES_S[1]
                    + " }\nbounds.g_m = "
                    + bounds)
            .withModel(new Faulty(new MinimalModel()))
            .withParameter("g_m", start);
    return new Fitting(experiment, Optional.empty()).estimate(2, Progress.NONE);
  }
}
