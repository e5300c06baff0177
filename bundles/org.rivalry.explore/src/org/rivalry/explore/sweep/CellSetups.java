package org.rivalry.explore.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Column;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.Grid;
import org.rivalry.explore.axes.ColumnNames;
import org.rivalry.explore.axes.ModelAxes;

/** The setup and the axes' values at each cell of a grid. Threads can share one. */
final class CellSetups {
  /** An axis up to this long has its values worked out once. */
  private static final int MOST_CACHED = 100_000;

  private final Grid grid;
  private final List<Setup> setups;
  private final List<List<Object>> cached = new ArrayList<>();

  /** Throws {@link BadInputException} if an axis does not suit the experiment. */
  CellSetups(Experiment experiment, Grid grid) {
    this.grid = grid;
    setups = grid.setups(experiment.model());
    for (Axis axis : grid.axes()) {
      grid.requireFree(axis, experiment.model());
      cached.add(
          IntStream.range(0, axis.count() <= MOST_CACHED ? axis.count() : 0)
              .mapToObj(axis::cell)
              .toList());
    }
  }

  /** Those of the axes, which stand before some results. */
  List<Column> columns(List<Column> results) {
    List<String> keys =
        ColumnNames.apartFrom(
            results.stream().map(Column::key).toList(),
            grid.axes().stream().map(Axis::name).toList(),
            "parameter_");
    return IntStream.range(0, keys.size())
        .mapToObj(i -> new Column(keys.get(i), label(grid.axes().get(i))))
        .toList();
  }

  /** The axes' values, in a list to which a caller may add the rest of a row. */
  List<Object> values(int cell) {
    int[] indices = grid.indices(cell);
    List<Object> values = new ArrayList<>(indices.length + Cycle.COLUMNS.size());
    for (int i = 0; i < indices.length; i++) {
      values.add(
          cached.get(i).isEmpty()
              ? grid.axes().get(i).cell(indices[i])
              : cached.get(i).get(indices[i]));
    }
    return values;
  }

  /** The setup for what {@link #values} gave. */
  Setup setup(List<Object> values) {
    Setup setup = setups.get(0);
    for (Setup each : setups) {
      if (values.contains(each.paradigm().id())) {
        setup = each;
      }
    }
    for (int i = 0; i < grid.axes().size(); i++) {
      if (values.get(i) instanceof Double value) {
        setup = setup.with(grid.axes().get(i).name(), value);
      }
    }
    return setup;
  }

  private String label(Axis axis) {
    if (axis instanceof Axis.Paradigms) {
      return "Paradigm";
    }
    return ModelAxes.parameter(setups.get(0), setups.get(0).parameter(axis.name())).label();
  }
}
