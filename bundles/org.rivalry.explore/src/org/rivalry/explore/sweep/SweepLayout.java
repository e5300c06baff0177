package org.rivalry.explore.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Grid;

/**
 * Which cells of a grid its figures show, and how. Axes are named by their place in the grid.
 *
 * @param x the axis along the bottom: the longest over a parameter, if there is one
 * @param y the second axis of a map, or -1 if the figure has lines
 * @param shown for each axis, the indices of the values that are drawn; rising by value on x and y
 */
public record SweepLayout(Grid grid, int x, int y, List<List<Integer>> shown) {
  private static final int MOST_LINES = 7;
  private static final int MOST_MAPS = 4;
  private static final int MOST_POINTS = 2000;
  private static final int MOST_MAP_CELLS_ACROSS = 250;

  /** An axis with too many values to draw is thinned, or held at the value nearest the setup's. */
  public static SweepLayout of(Grid grid, Setup setup) {
    List<Axis> axes = grid.axes();
    List<Integer> longestFirst =
        IntStream.range(0, axes.size())
            .boxed()
            .filter(i -> axes.get(i) instanceof Axis.Numeric)
            .sorted(Comparator.comparingInt(i -> -axes.get(i).count()))
            .toList();
    int x = longestFirst.isEmpty() ? 0 : longestFirst.get(0);
    int y =
        longestFirst.size() > 1 && axes.get(longestFirst.get(1)).count() > MOST_LINES
            ? longestFirst.get(1)
            : -1;
    int room = y < 0 ? MOST_LINES : MOST_MAPS;
    List<List<Integer>> shown = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      Axis axis = axes.get(i);
      if (i == x || i == y) {
        shown.add(rising(axis, y < 0 ? MOST_POINTS : MOST_MAP_CELLS_ACROSS));
      } else if (axis.count() <= room) {
        room /= axis.count();
        shown.add(IntStream.range(0, axis.count()).boxed().toList());
      } else {
        shown.add(List.of(nearest(axis, setup)));
      }
    }
    return new SweepLayout(grid, x, y, shown);
  }

  public boolean isMap() {
    return y >= 0;
  }

  public boolean showsEveryCell() {
    return IntStream.range(0, shown.size())
        .allMatch(i -> shown.get(i).size() == grid.axes().get(i).count());
  }

  /** One for each line or map: its index on every other axis, and 0 on x and y. */
  public List<int[]> series() {
    List<int[]> series = List.of(new int[shown.size()]);
    for (int i = 0; i < shown.size(); i++) {
      if (i != x && i != y) {
        int axis = i;
        series =
            series.stream()
                .flatMap(each -> shown.get(axis).stream().map(index -> with(each, axis, index)))
                .toList();
      }
    }
    return series;
  }

  /** The cells of one line or map, with x fastest. */
  public int[] cells(int[] series) {
    List<int[]> rows =
        isMap()
            ? shown.get(y).stream().map(index -> with(series, y, index)).toList()
            : List.of(series);
    return rows.stream()
        .flatMapToInt(
            row -> shown.get(x).stream().mapToInt(index -> grid.cell(with(row, x, index))))
        .toArray();
  }

  private static int[] with(int[] indices, int axis, int index) {
    int[] changed = indices.clone();
    changed[axis] = index;
    return changed;
  }

  private static List<Integer> rising(Axis axis, int most) {
    int count = Math.min(most, axis.count());
    List<Integer> indices =
        IntStream.range(0, count)
            .mapToObj(
                i -> (int) Math.round((double) i * (axis.count() - 1) / Math.max(1, count - 1)))
            .toList();
    if (!(axis instanceof Axis.Numeric numbers)) {
      return indices;
    }
    Map<Double, Integer> byValue = new TreeMap<>();
    indices.forEach(index -> byValue.putIfAbsent(numbers.value(index), index));
    return List.copyOf(byValue.values());
  }

  private static int nearest(Axis axis, Setup setup) {
    if (!(axis instanceof Axis.Numeric numbers)) {
      return 0;
    }
    double own = setup.get(axis.name());
    return Collections.min(
        rising(axis, MOST_POINTS),
        Comparator.comparingDouble(index -> Math.abs(numbers.value(index) - own)));
  }
}
