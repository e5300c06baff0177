package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.Sheet;

/** Checks for and against a table's rows being trials of b-CFS, each with its breakthrough time. */
final class BreakthroughClues {
  private static final Pattern OF_CFS =
      Pattern.compile("(?is).*(cfs|breakthrough|suppress|mondrian).*");
  private static final Pattern OF_A_TEST =
      Pattern.compile(
          "(?is).*(accura|corr(ect|\\b|ans)|\\bacc\\b|detect|location|position|side|target).*");
  private static final int FEWEST_FOR_A_TREND = 6;
  private static final int FEWEST_BESIDE_STATES = 3;
  private static final double MOST = 0.8;

  private final Rows rows;
  private final Sheet.Field latency;
  private final SourceFile file;
  private final double[] latencies;
  private final List<Sheet.Field> names;

  BreakthroughClues(Rows rows, Sheet.Field latency, SourceFile file) {
    this.rows = rows;
    this.latency = latency;
    this.file = file;
    latencies = rows.numbersIfAny(latency);
    names =
        Stream.of(Role.PARTICIPANT, Role.TRIAL)
            .flatMap(role -> rows.fields(role).stream())
            .toList();
  }

  Sheet.Field latency() {
    return latency;
  }

  /** Whether the column's name says that it holds breakthrough times. */
  boolean isNamed() {
    return ColumnNames.BREAKTHROUGH.include(latency.name());
  }

  boolean isResponseTime() {
    return ColumnNames.LATENCY.include(latency.name());
  }

  /** Whether no other column says when a row is. */
  boolean isTheOnlyTime() {
    return rows.field(Role.TIME).orElse(latency).equals(latency);
  }

  /** Whether the file's name or its columns speak of CFS, or of answers that are right or wrong. */
  boolean speaksOfATest() {
    return OF_CFS.matcher(file.name().replaceFirst(".*[/\\\\]", "")).matches()
        || rows.sheet().fields().stream()
            .filter(
                field ->
                    OF_CFS.matcher(field.name()).matches()
                        || OF_A_TEST.matcher(field.name()).matches())
            .anyMatch(field -> rows.sheet().filled(field, 1) > 0);
  }

  /** Whether no trial has a second row. */
  boolean trialsAreRows() {
    return rows.has(Role.TRIAL)
        && IntStream.range(1, Math.min(latencies.length, RowTiming.STEPS_LOOKED_AT))
            .noneMatch(
                row -> sameTrial(row - 1, row) && !names.get(names.size() - 1).cell(row).isEmpty());
  }

  /** Whether each participant has one row, as in a table of results. */
  boolean rowsArePeople() {
    return !rows.has(Role.TRIAL)
        && !rows.isGiven(Role.DURATION)
        && rows.field(Role.PARTICIPANT)
            .filter(
                field ->
                    latencies.length > 5
                        && rows.sheet().distinct(field, 200).size() == latencies.length)
            .isPresent();
  }

  /** Whether the values rise within a trial, as the times of its reports do. */
  boolean rises() {
    int[] timed =
        IntStream.range(0, latencies.length)
            .filter(row -> Double.isFinite(latencies[row]))
            .limit(RowTiming.STEPS_LOOKED_AT)
            .toArray();
    int[] steps =
        IntStream.range(1, timed.length).filter(i -> sameTrial(timed[i - 1], timed[i])).toArray();
    long rising =
        IntStream.of(steps).filter(i -> latencies[timed[i]] > latencies[timed[i - 1]]).count();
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
    double[] lengths = rows.field(Role.DURATION).map(rows::numbersIfAny).orElse(latencies);
    RowTiming timing =
        new RowTiming(
            rows.numbersIfAny(rows.require(Role.TIME)), lengths, row -> true, (a, b) -> true);
    return (timing.addsUp() || timing.looksBack()) && !timing.lengthsAreConstant();
  }

  /** Whether most rows that last have a response. */
  boolean mostHaveOne() {
    return DoubleStream.of(latencies).filter(time -> time > 0).count() * 4 > latencies.length;
  }

  /**
   * Whether another column has the few set durations of stimuli, within which the responses fall.
   */
  boolean fallWithinStimuli() {
    Optional<Sheet.Field> shown = rows.field(Role.DURATION).filter(field -> !field.equals(latency));
    if (shown.isEmpty() || !mostHaveOne()) {
      return false;
    }
    double[] durations = rows.numbersIfAny(shown.get());
    int[] answered =
        IntStream.range(0, latencies.length)
            .filter(row -> latencies[row] > 0)
            .limit(RowTiming.STEPS_LOOKED_AT)
            .toArray();
    double usual = Quartiles.of(IntStream.of(answered).mapToDouble(row -> durations[row])).median();
    // BIDS has both in seconds, but others give the response in ms.
    double scale =
        Quartiles.of(IntStream.of(answered).mapToDouble(row -> latencies[row])).median()
                > 30 * usual
            ? 1e3
            : 1;
    long values =
        IntStream.of(answered)
            .mapToLong(row -> Math.round(20 * durations[row] / usual))
            .distinct()
            .count();
    long within =
        IntStream.of(answered)
            .filter(row -> latencies[row] <= 1.05 * scale * durations[row])
            .count();
    return usual > 0
        && values <= Math.min(4, answered.length / 3)
        && within >= MOST * answered.length;
  }

  /** Whether another column has durations that each end just after the response. */
  boolean endTheirStimuli() {
    double[] durations =
        rows.field(Role.DURATION)
            .filter(field -> !field.equals(latency))
            .map(rows::numbersIfAny)
            .orElseGet(rows::noNumbers);
    Quartiles delays =
        Quartiles.of(
            IntStream.range(0, latencies.length)
                .mapToDouble(row -> durations[row] - latencies[row]));
    return mostHaveOne()
        && delays.lower() >= 0
        && delays.upper() - delays.lower() < Quartiles.of(DoubleStream.of(latencies)).median() / 20;
  }

  /** Whether the duration is only how long PsychoPy's one key of a trial was down. */
  boolean lastsOnlyAsAKey() {
    return latency.name().endsWith(".rt")
        && rows.names(Role.DURATION).equals(latency.name().replaceFirst("rt$", "duration"));
  }

  /** Whether the responses come sooner than a target breaks through. */
  boolean areQuick() {
    double usual = Quartiles.of(DoubleStream.of(latencies).filter(time -> time > 0)).median();
    return usual < 0.9 || usual >= 100 && usual < 900;
  }

  /** Whether the rows with a response all show one stimulus. */
  boolean showOneStimulus() {
    return rows.sheet().fields().stream()
        .filter(field -> field.name().matches("(?i)stimulus|stim|image"))
        .anyMatch(
            field ->
                IntStream.range(0, latencies.length)
                        .filter(row -> latencies[row] > 0)
                        .mapToObj(field::cell)
                        .distinct()
                        .limit(2)
                        .count()
                    == 1);
  }

  private boolean sameTrial(int a, int b) {
    for (Sheet.Field name : names) {
      if (!name.cell(a).equals(name.cell(b))) {
        return false;
      }
    }
    return true;
  }
}
