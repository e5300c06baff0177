package org.rivalry.equations.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The variables of a graph that change at a constant rate and act on the others: the one that
 * stands for {@code t}, and any that the author wrote, as in {@code c' = 1}.
 */
final class Clocks {
  private final ExpressionGraph graph;
  private final int[] nodes;

  /** For each clock, the node of its rate. */
  private final Map<Integer, Integer> rates = new HashMap<>();

  Clocks(ExpressionGraph graph, List<Integer> slopes, int lead) {
    this.graph = graph;
    nodes = IntStream.range(0, graph.size()).toArray();
    graph.dependencies(Stream.concat(slopes.stream(), Stream.of(lead)).toList()).stream()
        .forEach(
            index -> {
              if (graph.node(index) instanceof ExpressionGraph.State state
                  && state.variable() < slopes.size()
                  && !graph.changes(slopes.get(state.variable()))) {
                rates.put(state.variable(), slopes.get(state.variable()));
              }
            });
  }

  /** Tells compiled equations whether they depend on time, and how to find their breakpoints. */
  void attachTo(CompiledDynamics dynamics, double[] parameters) {
    Map<Integer, Double> running = new HashMap<>();
    if (!rates.isEmpty()) {
      TimeDependence constants =
          new TimeDependence(
              graph,
              nodes,
              node ->
                  node instanceof ExpressionGraph.ParameterValue given
                      ? parameters[given.parameter()]
                      : 0,
              node -> 0);
      rates.forEach((variable, node) -> running.put(variable, constants.value(node)));
    }
    dynamics.dependOnTime(
        running.values().stream().allMatch(rate -> rate == 0),
        (state, stimulus, stimulusSlope) -> {
          ToDoubleFunction<ExpressionGraph.Node> slopeOf =
              node ->
                  node instanceof ExpressionGraph.State each
                      ? running.getOrDefault(each.variable(), Double.NaN)
                      : node instanceof ExpressionGraph.Stimulus ? stimulusSlope : 0;
          ToDoubleFunction<ExpressionGraph.Node> valueOf =
              node -> {
                if (node instanceof ExpressionGraph.ParameterValue given) {
                  return parameters[given.parameter()];
                }
                // The graph has a node for the time even where no equation reads it.
                double now =
                    node instanceof ExpressionGraph.State each && each.variable() < state.length
                        ? state[each.variable()]
                        : stimulus;
                double slope = slopeOf.applyAsDouble(node);
                return Double.isNaN(slope) ? now : now + slope * TimeDependence.JUST_AFTER_MS;
              };
          return new TimeDependence(graph, nodes, valueOf, slopeOf).msToBreakpoint()
              + TimeDependence.JUST_AFTER_MS / 2;
        });
  }
}
