package org.rivalry.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.rivalry.common.text.Wording;
import org.rivalry.common.work.Workers;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Grid;
import org.rivalry.explore.axes.Curve;

/** The paper's method: the loss at every cell of a grid. Of equal cells the first wins. */
final class GridSearch implements Search {
  private final Grid grid;
  private final Candidates cells;

  GridSearch(Predictor predictor, Grid grid) {
    this.grid = grid;
    List<double[]> axes =
        grid.axes().stream()
            .map(
                axis ->
                    IntStream.range(0, axis.count())
                        .mapToDouble(((Axis.Numeric) axis)::value)
                        .toArray())
            .toList();
    cells =
        new Candidates(
            predictor,
            IntStream.range(0, grid.cells())
                .mapToObj(grid::indices)
                .map(
                    at ->
                        IntStream.range(0, at.length)
                            .mapToDouble(i -> axes.get(i)[at[i]])
                            .toArray())
                .toList());
  }

  @Override
  public List<Solution> ends(
      Objective aim, List<Stimulus> stimuli, Optional<double[]> hint, Workers workers) {
    cells.prepare(stimuli, workers);
    return best(aim).filter(Solution::exists).stream().toList();
  }

  @Override
  public List<Solution> again(
      Objective aim,
      List<double[]> resamples,
      List<Solution> ends,
      Tangent atBest,
      Workers workers) {
    return workers.map(
        resamples.size(), (i, cancelling) -> best(aim.at(resamples.get(i))).orElseThrow());
  }

  @Override
  public Landscape landscape(Objective aim, Solution best, Workers workers) {
    List<Solution> all = cells.scored(aim).toList();
    List<double[]> axes =
        IntStream.range(0, grid.axes().size())
            .mapToObj(
                i ->
                    all.stream()
                        .mapToDouble(each -> each.values()[i])
                        .distinct()
                        .sorted()
                        .toArray())
            .toList();
    List<Curve> profiles =
        IntStream.range(0, axes.size())
            .mapToObj(
                i ->
                    new Curve(
                        axes.get(i),
                        least(
                            all,
                            axes.get(i).length,
                            values -> Arrays.binarySearch(axes.get(i), values[i]))))
            .toList();
    if (axes.size() < 2) {
      return Landscape.of(profiles);
    }
    double[] x = axes.get(0);
    double[] y = axes.get(1);
    return new Landscape(
        profiles,
        x,
        y,
        least(
            all,
            x.length * y.length,
            values ->
                Arrays.binarySearch(y, values[1]) * x.length + Arrays.binarySearch(x, values[0])));
  }

  @Override
  public String description() {
    return "The method is a grid of " + Wording.count(grid.cells(), "cell") + ".";
  }

  private Optional<Solution> best(Objective aim) {
    return cells.scored(aim).min(Solution.BEST_FIRST);
  }

  /** The least loss of the cells that fall into each of some bins. */
  private static double[] least(List<Solution> all, int bins, ToIntFunction<double[]> binOf) {
    double[] least = new double[bins];
    Arrays.fill(least, Double.NaN);
    for (Solution cell : all) {
      int bin = binOf.applyAsInt(cell.values());
      least[bin] = Double.compare(cell.loss(), least[bin]) < 0 ? cell.loss() : least[bin];
    }
    return least;
  }
}
