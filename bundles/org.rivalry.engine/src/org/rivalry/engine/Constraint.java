package org.rivalry.engine;

import org.rivalry.common.Numbers;

/** How a paradigm takes a parameter out of the user's hands. */
public sealed interface Constraint {
  /** The id of the parameter that is no longer free. */
  String parameter();

  /** The constraint as an equation, such as {@code g_m = g_s}. */
  String equation();

  /** The parameter follows another. */
  record Tied(String parameter, String source) implements Constraint {
    @Override
    public String equation() {
      return parameter + " = " + source;
    }
  }

  /** The parameter has one value. */
  record Fixed(String parameter, double value) implements Constraint {
    @Override
    public String equation() {
      return parameter + " = " + Numbers.forFile(value);
    }
  }
}
