package org.rivalry.equations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Problem;
import org.rivalry.equations.compile.Equations;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Grammar;
import org.rivalry.equations.syntax.Parser;
import org.rivalry.equations.syntax.Token;

/** A model file's {@code equations}: parsed, with each name defined once. */
final class EquationList {
  private static final int MAX_FAULTS = 50;

  private final Node node;
  private final List<String> parameters;
  private final List<Definition> definitions = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private int faults;
  private int variables;

  /** Reports each fault to the node's source. */
  EquationList(Node node, List<String> parameters) {
    this.node = node;
    this.parameters = parameters;
    for (List<Token> statement :
        Parser.statements(Token.split(node.text(), node.offsetsInText()))) {
      try {
        add(new Parser(statement, Grammar.MATHEMATICS, 0).definition());
      } catch (EquationFault fault) {
        fault.reportTo(node.source(), Problem.Severity.ERROR);
        if (++faults == MAX_FAULTS || variables > Equations.MAX_VARIABLES) {
          break;
        }
      }
    }
  }

  /** Empty after a fault, since a line that was not read would make its names seem unknown. */
  Optional<List<Definition>> definitions() {
    if (faults > 0) {
      return Optional.empty();
    }
    if (variables == 0) {
      node.error("The model has no variable.", "Give the change of one, as in u1' = -u1 + m.");
    } else if (!names.contains(Equations.LEAD)) {
      node.error(
          "The equations do not define the lead.",
          "Add a line such as lead = u2 - u1, which is above 0 while the target is seen.");
    }
    return variables > 0 && names.contains(Equations.LEAD)
        ? Optional.of(definitions)
        : Optional.empty();
  }

  private void add(Definition definition) {
    String name = definition.name();
    boolean function = definition.kind() == Definition.Kind.FUNCTION;
    try {
      if (!function && !definition.head().equals(Equations.LEAD)) {
        ParameterTable.requireFree(name);
      }
      if (!function && parameters.contains(name)) {
        throw new BadInputException(
            "",
            "'" + name + "' is a parameter, so it cannot have an equation.",
            List.of(TextModel.MASK_DRIVE, TextModel.TARGET_DRIVE, TextModel.RATE).contains(name)
                ? "Every model has m, s0 and gamma: choose another name."
                : "Remove it from [parameters], or choose another name.");
      }
      if (!names.add(function ? name + "()" : name)) {
        throw new BadInputException(
            "", "'" + name + "' is defined twice.", "Remove or rename one of the two.");
      }
      if (definition.kind() == Definition.Kind.CHANGE && ++variables > Equations.MAX_VARIABLES) {
        throw new BadInputException(
            "",
            "There are more than " + Equations.MAX_VARIABLES + " variables.",
            "Make the model smaller.");
      }
    } catch (BadInputException e) {
      throw new EquationFault(definition.offset(), name, e.problem(), e.remedy());
    }
    definitions.add(definition);
  }
}
