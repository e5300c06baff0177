package org.rivalry.explore.sweep;

import java.util.ArrayList;
import java.util.List;
import org.rivalry.common.Column;
import org.rivalry.common.Numbers;
import org.rivalry.common.Table;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.Axis;
import org.rivalry.experiment.Quantities;
import org.rivalry.explore.axes.CycleColumns;
import org.rivalry.explore.axes.ModelAxes;
import org.rivalry.explore.trials.Percepts;
import org.rivalry.explore.trials.Pool;

/** A sweep's rows for people, in seconds, dB and dB/s. */
final class SweepTable {
  private static final int DURATIONS = 2;

  private final Sweep sweep;
  private final List<Axis> axes;
  private final List<String> keys;
  private final List<Column> columns = new ArrayList<>();
  private final int cycleColumns;

  SweepTable(Sweep sweep) {
    this.sweep = sweep;
    axes = sweep.grid().axes();
    keys = sweep.columns().stream().map(Column::key).toList();
    Setup setup = sweep.typical();
    for (int i = 0; i < axes.size(); i++) {
      String name = axes.get(i).name();
      columns.add(
          axes.get(i) instanceof Axis.Paradigms
              ? new Column(name, "Paradigm")
              : new Column(
                  keys.get(i) + (isRate(i) ? "_db_per_s" : ""),
                  setup.parameter(name).symbol(),
                  Column.Kind.PRECISE,
                  isRate(i) ? "dB/s" : setup.parameter(name).unit()));
    }
    columns.add(Cycle.COLUMNS.get(0));
    List<Column> cycle = CycleColumns.of(setup);
    cycleColumns =
        !sweep.hasDurations() ? 0 : ModelAxes.hasThresholds(setup) ? cycle.size() : DURATIONS;
    columns.addAll(cycle.subList(0, cycleColumns));
    if (hasCv()) {
      columns.add(new Column("cv", "CV", Column.Kind.NUMBER, ""));
    }
    if (sweep.hasPresentations()) {
      columns.addAll(Percepts.columns(setup));
    }
  }

  /** Of rows that have {@link Sweep#columns}. */
  Table of(List<List<Object>> rows) {
    return new Table(
        Sweep.NAME + "-summary", "Sweep", columns, rows.stream().map(this::row).toList());
  }

  private List<Object> row(List<Object> row) {
    List<Object> cells = new ArrayList<>();
    for (int i = 0; i < axes.size(); i++) {
      cells.add(isRate(i) ? Numbers.tidy(Decibels.perSecond((Double) row.get(i))) : row.get(i));
    }
    cells.add(row.get(axes.size()));
    cells.addAll(
        CycleColumns.cells(
                sweep.setupOf(row),
                number(row, "dominance_ms"),
                number(row, "suppression_ms"),
                number(row, "breakthrough_threshold"),
                number(row, "suppression_threshold"))
            .subList(0, cycleColumns));
    if (hasCv()) {
      int start = axes.size() + Cycle.COLUMNS.size();
      cells.add(CellResult.cv(row.subList(start, start + Pool.COLUMNS.size())));
    }
    if (sweep.hasPresentations()) {
      cells.addAll(row.subList(keys.indexOf("survival"), row.size()));
    }
    return cells;
  }

  private boolean hasCv() {
    return sweep.isNoisy() && sweep.hasDurations();
  }

  private double number(List<Object> row, String key) {
    return (Double) row.get(keys.indexOf(key));
  }

  private boolean isRate(int axis) {
    return Quantities.isRate(sweep.typical(), axes.get(axis).name());
  }
}
