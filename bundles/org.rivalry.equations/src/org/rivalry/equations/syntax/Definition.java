package org.rivalry.equations.syntax;

import java.util.List;

/**
 * One equation.
 *
 * @param arguments a function's; otherwise empty
 * @param offset where its name stands
 */
public record Definition(
    Kind kind, String name, List<String> arguments, Expression body, int offset) {
  /** What the left side is. */
  public enum Kind {
    /** As in {@code x' = ...}. */
    CHANGE,
    /** As in {@code f(x) = ...}. */
    FUNCTION,
    /** As in {@code q = ...}. */
    QUANTITY
  }

  public static Definition quantity(String name, Expression body) {
    return new Definition(Kind.QUANTITY, name, List.of(), body, body.offset());
  }

  public Definition withBody(Expression other) {
    return new Definition(kind, name, arguments, other, offset);
  }

  /** The left side, as it is written. */
  public String head() {
    return switch (kind) {
      case CHANGE -> name + "'";
      case FUNCTION -> name + "(" + String.join(",", arguments) + ")";
      case QUANTITY -> name;
    };
  }
}
