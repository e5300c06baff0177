package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Readings by columns whose names say nothing, for a table whose named ones are missing or in
 * doubt.
 */
final class OtherColumns implements Layout<ParsedTable> {
  private static final String UNNAMED = "no name says what the columns hold";
  private static final String TAKES_TURNS = "a column takes turns, and may name the percepts";
  private static final int MOST_MEASURED = 2;

  @Override
  public List<Reading> propose(ParsedTable table) {
    Rows rows = table.rows();
    List<Reading> found = new ArrayList<>();
    Optional<EventValues> events = EventValues.of(rows);
    events.ifPresent(
        values ->
            found.addAll(
                timed(
                    table,
                    rows.require(Role.STATE),
                    values
                        .column()
                        .reading(" in the rows of '" + values.kind() + "'")
                        .with(Flags.WHERE.value(rows.names(Role.STATE) + "=" + values.kind())))));
    table.responseTimes().ifPresent(times -> found.addAll(intervals(times)));
    List<StateColumn> others =
        events.isPresent() || rows.isGiven(Role.STATE) && rows.has(Role.STATE)
            ? List.of()
            : StateColumn.among(rows);
    boolean oneAlternates = others.stream().anyMatch(StateColumn::alternates);
    StateColumn.named(rows)
        .ifPresent(
            column ->
                timed(table, column.field(), column.reading("")).stream()
                    // With no other clock it is the reading of the named columns.
                    .filter(reading -> reading.flags().size() > 1)
                    .forEach(found::add));
    others.stream()
        .filter(column -> !oneAlternates || column.changeRate() >= 0.25)
        .forEach(
            column ->
                found.addAll(
                    timed(
                        table,
                        column.field(),
                        column
                            .reading("")
                            .refutedIf(
                                !column.alternates(),
                                "'"
                                    + column.field().name()
                                    + "' does not take turns as percepts do"))));
    if (!rows.has(Role.STATE)) {
      found.addAll(
          timed(
              table,
              new Sheet.Field("", row -> "report"),
              alternating(table).refutedIf(oneAlternates, TAKES_TURNS)));
    }
    unnamedLatencies(table)
        .forEach(
            name ->
                found.add(
                    BreakthroughTrials.timedBy(name)
                        .with(Flags.column(Role.DURATION, name))
                        .refutedIf(oneAlternates, TAKES_TURNS)));
    return found.stream().map(reading -> reading.openIf(true, UNNAMED)).toList();
  }

  private static Reading alternating(ParsedTable table) {
    Rows rows = table.rows();
    boolean tracking =
        rows.options().facts().has(Facts.PARADIGM)
            ? rows.areSaidToBe(DataSet.Kind.TCFS)
            : rows.trackContrast();
    return Reading.of(
            tracking
                ? "The target vanishes and returns, row by row."
                : "Two percepts take turns, row by row.")
        .with(
            tracking ? AlternatingReports.asTracking(rows.last()) : AlternatingReports.asRivalry())
        .refutedIf(
            table
                .responseTimes()
                .filter(times -> times.leavesNoClock() || times.isNamed())
                .isPresent(),
            "the rows have response times, as trials do");
  }

  /**
   * A reading of states with each column that may time them, or as it is if the named one serves.
   */
  private static List<Reading> timed(ParsedTable table, Sheet.Field state, Reading reading) {
    Rows rows = table.rows();
    boolean untimed = !rows.has(Role.TIME) && !rows.last();
    boolean noClock =
        !rows.last()
            && !rows.isGiven(Role.TIME)
            && table.responseTimes().filter(ResponseTimes::leavesNoClock).isPresent();
    List<MeasuredColumn> clocks =
        MeasuredColumn.ownClock(rows, state)
            .filter(own -> !rows.isGiven(Role.TIME))
            .map(List::of)
            .orElseGet(
                () ->
                    untimed || noClock
                        ? MeasuredColumn.among(rows)
                            .filter(column -> untimed || column.rises())
                            .limit(MOST_MEASURED)
                            .toList()
                        : List.of());
    return clocks.isEmpty()
        ? List.of(reading)
        : clocks.stream().map(clock -> reading.then(clock.reading())).toList();
  }

  /** Keys that take turns, with response times that do not rise. */
  private static List<Reading> intervals(ResponseTimes times) {
    Rows rows = times.rows();
    Optional<StateColumn> keys =
        StateColumn.ofResponses(rows)
            .or(() -> StateColumn.among(rows).stream().filter(StateColumn::alternates).findFirst());
    if (keys.filter(StateColumn::alternates).isEmpty()
        || !times.isResponseTime()
        || times.followOn()
        || rows.last()
        || times.rises()) {
      return List.of();
    }
    String state = keys.get().field().name();
    String latency = times.field().name();
    return Stream.of(
            Reading.of(
                Shape.REPORTS,
                "Each '%s' begins a period, and '%s' is the time since the one before."
                    .formatted(state, latency)),
            Reading.of(
                Shape.PERIODS,
                "'%s' says what was seen, and '%s' for how long.".formatted(state, latency)))
        .map(
            reading ->
                reading
                    .with(keys.get().asTwoAnswers())
                    .with(Flags.column(Role.TIME, ""), Flags.column(Role.DURATION, latency)))
        .toList();
  }

  private static Stream<String> unnamedLatencies(ParsedTable table) {
    Rows rows = table.rows();
    Stream<MeasuredColumn> columns =
        !rows.has(Role.TIME) && !rows.last()
            ? MeasuredColumn.among(rows)
            : MeasuredColumn.ofTimes(rows).stream();
    return columns
        .filter(column -> !column.rises() && table.responseTimes().isEmpty())
        .limit(MOST_MEASURED)
        .map(column -> column.field().name());
  }
}
