package org.rivalry.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Phase;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Target;
import org.rivalry.equations.compile.Formula;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;

/**
 * One {@code [[phase]]} of a paradigm's file, with its formulas still to be evaluated.
 *
 * @param node its table
 * @param shape all that needs no parameter: its name, until, observation and next
 * @param formulas by key: {@code duration} and {@code target}, if it has them
 * @param set by the id of the model's parameter
 */
record PhaseText(Node node, Phase shape, Map<String, Formula> formulas, Map<String, Formula> set) {
  static final String DURATION = "duration";
  static final String TARGET = "target";
  static final String SET = "set";
  static final String NEXT = "next";

  private static final List<String> KEYS =
      List.of("name", DURATION, "until", TARGET, SET, "observe", NEXT);

  /** Reports each fault at its place. */
  static PhaseText read(Node node, int number) {
    node.allowOnly(KEYS);
    Phase shape =
        new Phase(
            node.read("name", PhaseText::name).orElse("phase-" + number),
            Double.POSITIVE_INFINITY,
            node.read(
                "until", each -> choice(each, List.of(Switch.Kind.values()), Switch.Kind::id)),
            new Target.Steady(0),
            Map.of(),
            node.read(
                    "observe",
                    each ->
                        choice(each, List.of(Phase.Observation.values()), Phase.Observation::id))
                .orElse(Phase.Observation.CONTINUOUS),
            node.read(NEXT, PhaseText::name).orElse(""));
    return new PhaseText(
        node,
        shape,
        formulas(
            Stream.of(DURATION, TARGET).flatMap(key -> node.child(key).stream()).toList(), TARGET),
        formulas(node.read(SET, PhaseText::entries).orElse(List.of()), ""));
  }

  /** Every use of a parameter in its formulas. */
  Stream<Expression.Name> parameters() {
    return Stream.concat(formulas.values().stream(), set.values().stream())
        .flatMap(formula -> formula.parameters().stream());
  }

  /** Its shape with its duration; 1 ms stands for one that needs a parameter which is not known. */
  Phase timed(Predicate<String> known, ToDoubleFunction<String> parameter) {
    if (!formulas.containsKey(DURATION)) {
      return shape;
    }
    Formula duration = Objects.requireNonNull(formulas.get(DURATION));
    boolean computable = duration.parameters().stream().map(Expression.Name::name).allMatch(known);
    double durationMs = computable ? duration.value(parameter) : 1;
    // Only a phase without a duration is unlimited: an infinite one comes of a division by 0.
    return shape.withDurationMs(Double.isInfinite(durationMs) ? Double.NaN : durationMs);
  }

  private static Map<String, Formula> formulas(List<Node> nodes, String varying) {
    Map<String, Formula> formulas = new LinkedHashMap<>();
    for (Node each : nodes) {
      try {
        each.attempt(entry -> formula(entry, entry.name().equals(varying)))
            .ifPresent(formula -> formulas.put(each.name(), formula));
      } catch (EquationFault fault) {
        fault.reportTo(each.source(), Problem.Severity.ERROR);
      }
    }
    return formulas;
  }

  private static Formula formula(Node node, boolean mayVary) {
    if (node.value() instanceof String text && text.matches("[\\d. ]+m?s *")) {
      throw new BadInputException(
          "", node.name() + " takes no unit.", "Write a number of ms, as in duration = 500.");
    }
    Formula formula = new Formula(FormatReader.formula(node));
    if (!mayVary && !formula.isConstant()) {
      throw new BadInputException(
          "",
          node.name() + " is constant during a phase, so it cannot use t, start or ramp.",
          "Use only parameters here. For a mask that changes, write a phase for each value.");
    }
    return formula;
  }

  private static List<Node> entries(Node table) {
    if (!table.isTable()) {
      throw new BadInputException(
          "", "set must be a table.", "Write it as in set = { m = \"0\" }.");
    }
    return table.children();
  }

  private static String name(Node node) {
    if (!node.text().matches("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,63}")) {
      throw new BadInputException(
          "",
          "'" + node.text() + "' cannot name a phase.",
          "Use up to 64 letters, digits, spaces, - and _.");
    }
    return node.text();
  }

  private static <T> T choice(Node node, List<T> choices, Function<T, String> idOf) {
    List<String> ids = choices.stream().map(idOf).toList();
    if (!ids.contains(node.text())) {
      throw new BadInputException(
          "",
          node.name() + " cannot be '" + node.text() + "'.",
          "Write one of " + String.join(", ", ids) + ".");
    }
    return choices.get(ids.indexOf(node.text()));
  }
}
