package org.rivalry.equations.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The variables of a circuit that change at a constant rate and act on the others: the one that
 * stands for {@code t}, and any that the author wrote, as in {@code c' = 1}.
 */
final class Clocks {
  private final Circuit circuit;
  private final int[] gates;

  /** For each clock, the gate of its rate. */
  private final Map<Integer, Integer> rates = new HashMap<>();

  Clocks(Circuit circuit, List<Integer> slopes, int lead) {
    this.circuit = circuit;
    gates = IntStream.range(0, circuit.size()).toArray();
    circuit.feeding(Stream.concat(slopes.stream(), Stream.of(lead)).toList()).stream()
        .forEach(
            index -> {
              if (circuit.gate(index) instanceof Circuit.State state
                  && state.variable() < slopes.size()
                  && !circuit.changes(slopes.get(state.variable()))) {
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
              circuit,
              gates,
              gate -> gate instanceof Circuit.Given given ? parameters[given.parameter()] : 0,
              gate -> 0);
      rates.forEach((variable, gate) -> running.put(variable, constants.value(gate)));
    }
    dynamics.dependOnTime(
        running.values().stream().allMatch(rate -> rate == 0),
        (state, stimulus, stimulusSlope) -> {
          ToDoubleFunction<Circuit.Gate> slopeOf =
              gate ->
                  gate instanceof Circuit.State each
                      ? running.getOrDefault(each.variable(), Double.NaN)
                      : gate instanceof Circuit.Stimulus ? stimulusSlope : 0;
          ToDoubleFunction<Circuit.Gate> valueOf =
              gate -> {
                if (gate instanceof Circuit.Given given) {
                  return parameters[given.parameter()];
                }
                // The circuit has a gate for the time even where no equation reads it.
                double now =
                    gate instanceof Circuit.State each && each.variable() < state.length
                        ? state[each.variable()]
                        : stimulus;
                double slope = slopeOf.applyAsDouble(gate);
                return Double.isNaN(slope) ? now : now + slope * TimeDependence.JUST_AFTER_MS;
              };
          return new TimeDependence(circuit, gates, valueOf, slopeOf).msToBreakpoint()
              + TimeDependence.JUST_AFTER_MS / 2;
        });
  }
}
