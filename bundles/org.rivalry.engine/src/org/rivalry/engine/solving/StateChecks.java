package org.rivalry.engine.solving;

import java.util.Arrays;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.engine.Model;
import org.rivalry.engine.Setup;

/** Tells a state that has grown without bound from equations that give no number. */
public final class StateChecks {
  /** A state this large counts as diverged. */
  public static final double UNBOUNDED = 1e12;

  private StateChecks() {}

  public static boolean isBounded(double[] state) {
    for (double value : state) {
      if (!(Math.abs(value) < UNBOUNDED)) {
        return false;
      }
    }
    return true;
  }

  /** The lead of the target at a state. Throws if it is NaN, which would hide every switch. */
  public static double lead(Setup setup, double[] state) {
    double lead = setup.dynamics().lead(state);
    if (Double.isNaN(lead) && isBounded(state)) {
      throw noNumber(setup.model(), "the lead", state);
    }
    return lead;
  }

  /** Throws if a finite state has a slope that is NaN. */
  public static void requireNumbers(Model model, double[] state, double[] slopes) {
    for (int i = 0; i < slopes.length; i++) {
      if (Double.isNaN(slopes[i]) && isBounded(state)) {
        throw noNumber(model, "the change of " + model.variables().get(i).id(), state);
      }
    }
  }

  private static PluginException noNumber(Model model, String quantity, double[] state) {
    String what = "gave NaN for " + quantity + " at the state " + Arrays.toString(state);
    return new PluginException("model", model.id(), model, what, null);
  }
}
