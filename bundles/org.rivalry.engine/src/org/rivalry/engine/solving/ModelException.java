package org.rivalry.engine.solving;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Model;

/** A model's own code failed: it threw, or its equations gave no number. */
public final class ModelException extends RuntimeException {
  private final transient Model model;

  private ModelException(Model model, String what, @Nullable Throwable cause) {
    super(
        "The model '"
            + model.id()
            + "' ("
            + model.getClass().getName()
            + ") "
            + what
            + ". Try other parameters, or tell the author of its plug-in.",
        cause);
    this.model = model;
  }

  public Model model() {
    return model;
  }

  /** Throws if a finite state has a slope that is NaN. */
  public static void requireNumbers(Model model, double[] state, double[] slopes) {
    for (int i = 0; i < slopes.length; i++) {
      if (Double.isNaN(slopes[i])
          && Arrays.stream(state).allMatch(value -> Math.abs(value) < Course.UNBOUNDED)) {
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
    } catch (CancellationException | BadInputException | ModelException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw new ModelException(model, "failed with " + e, e);
    }
  }
}
