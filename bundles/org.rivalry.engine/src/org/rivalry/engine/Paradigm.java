package org.rivalry.engine;

import java.util.List;

/** A way to run the experiment, on any model. */
public interface Paradigm {
  /** Its name in files and commands. */
  String id();

  String title();

  List<Constraint> constraints(Roles roles);

  /** Whether the target starts suppressed, and a trial ends when it first breaks through. */
  default boolean endsAtBreakthrough() {
    return false;
  }
}
