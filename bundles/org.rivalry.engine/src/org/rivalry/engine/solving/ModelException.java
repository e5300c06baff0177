package org.rivalry.engine.solving;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.plugin.PluginException;
import org.rivalry.engine.Model;
import org.rivalry.engine.Setup;

/** A model's own code failed: it threw, or its equations gave no number. */
public final class ModelException extends PluginException {
  private ModelException(Model model, String what, @Nullable Throwable cause) {
    super("model", model.id(), model, what, cause);
  }

  /** The lead of the target at a state. Throws if it is NaN, which would hide every switch. */
  public static double lead(Setup setup, double[] state) {
    double lead = setup.dynamics().lead(state);
    if (Double.isNaN(lead) && isBounded(state)) {
      throw new ModelException(
          setup.model(), "gave NaN for the lead at the state " + Arrays.toString(state), null);
    }
    return lead;
  }

  /** Throws if a finite state has a slope that is NaN. */
  public static void requireNumbers(Model model, double[] state, double[] slopes) {
    for (int i = 0; i < slopes.length; i++) {
      if (Double.isNaN(slopes[i]) && isBounded(state)) {
        throw new ModelException(
            model,
            "gave NaN for the change of "
                + model.variables().get(i).id()
                + " at the state "
                + Arrays.toString(state),
            null);
      }
    }
  }

  /** Runs work that calls a model, and names the model if that throws. */
  public static <T> T blaming(Model model, Supplier<T> work) {
    try {
      return work.get();
    } catch (CancellationException | BadInputException | PluginException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new ModelException(model, "failed with " + e, e);
    }
  }

  private static boolean isBounded(double[] state) {
    return Arrays.stream(state).allMatch(value -> Math.abs(value) < Course.UNBOUNDED);
  }
}
