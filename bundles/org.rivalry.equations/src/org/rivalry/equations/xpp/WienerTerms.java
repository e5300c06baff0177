package org.rivalry.equations.xpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.rivalry.equations.syntax.EquationFault;
import org.rivalry.equations.syntax.Expression;

/**
 * A formula as a part without noise, plus each Wiener variable times a factor.
 *
 * @param rest empty if there is only noise
 */
record WienerTerms(Optional<Expression> rest, Map<String, Expression> factors) {
  private static final int MAX_PARTS = 600;

  static WienerTerms of(String wiener) {
    return new WienerTerms(Optional.empty(), Map.of(wiener, Expression.number(1)));
  }

  /**
   * Throws {@link EquationFault} unless the noise is added.
   *
   * @param noisy the terms of each name that has noise
   */
  static WienerTerms split(Expression formula, Map<String, WienerTerms> noisy) {
    if (formula instanceof Expression.Name name && noisy.containsKey(name.name())) {
      WienerTerms terms = Objects.requireNonNull(noisy.get(name.name()));
      return new WienerTerms(terms.rest.map(any -> formula), terms.factors);
    }
    WienerTerms quiet = new WienerTerms(Optional.of(formula), Map.of());
    if (!(formula instanceof Expression.Call call)) {
      return quiet;
    }
    List<WienerTerms> operands = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      operands.add(split(argument, noisy));
    }
    return operands.stream().noneMatch(WienerTerms::hasNoise) ? quiet : joined(call, operands);
  }

  static EquationFault notAdded(int offset) {
    return new EquationFault(
        offset,
        1,
        "A wiener variable can only be imported where it is added, as in x'=...+sigma*w.",
        "For noise within a function, use a variable: n'=-n/tau+sigma*w.");
  }

  boolean hasNoise() {
    return !factors.isEmpty();
  }

  /** The size of all its noise together. */
  Expression strength() {
    return factors.size() == 1
        ? factors.values().iterator().next()
        : Expression.call(
            "sqrt",
            factors.values().stream()
                .map(each -> Expression.call("^", each, Expression.number(2)))
                .reduce((a, b) -> Expression.call("+", a, b))
                .orElseThrow());
  }

  private static WienerTerms joined(Expression.Call call, List<WienerTerms> operands) {
    WienerTerms left = operands.get(0);
    WienerTerms right = operands.get(operands.size() - 1);
    WienerTerms joined;
    if (call.name().equals("+") || call.name().equals("-")) {
      joined =
          operands.size() == 1
              ? right.map(each -> Expression.call("-", each))
              : left.plus(call.name(), right);
    } else if (call.name().matches("[*/]") && !right.hasNoise()) {
      joined = left.map(each -> scaled(each, call.name(), call.arguments().get(1)));
    } else if (call.name().equals("*") && !left.hasNoise()) {
      joined = right.map(each -> scaled(each, "*", call.arguments().get(0)));
    } else {
      throw notAdded(call.offset());
    }
    if (joined.factors.values().stream().mapToInt(each -> each.parts().size()).sum() > MAX_PARTS) {
      throw new EquationFault(
          call.offset(),
          1,
          "The formula of this noise is too long.",
          "Give its strength a name, as a parameter.");
    }
    return joined;
  }

  private static Expression scaled(Expression term, String operator, Expression factor) {
    return operator.equals("*") && term.equals(Expression.number(1))
        ? factor
        : Expression.call(operator, term, factor);
  }

  private WienerTerms plus(String operator, WienerTerms other) {
    UnaryOperator<Expression> signed =
        each -> operator.equals("-") ? Expression.call("-", each) : each;
    Map<String, Expression> sum = new TreeMap<>(factors);
    other.factors.forEach(
        (wiener, factor) ->
            sum.merge(wiener, signed.apply(factor), (a, b) -> Expression.call("+", a, b)));
    return new WienerTerms(
        rest.isEmpty()
            ? other.rest.map(signed)
            : other.rest.map(each -> Expression.call(operator, rest.get(), each)).or(() -> rest),
        sum);
  }

  private WienerTerms map(UnaryOperator<Expression> change) {
    Map<String, Expression> changed = new TreeMap<>();
    factors.forEach((wiener, factor) -> changed.put(wiener, change.apply(factor)));
    return new WienerTerms(rest.map(change), changed);
  }
}
