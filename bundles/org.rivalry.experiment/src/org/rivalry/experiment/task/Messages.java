package org.rivalry.experiment.task;

/**
 * Where a task tells the user of things beside its result. A report must say them too, as the
 * window shows only that.
 */
@FunctionalInterface
public interface Messages {
  Messages NONE = line -> {};

  void note(CharSequence line);

  default void warn(CharSequence message) {
    note("rivalry: warning: " + message);
  }

  /** A fault that the work goes on without. The command still ends as after bad input. */
  default void fault(CharSequence message) {
    note("rivalry: " + message);
  }
}
