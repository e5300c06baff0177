package org.rivalry.common.plugin;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;

/**
 * The code of a model, a paradigm or an analysis failed. The message is whole, and fit for users.
 */
public class PluginException extends RuntimeException {
  /**
   * @param kind such as {@code model}
   * @param culprit the object whose code failed
   * @param what follows its name, as in "gave NaN"
   */
  public PluginException(
      String kind, String id, Object culprit, String what, @Nullable Throwable cause) {
    super(name(kind, id, culprit) + " " + what + ". Try other values, or tell its author.", cause);
  }

  /** Runs work that calls such code, and names that if it throws. */
  public static <T> T blaming(String kind, String id, Object culprit, Supplier<T> work) {
    try {
      return work.get();
    } catch (CancellationException | BadInputException | PluginException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new PluginException(kind, id, culprit, "failed with " + e, e);
    }
  }

  /** The start of a sentence that names the culprit. */
  public static String name(String kind, String id, Object culprit) {
    String plugin = Origin.pluginOf(culprit);
    return "The "
        + kind
        + " '"
        + id
        + "' "
        + (plugin.isEmpty()
            ? "(" + culprit.getClass().getName() + ")"
            : "of the plug-in " + plugin);
  }
}
