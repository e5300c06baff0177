package org.rivalry.equations.compile;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.engine.Range;
import org.rivalry.engine.Target;
import org.rivalry.equations.syntax.Definition;
import org.rivalry.equations.syntax.Expression;

/**
 * One formula of a paradigm: of parameters and, for a target, of {@code t} and {@code start}.
 * Immutable.
 */
public final class Formula {
  public static final String START = "start";
  public static final String RAMP = "ramp";

  private static final String PI = "pi";

  /** Names that no formula can spell: the contrast limits. */
  private static final String LOWEST = "_lowest";

  private static final String HIGHEST = "_highest";
  private static final List<String> BUILT_IN = List.of(START, LOWEST, HIGHEST);

  /** {@code ramp(from, rate, t) = min(max(from + rate*t, lowest), highest)} */
  private static final Definition RAMP_FUNCTION =
      new Definition(
          Definition.Kind.FUNCTION,
          RAMP,
          List.of("from", "rate", "t"),
          Expression.call(
              "min",
              Expression.call(
                  "max",
                  Expression.call("+", name("from"), Expression.call("*", name("rate"), name("t"))),
                  name(LOWEST)),
              name(HIGHEST)),
          0);

  private final Expression expression;
  private final ExpressionGraph graph = new ExpressionGraph();
  private final List<Expression.Name> parameters;
  private final int[] nodes;
  private final int output;
  private final boolean piecewiseLinear;

  /** The rate, if it is just {@code ramp(start, rate, t)}. */
  private final Optional<Formula> rampRate;

  /** Throws {@link EquationFault}. Any name that it does not know is taken for a parameter's. */
  public Formula(Expression expression) {
    this.expression = expression;
    Map<String, Expression.Name> named = new LinkedHashMap<>();
    for (Expression part : expression.parts()) {
      if (part instanceof Expression.Name name && !isReserved(name.name())) {
        named.putIfAbsent(name.name(), name);
      }
    }
    parameters = List.copyOf(named.values());
    GraphBuilder builder = new GraphBuilder(graph, List.of(RAMP_FUNCTION));
    List<String> given = Stream.concat(BUILT_IN.stream(), named.keySet().stream()).toList();
    for (int i = 0; i < given.size(); i++) {
      builder.bind(given.get(i), graph.add(new ExpressionGraph.ParameterValue(i)));
    }
    builder.bind(PI, graph.add(new ExpressionGraph.Literal(Math.PI)));
    builder.bind(Equations.TIME, graph.add(new ExpressionGraph.State(0)));
    output = builder.build(expression);
    nodes = IntStream.rangeClosed(0, output).toArray();
    piecewiseLinear = TimeDependence.isPiecewiseLinear(graph, output);
    rampRate =
        expression instanceof Expression.Call call
                && call.name().equals(RAMP)
                && isName(call.arguments().get(0), START)
                && isName(call.arguments().get(2), Equations.TIME)
            ? Optional.of(new Formula(call.arguments().get(1))).filter(Formula::isConstant)
            : Optional.empty();
  }

  /** Whether formulas give a name a meaning of their own. */
  public static boolean isReserved(String name) {
    return List.of(START, Equations.TIME, RAMP, PI).contains(name);
  }

  /** The first use of each parameter. */
  public List<Expression.Name> parameters() {
    return parameters;
  }

  /** Whether it depends on the parameters alone. */
  public boolean isConstant() {
    return expression.parts().stream()
        .noneMatch(
            part ->
                isName(part, START)
                    || isName(part, Equations.TIME)
                    || part instanceof Expression.Call call && call.name().equals(RAMP));
  }

  /** The value of one that {@link #isConstant}. */
  public double value(ToDoubleFunction<String> parameter) {
    return near(valuesOf(parameter), 0, 0, Range.ALL).value(output);
  }

  /**
   * It as a phase's target.
   *
   * @param undefined gives what to throw if it has no finite value at a time of the phase
   */
  public Target target(
      ToDoubleFunction<String> parameter, DoubleFunction<RuntimeException> undefined) {
    if (!isConstant() && rampRate.isEmpty()) {
      return new Varying(valuesOf(parameter), undefined);
    }
    double value = rampRate.orElse(this).value(parameter);
    if (!Double.isFinite(value)) {
      throw undefined.apply(0);
    }
    return rampRate.isPresent() ? new Target.Ramp(value) : new Target.Steady(value);
  }

  private double[] valuesOf(ToDoubleFunction<String> parameter) {
    return parameters.stream().map(Expression.Name::name).mapToDouble(parameter).toArray();
  }

  private TimeDependence near(double[] values, double start, double timeMs, Range limits) {
    double[] builtIn = {start, limits.min(), limits.max()};
    return new TimeDependence(
        graph,
        nodes,
        node ->
            node instanceof ExpressionGraph.ParameterValue given
                ? given.parameter() < builtIn.length
                    ? builtIn[given.parameter()]
                    : values[given.parameter() - builtIn.length]
                : timeMs,
        node -> node instanceof ExpressionGraph.State ? 1 : 0);
  }

  private static boolean isName(Expression part, String name) {
    return part instanceof Expression.Name each && each.name().equals(name);
  }

  private static Expression name(String name) {
    return new Expression.Name(name, 0);
  }

  private final class Varying implements Target {
    private final double[] values;
    private final DoubleFunction<RuntimeException> undefined;

    Varying(double[] values, DoubleFunction<RuntimeException> undefined) {
      this.values = values;
      this.undefined = undefined;
    }

    @Override
    public double at(double start, double timeMs, Range limits) {
      return finite(near(values, start, timeMs, limits).value(output), timeMs);
    }

    @Override
    public Piece pieceAt(double start, double timeMs, Range limits) {
      double laterMs = timeMs + TimeDependence.JUST_AFTER_MS;
      TimeDependence later = near(values, start, laterMs, limits);
      double slope = later.slope(output);
      double value = later.value(output) - (Double.isNaN(slope) ? 0 : slope * (laterMs - timeMs));
      if (piecewiseLinear) {
        finite(slope, timeMs);
      }
      // A target that goes on from the start must not seem to jump by the rounding of that step
      // back.
      boolean continues = timeMs == 0 && Math.abs(value - start) <= 4 * Math.ulp(start);
      return new Piece(
          continues ? start : finite(value, timeMs), slope, laterMs + later.msToBreakpoint());
    }

    @Override
    public boolean isPiecewiseLinear() {
      return piecewiseLinear;
    }

    private double finite(double value, double timeMs) {
      if (!Double.isFinite(value)) {
        throw undefined.apply(timeMs);
      }
      return value;
    }
  }
}
