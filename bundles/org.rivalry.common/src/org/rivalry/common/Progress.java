package org.rivalry.common;

import java.util.concurrent.CancellationException;

/** How long work reports how far it is and learns that it should stop. Any thread may call it. */
public interface Progress {
  /** Reports nothing and never cancels. */
  Progress NONE = () -> false;

  boolean isCancelled();

  /** The work is done up to {@code fraction}, from 0 to 1. */
  default void reached(double fraction) {}

  /** Names what is being done now. */
  default void starting(String task) {}

  /** Throws {@link CancellationException} if the work should stop. */
  default void stopIfCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }

  /** The progress of a step that takes this work from one fraction to another. */
  default Progress part(double from, double to) {
    Progress whole = this;
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void reached(double fraction) {
        whole.reached(from + fraction * (to - from));
      }

      @Override
      public void starting(String task) {
        whole.starting(task);
      }
    };
  }

  /**
   * For one of many steps that the caller counts itself: cancels with this, but reports nothing.
   */
  default Progress silent() {
    return this::isCancelled;
  }
}
