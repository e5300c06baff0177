package org.rivalry.explore.axes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.charts.report.Report;
import org.rivalry.charts.table.ShownColumn;
import org.rivalry.common.Column;
import org.rivalry.common.Table;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;

/** A cycle in an experimenter's units: seconds, and dB of contrast. */
public final class CycleColumns {
  private CycleColumns() {}

  /** The two durations, and then what only a contrast ramp gives. */
  public static List<Column> of(Setup setup) {
    return List.of(
        new Column("dominance_s", ModelAxes.dominance(setup), Column.Kind.NUMBER, "s"),
        new Column("suppression_s", ModelAxes.suppression(setup), Column.Kind.NUMBER, "s"),
        new Column("breakthrough_threshold_db", "Breakthrough at", Column.Kind.NUMBER, "dB"),
        new Column("suppression_threshold_db", "Suppression at", Column.Kind.NUMBER, "dB"),
        new Column("depth_db", "Depth", Column.Kind.NUMBER, "dB"));
  }

  /** {@link Cycle#COLUMNS}, with the durations named as the paradigm names them. */
  public static List<Column> inModelUnits(Setup setup) {
    List<Column> columns = new ArrayList<>(Cycle.COLUMNS);
    columns.set(
        1, new Column("dominance_ms", ModelAxes.dominance(setup), Column.Kind.NUMBER, "ms"));
    columns.set(
        2, new Column("suppression_ms", ModelAxes.suppression(setup), Column.Kind.NUMBER, "ms"));
    return columns;
  }

  /** From values in the model's units. A steady contrast has no thresholds. */
  public static List<Object> cells(
      Setup setup,
      double dominanceMs,
      double suppressionMs,
      double breakthrough,
      double suppression) {
    boolean ramps = ModelAxes.hasThresholds(setup);
    return List.of(
        dominanceMs / 1000,
        suppressionMs / 1000,
        ramps ? Decibels.contrast(breakthrough, setup.fullContrast()) : Double.NaN,
        ramps ? Decibels.contrast(suppression, setup.fullContrast()) : Double.NaN,
        ramps ? Decibels.of(breakthrough - suppression) : Double.NaN);
  }

  /** Cycles that were found in different ways, a row each. */
  public static final class Comparison {
    private final Setup setup;
    private final Table.Builder table;

    public Comparison(String name, Setup setup) {
      this.setup = setup;
      table =
          Table.named(
                  name, ModelAxes.hasThresholds(setup) ? "Durations and thresholds" : "Durations")
              .column("method", "Method")
              .columns(of(setup));
    }

    public Comparison row(String method, Cycle cycle) {
      return row(
          method,
          cycle.dominanceMs(),
          cycle.suppressionMs(),
          cycle.breakthroughThreshold(),
          cycle.suppressionThreshold());
    }

    /** Adds a row, unless it would hold no value at all. */
    public Comparison row(
        String method,
        double dominanceMs,
        double suppressionMs,
        double breakthrough,
        double suppression) {
      List<Object> cells = cells(setup, dominanceMs, suppressionMs, breakthrough, suppression);
      if (!cells.stream().allMatch(ShownColumn::isEmpty)) {
        table.row(Stream.concat(Stream.of(method), cells.stream()).toList());
      }
      return this;
    }

    /** Adds the table to a report, if it has a row. */
    public void addTo(Report.Builder report) {
      Optional.of(table.build()).filter(built -> !built.rows().isEmpty()).ifPresent(report::table);
    }
  }
}
