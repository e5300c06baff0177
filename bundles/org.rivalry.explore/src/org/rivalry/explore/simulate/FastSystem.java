package org.rivalry.explore.simulate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.engine.Dynamics;
import org.rivalry.engine.Population;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.equilibria.SteadyEquations;

/**
 * The fast subsystem of a slow-fast decomposition, reduced to the one or two rates that decide the
 * percept. Slow and noisy variables are frozen, and the other fast ones are at their quasi-steady
 * state.
 *
 * @param rates the mask's and the target's place among the variables; one place if they share it
 * @param quasiSteady the equations of the other fast variables
 */
record FastSystem(int[] rates, SteadyEquations quasiSteady, double[] frozen) {
  /** A variable that relaxes more than so many times slower than the rates is slow. */
  private static final double SLOWER = 4.5;

  private static final int ITERATIONS = 20;

  /** The states that the trial passes through show the variables' sizes and speeds. */
  static FastSystem of(Setup setup, Snapshot now, List<double[]> visited) {
    Dynamics dynamics = setup.dynamics();
    SteadyEquations all =
        SteadyEquations.of(dynamics, now.stimulus(), SteadyEquations.sizesIn(visited));
    int[] rates = rates(setup, all.sizes());
    double[] speeds = new double[now.state().length];
    for (int i = 0; i < visited.size(); i += 1 + visited.size() / 16) {
      double[] there = all.relaxationRates(visited.get(i));
      Arrays.setAll(speeds, k -> Math.max(speeds[k], there[k]));
    }
    double least = Arrays.stream(rates).mapToDouble(k -> speeds[k]).max().orElse(0) / SLOWER;
    int[] quasiSteady =
        IntStream.range(0, speeds.length)
            .filter(k -> speeds[k] > least && dynamics.noise(k) == 0)
            .filter(k -> Arrays.stream(rates).noneMatch(rate -> rate == k))
            .toArray();
    SteadyEquations following = all.freeing(quasiSteady);
    return new FastSystem(
        rates, following, following.solve(now.state(), ITERATIONS).orElse(now.state()));
  }

  /** The variables that most lower and most raise the lead; else those that the model names. */
  private static int[] rates(Setup setup, double[] sizes) {
    Dynamics dynamics = setup.dynamics();
    double[] effects = new double[sizes.length];
    for (int k = 0; k < sizes.length; k++) {
      double[] state = Arrays.stream(sizes).map(size -> size / 2).toArray();
      double before = dynamics.lead(state);
      state[k] = 2 * sizes[k];
      effects[k] = dynamics.lead(state) - before;
    }
    List<Integer> moving =
        IntStream.range(0, sizes.length)
            .filter(k -> Math.abs(effects[k]) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> effects[k]))
            .toList();
    IntStream rates =
        moving.isEmpty()
            ? Arrays.stream(Population.values())
                .mapToInt(setup.model()::rateOf)
                .map(k -> Math.max(0, k))
            : IntStream.of(moving.get(0), moving.get(moving.size() - 1));
    return rates.distinct().toArray();
  }

  /** The state at these rates; NaN if the other fast variables have no steady state there. */
  double[] stateAt(double... values) {
    double[] state = frozen.clone();
    for (int i = 0; i < rates.length; i++) {
      state[rates[i]] = values[i];
    }
    return quasiSteady.free().length == 0
        ? state
        : quasiSteady
            .solve(state, ITERATIONS)
            .orElseGet(() -> Arrays.stream(state).map(each -> Double.NaN).toArray());
  }

  /** How fast one of the rates changes, per ms, at these rates. */
  double slope(int axis, double... values) {
    return quasiSteady.slopes(stateAt(values))[rates[axis]];
  }

  /** The equations of the rates and the other fast variables together. */
  SteadyEquations whole() {
    return quasiSteady.freeing(
        IntStream.concat(Arrays.stream(rates), Arrays.stream(quasiSteady.free())).toArray());
  }
}
