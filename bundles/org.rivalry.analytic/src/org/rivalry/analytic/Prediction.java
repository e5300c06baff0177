package org.rivalry.analytic;

import java.util.List;
import java.util.stream.Stream;
import org.rivalry.common.Column;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Status;

/**
 * The settled cycle by the closed-form theory. Where the theory does not apply, the numbers are
 * NaN.
 *
 * @param reason the assumption that fails outright, or empty
 * @param caveats assumptions that hold only roughly, a sentence each
 */
public record Prediction(
    Duration dominance,
    Duration suppression,
    double breakthroughThreshold,
    double suppressionThreshold,
    double delayMs,
    String reason,
    List<String> caveats) {
  /** The columns of {@link #cells}. */
  public static final List<Column> COLUMNS =
      Stream.concat(
              Cycle.COLUMNS.stream().filter(column -> !column.key().equals("multiplier")),
              Stream.of(
                  new Column("delay_ms", "Delay (ms)"),
                  new Column("stationary_share", "Stationary share"),
                  new Column("reason", "Reason")))
          .toList();

  public static Prediction notApplicable(String reason) {
    return new Prediction(
        Duration.NONE, Duration.NONE, Double.NaN, Double.NaN, Double.NaN, reason, List.of());
  }

  Prediction withCaveats(List<String> others) {
    return new Prediction(
        dominance,
        suppression,
        breakthroughThreshold,
        suppressionThreshold,
        delayMs,
        reason,
        List.copyOf(others));
  }

  public boolean applies() {
    return reason.isEmpty();
  }

  public double depth() {
    return breakthroughThreshold - suppressionThreshold;
  }

  /** The stationary terms' share, from 0 to 1, averaged over both durations. */
  public double stationaryShare() {
    return (dominance.stationaryShare() + suppression.stationaryShare()) / 2;
  }

  /** The prediction as a table's row. */
  public List<Object> cells() {
    return List.of(
        applies() ? Status.PERIODIC.id() : "not-applicable",
        dominance.ms(),
        suppression.ms(),
        breakthroughThreshold,
        suppressionThreshold,
        depth(),
        Decibels.of(depth()),
        delayMs,
        stationaryShare(),
        reason);
  }
}
