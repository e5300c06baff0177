package org.rivalry.engine;

import java.util.List;

/**
 * A way to run the experiment, on any model. A plug-in lists its own under the extension point
 * {@code org.rivalry.extensions.paradigms}.
 */
public interface Paradigm {
  /** Its name in files and commands. */
  String id();

  /** Its name for people. */
  String title();

  /** The parameters that it fixes or ties, for a model whose parameters have these roles. */
  List<Constraint> constraints(Roles roles);

  /** Whether the target starts suppressed, and a trial ends when it first breaks through. */
  default boolean endsAtBreakthrough() {
    return false;
  }
}
