package org.rivalry.common.plugin;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * The cause of a fault that lies in a model's equations giving no number at some values. Work over
 * many values can then go on with the others, while any other fault still ends it.
 */
public final class NotANumber extends ArithmeticException {
  /** The same fault, with this as its cause. */
  public static RuntimeException causing(RuntimeException fault) {
    fault.initCause(new NotANumber());
    return fault;
  }

  /** The result of some work; empty if the equations give no number in it. */
  public static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (RuntimeException fault) {
      for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
        if (cause instanceof NotANumber) {
          return Optional.empty();
        }
      }
      throw fault;
    }
  }
}
