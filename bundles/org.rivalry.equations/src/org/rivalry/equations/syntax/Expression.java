package org.rivalry.equations.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A formula as it was written. An offset is a place in its file, in chars. */
public sealed interface Expression {
  int offset();

  /** A number, which is never negative. */
  record Literal(double value, int offset) implements Expression {}

  /** A variable, a parameter, an argument or a defined quantity. */
  record Name(String name, int offset) implements Expression {}

  /** A function, or an operator by its symbol, with what it is applied to. */
  record Call(String name, List<Expression> arguments, int offset) implements Expression {}

  /** A number of either sign. */
  static Expression number(double value) {
    return value < 0 ? call("-", new Literal(-value, 0)) : new Literal(value, 0);
  }

  static Expression call(String name, Expression... arguments) {
    return new Call(name, List.of(arguments), arguments[0].offset());
  }

  /** This and all that lies within it. */
  default List<Expression> parts() {
    List<Expression> parts = new ArrayList<>(List.of(this));
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Call call) {
        parts.addAll(call.arguments());
      }
    }
    return parts;
  }

  /** The same with each part replaced, from the inside outwards. */
  default Expression rewritten(UnaryOperator<Expression> rule) {
    if (!(this instanceof Call call)) {
      return rule.apply(this);
    }
    List<Expression> arguments = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      arguments.add(argument.rewritten(rule));
    }
    return rule.apply(new Call(call.name(), arguments, call.offset()));
  }
}
