package org.rivalry.equations.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Formulas as a directed acyclic graph, in topological order. A node is known by its index. A
 * result that is needed twice has one node.
 */
final class ExpressionGraph {
  /** What a node gives. */
  sealed interface Node {}

  /** A number. */
  record Literal(double value) implements Node {}

  /** The value of the parameter with an index. */
  record ParameterValue(int parameter) implements Node {}

  /** The value of the variable with an index. */
  record State(int variable) implements Node {}

  /** The target's drive. */
  record Stimulus() implements Node {}

  /** An operation on other nodes. */
  record Applied(Operation operation, List<Integer> operands) implements Node {}

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> indices = new HashMap<>();
  private final BitSet changing = new BitSet();

  int add(Node node) {
    return indices.computeIfAbsent(
        node,
        absent -> {
          changing.set(
              nodes.size(),
              node instanceof State
                  || node instanceof Stimulus
                  || node instanceof Applied applied
                      && applied.operands().stream().anyMatch(changing::get));
          nodes.add(node);
          return nodes.size() - 1;
        });
  }

  /** Small whole powers become products, and x*heav(x) the max(x, 0) that has no jump. */
  int apply(Operation operation, List<Integer> operands) {
    int first = operands.get(0);
    int last = operands.get(operands.size() - 1);
    if (operation == Operation.POWER
        && node(last) instanceof Literal power
        && Set.of(2.0, 3.0, 4.0).contains(power.value())) {
      int square = product(first, first);
      return power.value() == 2 ? square : product(square, power.value() == 3 ? first : square);
    }
    if (operation == Operation.MULTIPLY && (isStepOf(first, last) || isStepOf(last, first))) {
      return add(new Applied(Operation.MAX, List.of(Math.min(first, last), add(new Literal(0)))));
    }
    return add(new Applied(operation, operands));
  }

  int scaled(int node, double factor) {
    return factor == 1 ? node : product(node, add(new Literal(factor)));
  }

  /** A slope in ms. A last division by a time constant, slow in each step, becomes a product. */
  int perMs(int slope, double unitMs) {
    if (node(slope) instanceof Applied last
        && last.operation() == Operation.DIVIDE
        && !changes(last.operands().get(1))) {
      int rate =
          add(
              new Applied(
                  Operation.DIVIDE, List.of(add(new Literal(1 / unitMs)), last.operands().get(1))));
      return product(last.operands().get(0), rate);
    }
    return scaled(slope, 1 / unitMs);
  }

  Node node(int index) {
    return nodes.get(index);
  }

  int size() {
    return nodes.size();
  }

  /** Whether a node's value can change within a trial. */
  boolean changes(int index) {
    return changing.get(index);
  }

  /**
   * Some nodes, and all that they depend on in each step: the operands of constants are left out.
   */
  BitSet dependencies(List<Integer> outputs) {
    BitSet needed = new BitSet();
    outputs.forEach(needed::set);
    for (int i = needed.length() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
      if (changes(i) && node(i) instanceof Applied applied) {
        applied.operands().forEach(needed::set);
      }
    }
    return needed;
  }

  /** The variables on which a node depends. */
  List<Integer> variablesOf(int output) {
    return dependencies(List.of(output)).stream()
        .flatMap(
            i ->
                node(i) instanceof State state ? IntStream.of(state.variable()) : IntStream.empty())
        .sorted()
        .boxed()
        .toList();
  }

  boolean readsStimulus(List<Integer> outputs) {
    return dependencies(outputs).stream().anyMatch(i -> node(i) instanceof Stimulus);
  }

  boolean canJump(List<Integer> outputs) {
    return dependencies(outputs).stream()
        .anyMatch(
            i ->
                node(i) instanceof Applied applied
                    && applied.operation().jumps()
                    && changes(
                        applied.operation() == Operation.IF ? applied.operands().get(0) : i));
  }

  private int product(int one, int other) {
    return add(new Applied(Operation.MULTIPLY, List.of(one, other)));
  }

  private boolean isStepOf(int step, int argument) {
    return node(step).equals(new Applied(Operation.HEAV, List.of(argument)));
  }
}
