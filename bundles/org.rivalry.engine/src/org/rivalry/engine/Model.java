package org.rivalry.engine;

import java.util.List;

/**
 * A model of two rival populations. The target's changing strength, the stimulus, is given to it.
 */
public interface Model {
  /** Its name in files and commands. */
  String id();

  String title();

  List<Parameter> parameters();

  List<Variable> variables();

  Roles roles();

  Dynamics dynamics(Setup setup);
}
