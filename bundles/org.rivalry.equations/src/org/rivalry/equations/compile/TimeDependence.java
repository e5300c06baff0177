package org.rivalry.equations.compile;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How some nodes of a graph depend on time near one moment, by forward-mode differentiation: each
 * has a value and a slope, which is NaN where it is no straight line.
 *
 * <p>It also finds the next breakpoint. That is where a line that feeds a nonlinear operation
 * reaches the place at which the operation jumps, has a corner, or turns: 0 for most, such as the
 * centre of a Gaussian pulse. A solver that stops at each breakpoint cannot step over a pulse.
 */
final class TimeDependence {
  /** A moment is looked at this much later, so that a jump which lies at it is behind. */
  static final double JUST_AFTER_MS = 1e-7;

  private static final double CURVE = Double.NaN;

  private final double[] values;
  private final double[] slopes;
  private double msToBreakpoint = Double.POSITIVE_INFINITY;

  /**
   * @param nodes in rising order, with all that they depend on
   * @param valueOf that of a node which is no literal and no operation
   * @param slopeOf the same for its slope
   */
  TimeDependence(
      ExpressionGraph graph,
      int[] nodes,
      ToDoubleFunction<ExpressionGraph.Node> valueOf,
      ToDoubleFunction<ExpressionGraph.Node> slopeOf) {
    values = new double[graph.size()];
    slopes = new double[graph.size()];
    for (int index : nodes) {
      ExpressionGraph.Node node = graph.node(index);
      if (node instanceof ExpressionGraph.Applied applied) {
        apply(index, applied);
      } else if (node instanceof ExpressionGraph.Literal literal) {
        values[index] = literal.value();
      } else {
        values[index] = valueOf.applyAsDouble(node);
        slopes[index] = slopeOf.applyAsDouble(node);
      }
    }
  }

  /** Whether a node is made of straight lines in time, whatever the parameters are. */
  static boolean isPiecewiseLinear(ExpressionGraph graph, int output) {
    // 0 for steps, 1 for lines, 2 for anything else.
    int[] degrees = new int[output + 1];
    for (int index = 0; index <= output; index++) {
      if (graph.node(index) instanceof ExpressionGraph.Applied applied) {
        int[] of = applied.operands().stream().mapToInt(operand -> degrees[operand]).toArray();
        int highest = Arrays.stream(of).max().orElse(0);
        degrees[index] =
            switch (applied.operation()) {
              case ADD, SUBTRACT, NEGATE, ABS, MIN, MAX -> highest;
              case MULTIPLY -> Math.min(2, of[0] + of[1]);
              case DIVIDE, MOD -> of[1] == 0 ? of[0] : 2;
              case IF -> of[0] == 2 ? 2 : Math.max(of[1], of[2]);
              default -> highest == 0 || highest == 1 && applied.operation().jumps() ? 0 : 2;
            };
      } else {
        degrees[index] = graph.changes(index) ? 1 : 0;
      }
    }
    return degrees[output] < 2;
  }

  double value(int node) {
    return values[node];
  }

  double slope(int node) {
    return slopes[node];
  }

  double msToBreakpoint() {
    return msToBreakpoint;
  }

  private void apply(int index, ExpressionGraph.Applied applied) {
    List<Integer> operands = applied.operands();
    int a = operands.get(0);
    int b = operands.get(Math.min(1, operands.size() - 1));
    int c = operands.get(operands.size() - 1);
    values[index] = applied.operation().apply(values[a], values[b], values[c]);
    if (slopes[a] != 0 || slopes[b] != 0 || slopes[c] != 0) {
      slopes[index] = slopeOf(applied.operation(), a, b, c, values[index]);
    }
  }

  private double slopeOf(Operation operation, int a, int b, int c, double value) {
    double u = values[a];
    double v = values[b];
    double du = slopes[a];
    double dv = slopes[b];
    return switch (operation) {
      case ADD -> du + dv;
      case SUBTRACT -> du - dv;
      case NEGATE -> -du;
      case MULTIPLY -> du == 0 ? scaled(u, dv) : dv == 0 ? scaled(v, du) : curve(a, b);
      case DIVIDE -> dv == 0 ? du / v : curve(a, b);
      case ABS -> breaksAtZero(u, du) + Math.signum(u) * du;
      case MIN, MAX -> breaksAtZero(u - v, du - dv) + (value == u ? du : dv);
      case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> breaksAtZero(u - v, du - dv);
      case HEAV, SIGN, NOT, AND, OR -> breaksAtZero(u, du) + breaksAtZero(v, dv);
      case IF -> breaksAtZero(u, du) + (u != 0 ? dv : slopes[c]);
      case FLOOR, CEIL -> breaksAtMultiples(u, du, 1);
      case MOD -> dv == 0 ? breaksAtMultiples(u, du, Math.abs(v)) + du : CURVE;
      case SIN, COS, TAN -> breaksAtMultiples(u, du, Math.PI / 2) + CURVE;
      default -> curve(a, b);
    };
  }

  /** A curve that is switched off is flat. */
  private static double scaled(double factor, double slope) {
    return factor == 0 ? 0 : factor * slope;
  }

  private double curve(int a, int b) {
    return breaksAtZero(values[a], slopes[a]) + breaksAtZero(values[b], slopes[b]) + CURVE;
  }

  /** Notes when a line reaches 0. Returns 0, or NaN for a curve, whose zeros are not known. */
  private double breaksAtZero(double value, double slope) {
    double timeMs = -value / slope;
    if (timeMs > 0 && timeMs < msToBreakpoint) {
      msToBreakpoint = timeMs;
    }
    return 0 * slope;
  }

  private double breaksAtMultiples(double value, double slope, double period) {
    double next = slope > 0 ? Math.floor(value / period) + 1 : Math.ceil(value / period) - 1;
    return breaksAtZero(value - next * period, slope);
  }
}
