package org.rivalry.engine;

import java.util.List;
import org.rivalry.common.Column;

/**
 * The cycle that a model settles into. A value that does not exist is NaN.
 *
 * @param multiplier the factor by which a disturbance shrinks, at the slowest, in one cycle
 */
public record Cycle(
    Status status,
    double dominanceMs,
    double suppressionMs,
    double breakthroughThreshold,
    double suppressionThreshold,
    double multiplier) {

  /** The columns of {@link #cells}. */
  public static final List<Column> COLUMNS =
      List.of(
          new Column("status", "Status"),
          new Column("dominance_ms", "Dominance (ms)"),
          new Column("suppression_ms", "Suppression (ms)"),
          new Column("breakthrough_threshold", "Breakthrough threshold"),
          new Column("suppression_threshold", "Suppression threshold"),
          new Column("depth", "Depth"),
          new Column("depth_db", "Depth (dB)"),
          new Column("multiplier", "Multiplier"));

  /** The outcome when there is no single cycle to describe. */
  public static Cycle none(Status status) {
    return new Cycle(status, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  public double depth() {
    return breakthroughThreshold - suppressionThreshold;
  }

  public double depthDb() {
    return Decibels.of(depth());
  }

  /** The mean of the two durations, or the time to a breakthrough that ends the trial. */
  public double durationMs() {
    return status == Status.BREAKTHROUGH ? suppressionMs : (dominanceMs + suppressionMs) / 2;
  }

  /** The cycle as a table's row. */
  public List<Object> cells() {
    return List.of(
        status.id(),
        dominanceMs,
        suppressionMs,
        breakthroughThreshold,
        suppressionThreshold,
        depth(),
        depthDb(),
        multiplier);
  }
}
