package org.rivalry.explore.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.engine.Range;
import org.rivalry.engine.Snapshot;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.equilibria.SteadyEquations;
import org.rivalry.explore.axes.Curve;
import org.rivalry.explore.axes.ZeroLines;

/**
 * Any model's rates at one moment of a trial, with its slow variables and the contrast frozen.
 *
 * @param trajectory the path over the cycle that leads up to the moment
 * @param range the rates to show, which stay the same through a trial
 * @param rates the mask's and the target's place among the variables, or the one that they share
 * @param quasiSteady the other fast variables, which are at their quasi-steady state
 * @param curves each rate's nullcline; or for a single rate, its change per second
 */
public record PhasePlane(
    Snapshot now,
    Trace trajectory,
    Range range,
    int[] rates,
    int[] quasiSteady,
    List<Curve> curves,
    List<Equilibrium> equilibria) {
  private static final int NODES = 160;

  /** Where the other fast variables must be solved for at each node. */
  private static final int FEWER_NODES = 48;

  /** An equilibrium of the fast subsystem. */
  public record Equilibrium(double[] state, boolean stable) {}

  public static PhasePlane of(Trial trial, double timeMs) {
    double atMs = new Range(0, trial.endMs()).clamp(timeMs);
    Snapshot now = trial.at(atMs);
    List<double[]> visited =
        Trace.lastCycle(trial).samples().stream().map(Snapshot::state).toList();
    FastSystem fast = FastSystem.of(trial.setupAt(atMs), now, visited);
    Range range = range(visited, now.state(), fast.rates());
    double[] nodes = range.spaced(fast.quasiSteady().free().length == 0 ? NODES : FEWER_NODES);
    List<double[]> starts = new ArrayList<>();
    List<Curve> curves =
        fast.rates().length == 1 ? line(fast, nodes, starts) : nullclines(fast, nodes, starts);
    SteadyEquations whole = fast.whole();
    return new PhasePlane(
        now,
        trajectory(trial, atMs),
        range,
        fast.rates(),
        fast.quasiSteady().free(),
        curves,
        whole.search(starts).stream()
            .map(state -> new Equilibrium(state, whole.unstableDirections(state) == 0))
            .toList());
  }

  private static Trace trajectory(Trial trial, double atMs) {
    List<Switch> past =
        trial.perceptSwitches().stream().filter(each -> each.timeMs() < atMs).toList();
    double fromMs =
        past.size() < 3
            ? 0
            : (past.get(past.size() - 3).timeMs() + past.get(past.size() - 2).timeMs()) / 2;
    return Trace.between(trial, fromMs, atMs);
  }

  /** From zero or below to beyond the last cycle's peak; wider only if the moment lies outside. */
  private static Range range(List<double[]> visited, double[] now, int[] rates) {
    Range usual = padded(visited.stream(), rates);
    return Arrays.stream(rates).allMatch(rate -> usual.contains(now[rate]))
        ? usual
        : padded(Stream.concat(visited.stream(), Stream.of(now)), rates);
  }

  private static Range padded(Stream<double[]> states, int[] rates) {
    DoubleSummaryStatistics seen =
        states
            .flatMapToDouble(state -> Arrays.stream(rates).mapToDouble(rate -> state[rate]))
            .summaryStatistics();
    double low = 1.25 * Math.min(0, seen.getMin());
    double high = 1.25 * Math.max(0, seen.getMax());
    return high > low ? new Range(low - (high - low) / 25, high) : new Range(-0.04, 1);
  }

  /** Adds to {@code starts} the corners of each cell that both nullclines pass through. */
  private static List<Curve> nullclines(FastSystem fast, double[] nodes, List<double[]> starts) {
    List<ZeroLines> lines =
        IntStream.range(0, 2)
            .mapToObj(axis -> new ZeroLines(nodes, nodes, (x, y) -> fast.slope(axis, x, y)))
            .toList();
    for (int column = 0; column < nodes.length - 1; column++) {
      for (int row = 0; row < nodes.length - 1; row++) {
        boolean both = lines.get(0).crosses(column, row) && lines.get(1).crosses(column, row);
        for (int corner = 0; both && corner < 4; corner++) {
          starts.add(fast.stateAt(nodes[column + corner / 2], nodes[row + corner % 2]));
        }
      }
    }
    return lines.stream().map(ZeroLines::curve).toList();
  }

  /** Adds to {@code starts} a state at each change of the slope's sign. */
  private static List<Curve> line(FastSystem fast, double[] nodes, List<double[]> starts) {
    double[] perSecond = Arrays.stream(nodes).map(x -> 1000 * fast.slope(0, x)).toArray();
    IntStream.range(1, nodes.length)
        .filter(i -> perSecond[i - 1] * perSecond[i] <= 0)
        .forEach(i -> starts.add(fast.stateAt((nodes[i - 1] + nodes[i]) / 2)));
    return List.of(new Curve(nodes, perSecond));
  }
}
