package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.TrialRows;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * The column that would hold the breakthrough times if a table's rows were trials, and what it
 * shows.
 */
record ResponseTimes(Rows rows, Sheet.Field field, double[] values) {
  private static final int FEWEST_FOR_A_TREND = 6;
  private static final int FEWEST_BESIDE_STATES = 3;
  private static final double MOST = 0.8;

  /** Empty if there is none, or the options say that the rows are percepts. */
  static Optional<ResponseTimes> of(Rows rows) {
    boolean open =
        !rows.listed()
            && !(rows.isGiven(Role.STATE) && rows.has(Role.STATE))
            && !AlternatingReports.isTold(rows);
    return Optional.of(rows)
        .filter(any -> open)
        .flatMap(TrialRows::latency)
        .map(field -> new ResponseTimes(rows, field, rows.numbersIfAny(field)));
  }

  /** Whether the column's name says that it holds breakthrough times. */
  boolean isNamed() {
    return ColumnNames.BREAKTHROUGH.include(field.name());
  }

  boolean isResponseTime() {
    return ColumnNames.LATENCY.include(field.name());
  }

  /**
   * Whether it is a response time that tells no row's place in its trial, and no other column does.
   */
  boolean leavesNoClock() {
    return isResponseTime() && isTheOnlyTime() && !rises();
  }

  /** Whether no trial has a second row. */
  boolean trialsAreRows() {
    List<Sheet.Field> names = rows.fields(Role.TRIAL);
    return !names.isEmpty()
        && IntStream.range(1, Math.min(values.length, RowTiming.STEPS_LOOKED_AT))
            .noneMatch(
                row -> sameTrial(row - 1, row) && !names.get(names.size() - 1).cell(row).isEmpty());
  }

  /** Whether the values rise within a trial, as the times of its reports do. */
  boolean rises() {
    int[] timed =
        IntStream.range(0, values.length)
            .filter(row -> Double.isFinite(values[row]))
            .limit(RowTiming.STEPS_LOOKED_AT)
            .toArray();
    int[] steps =
        IntStream.range(1, timed.length).filter(i -> sameTrial(timed[i - 1], timed[i])).toArray();
    long rising = IntStream.of(steps).filter(i -> values[timed[i]] > values[timed[i - 1]]).count();
    int fewest = rows.has(Role.TRIAL) && rows.has(Role.STATE) ? 1 : FEWEST_FOR_A_TREND - 1;
    return steps.length >= fewest && rising >= MOST * steps.length
        || steps.length >= FEWEST_BESIDE_STATES
            && rising == steps.length
            && StateColumn.among(rows).stream().anyMatch(column -> column.changeRate() == 1);
  }

  /** Whether rows of uneven lengths follow on with no pause, as periods do and trials do not. */
  boolean followOn() {
    if (isTheOnlyTime()) {
      return false;
    }
    RowTiming timing =
        new RowTiming(
            rows.numbersIfAny(rows.require(Role.TIME)),
            rows.field(Role.DURATION).map(rows::numbersIfAny).orElse(values),
            row -> true,
            (a, b) -> true);
    return (timing.addsUp() || timing.looksBack()) && !timing.lengthsAreConstant();
  }

  /** Whether more than a few rows have a response. */
  boolean manyRowsHaveOne() {
    return DoubleStream.of(values).filter(time -> time > 0).count() * 4 > values.length;
  }

  /**
   * Whether another column has the few set durations of stimuli, within which the responses fall.
   */
  boolean fallWithinStimuli() {
    double[] durations = otherDurations();
    int[] answered = answered().toArray();
    double usual = Quartiles.of(answered().mapToDouble(row -> durations[row])).median();
    // BIDS has both in seconds, but others give the response in ms.
    double scale = median() > 30 * usual ? 1e3 : 1;
    long distinct =
        answered().mapToLong(row -> Math.round(20 * durations[row] / usual)).distinct().count();
    long within = answered().filter(row -> values[row] <= 1.05 * scale * durations[row]).count();
    return usual > 0
        && distinct <= Math.min(4, answered.length / 3)
        && within >= MOST * answered.length
        && manyRowsHaveOne();
  }

  /** Whether another column has durations that each end just after the response. */
  boolean endTheirStimuli() {
    double[] durations = otherDurations();
    Quartiles delays = Quartiles.of(answered().mapToDouble(row -> durations[row] - values[row]));
    return delays.lower() >= 0
        && delays.upper() - delays.lower() < median() / 20
        && manyRowsHaveOne();
  }

  /** Whether the responses come sooner than a target breaks through, in seconds or in ms. */
  boolean areQuick() {
    return median() < 0.9 || median() >= 100 && median() < 900;
  }

  /** The first rows with a response. */
  IntStream answered() {
    return IntStream.range(0, values.length)
        .filter(row -> values[row] > 0)
        .limit(RowTiming.STEPS_LOOKED_AT);
  }

  private double median() {
    return Quartiles.of(answered().mapToDouble(row -> values[row])).median();
  }

  private boolean isTheOnlyTime() {
    return rows.field(Role.TIME).orElse(field).equals(field);
  }

  private double[] otherDurations() {
    return rows.field(Role.DURATION)
        .filter(other -> !other.equals(field))
        .map(rows::numbersIfAny)
        .orElseGet(rows::noNumbers);
  }

  private boolean sameTrial(int a, int b) {
    return Stream.of(Role.PARTICIPANT, Role.TRIAL)
        .flatMap(role -> rows.fields(role).stream())
        .allMatch(name -> name.cell(a).equals(name.cell(b)));
  }
}
