package org.rivalry.equations.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Arithmetic as a list of gates, each fed by earlier ones and known by its index. A result that is
 * needed twice has one gate.
 */
final class Circuit {
  /** What a gate gives. */
  sealed interface Gate {}

  /** A number. */
  record Literal(double value) implements Gate {}

  /** The value of the parameter with an index. */
  record Given(int parameter) implements Gate {}

  /** The value of the variable with an index. */
  record State(int variable) implements Gate {}

  /** The target's drive. */
  record Stimulus() implements Gate {}

  /** An operation on other gates. */
  record Applied(Operation operation, List<Integer> operands) implements Gate {}

  private final List<Gate> gates = new ArrayList<>();
  private final Map<Gate, Integer> indices = new HashMap<>();
  private final BitSet changing = new BitSet();

  int add(Gate gate) {
    return indices.computeIfAbsent(
        gate,
        absent -> {
          changing.set(
              gates.size(),
              gate instanceof State
                  || gate instanceof Stimulus
                  || gate instanceof Applied applied
                      && applied.operands().stream().anyMatch(changing::get));
          gates.add(gate);
          return gates.size() - 1;
        });
  }

  /** Small whole powers become products, and x*heav(x) the max(x, 0) that has no jump. */
  int apply(Operation operation, List<Integer> operands) {
    int first = operands.get(0);
    int last = operands.get(operands.size() - 1);
    if (operation == Operation.POWER
        && gate(last) instanceof Literal power
        && Set.of(2.0, 3.0, 4.0).contains(power.value())) {
      int square = product(first, first);
      return power.value() == 2 ? square : product(square, power.value() == 3 ? first : square);
    }
    if (operation == Operation.MULTIPLY && (isStepOf(first, last) || isStepOf(last, first))) {
      return add(new Applied(Operation.MAX, List.of(Math.min(first, last), add(new Literal(0)))));
    }
    return add(new Applied(operation, operands));
  }

  int scaled(int gate, double factor) {
    return factor == 1 ? gate : product(gate, add(new Literal(factor)));
  }

  /** A slope in ms. A last division by a time constant, slow in each step, becomes a product. */
  int perMs(int slope, double unitMs) {
    if (gate(slope) instanceof Applied last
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

  Gate gate(int index) {
    return gates.get(index);
  }

  int size() {
    return gates.size();
  }

  /** Whether a gate's value can change within a trial. */
  boolean changes(int index) {
    return changing.get(index);
  }

  /** Some gates, and all that feed them in each step: what feeds a constant is left out. */
  BitSet feeding(List<Integer> outputs) {
    BitSet needed = new BitSet();
    outputs.forEach(needed::set);
    for (int i = needed.length() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
      if (changes(i) && gate(i) instanceof Applied applied) {
        applied.operands().forEach(needed::set);
      }
    }
    return needed;
  }

  /** The variables on which a gate depends. */
  List<Integer> variablesOf(int output) {
    return feeding(List.of(output)).stream()
        .flatMap(
            i ->
                gate(i) instanceof State state ? IntStream.of(state.variable()) : IntStream.empty())
        .sorted()
        .boxed()
        .toList();
  }

  boolean readsStimulus(List<Integer> outputs) {
    return feeding(outputs).stream().anyMatch(i -> gate(i) instanceof Stimulus);
  }

  boolean canJump(List<Integer> outputs) {
    return feeding(outputs).stream()
        .anyMatch(
            i ->
                gate(i) instanceof Applied applied
                    && applied.operation().jumps()
                    && changes(
                        applied.operation() == Operation.IF ? applied.operands().get(0) : i));
  }

  private int product(int one, int other) {
    return add(new Applied(Operation.MULTIPLY, List.of(one, other)));
  }

  private boolean isStepOf(int step, int argument) {
    return gate(step).equals(new Applied(Operation.HEAV, List.of(argument)));
  }
}
