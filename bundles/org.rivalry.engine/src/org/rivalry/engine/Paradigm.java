package org.rivalry.engine;

import java.util.List;

/** A way to run the experiment, on any model. */
public interface Paradigm {
  /** Its name in files and commands. */
  String id();

  String title();

  List<Constraint> constraints(Roles roles);
}
