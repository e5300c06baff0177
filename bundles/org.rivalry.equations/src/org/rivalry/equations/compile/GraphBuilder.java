package org.rivalry.equations.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.common.text.Spelling;
import org.rivalry.common.text.Wording;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;

/** Resolves the names in formulas, and adds their arithmetic to a graph. Functions are inlined. */
final class GraphBuilder {
  private static final int MAX_DEPTH = 600;
  private static final int MAX_VISITS = 200_000;

  private final ExpressionGraph graph;
  private final Map<String, Definition> quantities = new LinkedHashMap<>();
  private final Map<String, Definition> functions = new LinkedHashMap<>();
  private final Map<String, Integer> known = new LinkedHashMap<>();
  private final Map<String, Integer> fallbacks = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final List<Definition> open = new ArrayList<>();
  private int visits;

  GraphBuilder(ExpressionGraph graph, List<Definition> definitions) {
    this.graph = graph;
    for (Definition each : definitions) {
      if (each.kind() != Definition.Kind.CHANGE) {
        (each.kind() == Definition.Kind.FUNCTION ? functions : quantities).put(each.name(), each);
      }
    }
  }

  void bind(String name, int node) {
    known.put(name, node);
  }

  /** Gives a name a meaning that a model may override. */
  void offer(String name, int node) {
    fallbacks.put(name, node);
  }

  boolean wasUsed(String name) {
    return used.contains(name);
  }

  /** Whether the graph is too large to go on with. */
  boolean isFull() {
    return graph.size() > Equations.MAX_OPERATIONS || visits > MAX_VISITS;
  }

  /** The node that gives a formula's value. Throws {@link EquationFault}. */
  int build(Expression formula) {
    open.clear();
    return build(formula, Map.of(), 0);
  }

  /** The same for the right side of an equation; a function's is tried on zeros. */
  int build(Definition definition) {
    open.clear();
    int zero = graph.add(new ExpressionGraph.Literal(0));
    int node = expand(definition, Collections.nCopies(definition.arguments().size(), zero), 0);
    if (definition.kind() == Definition.Kind.QUANTITY) {
      known.put(definition.name(), node);
    }
    return node;
  }

  private int build(Expression formula, Map<String, Integer> arguments, int depth) {
    visits++;
    if (isFull() || depth > MAX_DEPTH) {
      throw new EquationFault(
          open.isEmpty() ? formula.offset() : open.get(0).offset(),
          1,
          isFull()
              ? "With its functions written out, the model has more than "
                  + Equations.MAX_OPERATIONS
                  + " operations."
              : "This rests on a chain of more than " + MAX_DEPTH + " operations and definitions.",
          "Make the model smaller.");
    }
    if (formula instanceof Expression.Call call) {
      List<Integer> operands = new ArrayList<>();
      for (Expression argument : call.arguments()) {
        operands.add(build(argument, arguments, depth + 1));
      }
      return apply(call, operands, depth);
    }
    if (formula instanceof Expression.Name name) {
      int argument = arguments.getOrDefault(name.name(), -1);
      return argument >= 0 ? argument : lookUp(name, arguments.keySet(), depth);
    }
    return graph.add(new ExpressionGraph.Literal(((Expression.Literal) formula).value()));
  }

  private int lookUp(Expression.Name reference, Set<String> arguments, int depth) {
    String name = reference.name();
    used.add(name);
    if (quantities.containsKey(name) && !known.containsKey(name)) {
      known.put(name, expand(Objects.requireNonNull(quantities.get(name)), List.of(), depth));
    }
    int node = known.getOrDefault(name, fallbacks.getOrDefault(name, -1));
    if (node >= 0) {
      return node;
    }
    if (functions.containsKey(name) || Operation.functions().contains(name)) {
      throw new EquationFault(
          reference.offset(), name, "'" + name + "' is a function.", "Write " + name + "(...).");
    }
    List<String> names =
        Stream.of(arguments, known.keySet(), quantities.keySet(), fallbacks.keySet())
            .flatMap(Set::stream)
            .toList();
    throw new EquationFault(
        reference.offset(),
        name,
        "Unknown name '" + name + "'.",
        Spelling.nearest(name, names)
                .map(near -> "Did you mean '" + near + "'? If not, give")
                .orElse("Give")
            + " it a value under [parameters], or an equation such as "
            + name
            + "' = ...");
  }

  private int apply(Expression.Call call, List<Integer> operands, int depth) {
    String name = call.name();
    if (functions.containsKey(name)) {
      Definition function = Objects.requireNonNull(functions.get(name));
      requireArity(call, function.arguments().size());
      return expand(function, operands, depth);
    }
    List<Operation> operations = Operation.spelt(name);
    if (operations.isEmpty()) {
      throw known.containsKey(name) || quantities.containsKey(name)
          ? new EquationFault(
              call.offset(),
              name,
              "'" + name + "' is not a function.",
              "For a product, write " + name + "*(...).")
          : new EquationFault(
              call.offset(),
              name,
              "Unknown function '" + name + "'.",
              Spelling.suggest(
                  name,
                  Stream.concat(functions.keySet().stream(), Operation.functions().stream())
                      .toList()));
    }
    Operation operation =
        operations.stream()
            .filter(each -> each.arity() == operands.size())
            .findFirst()
            .orElse(operations.get(0));
    requireArity(call, operation.arity());
    return graph.apply(operation, operands);
  }

  private int expand(Definition definition, List<Integer> operands, int depth) {
    for (int i = 0; i < open.size(); i++) {
      // By identity: to compare whole trees would be slow.
      if (open.get(i) == definition) {
        throw circle(open.subList(i, open.size()));
      }
    }
    Map<String, Integer> arguments = new LinkedHashMap<>();
    for (int i = 0; i < operands.size(); i++) {
      arguments.put(definition.arguments().get(i), operands.get(i));
    }
    open.add(definition);
    int node = build(definition.body(), arguments, depth + 1);
    open.remove(open.size() - 1);
    return node;
  }

  /** Told from its first line, so that it reads the same wherever it was entered. */
  private static EquationFault circle(List<Definition> members) {
    List<Definition> turned = new ArrayList<>(members);
    Definition first = Collections.min(members, Comparator.comparingInt(Definition::offset));
    Collections.rotate(turned, -members.indexOf(first));
    return new EquationFault(
        first.offset(),
        first.name(),
        "The definition of '"
            + first.name()
            + "' is circular: "
            + Wording.abridged(turned.stream().map(Definition::name).toList(), 8, " needs ")
            + " needs "
            + first.name()
            + ".",
        "Break the circle. If "
            + first.name()
            + " is a variable, give its change: "
            + first.name()
            + "' = ...");
  }

  private static void requireArity(Expression.Call call, int arity) {
    if (call.arguments().size() != arity) {
      throw new EquationFault(
          call.offset(),
          call.name(),
          "'"
              + call.name()
              + "' takes "
              + Wording.count(arity, "argument")
              + ", and has "
              + call.arguments().size()
              + " here.",
          "Check its commas and brackets.");
    }
  }
}
