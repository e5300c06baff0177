package org.rivalry.views.internal;

import org.eclipse.core.runtime.ILog;
import org.rivalry.common.BadInputException;
import org.rivalry.common.plugin.PluginException;

/** Puts what went wrong in background work into words. */
public final class Failures {
  private Failures() {}

  /** A sentence for the user. What is not the input's fault is logged as well. */
  public static String explain(String doing, Throwable failure) {
    if (failure instanceof BadInputException || failure instanceof PluginException) {
      return String.valueOf(failure.getMessage());
    }
    ILog.of(Failures.class).error(doing + " failed", failure);
    return doing
        + " failed: "
        + (failure instanceof OutOfMemoryError ? "there is not enough memory." : failure);
  }
}
