package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.columns.Flag;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.sheet.Sheet;

/** The readings to offer when it is in doubt what a table's rows are about, the likeliest first. */
final class RowsRivals {
  private final Rows rows;
  private final List<Candidate> found = new ArrayList<>();
  private final Optional<MeasuredColumn> measured;

  private RowsRivals(Rows rows) {
    this.rows = rows;
    measured =
        rows.has(Role.TIME) || rows.last()
            ? Optional.empty()
            : MeasuredColumn.among(rows).findFirst();
  }

  static List<Candidate> of(Rows rows, Optional<BreakthroughClues> clues) {
    RowsRivals rivals = new RowsRivals(rows);
    Optional<EventValues> events = EventValues.of(rows);
    events.ifPresent(
        values ->
            rivals.addStates(
                values.column(),
                " in the rows of '" + values.kind() + "'",
                List.of(Flag.where(rows.names(Role.STATE) + "=" + values.kind()))));
    clues
        .filter(clue -> clue.isResponseTime() && !clue.followOn() && !rows.last())
        .ifPresent(
            clue ->
                StateColumn.ofResponses(rows)
                    .or(
                        () ->
                            StateColumn.among(rows).stream()
                                .filter(StateColumn::alternates)
                                .findFirst())
                    .ifPresent(column -> rivals.addResponses(column, clue)));
    List<StateColumn> others = events.isPresent() ? List.of() : StateColumn.among(rows);
    boolean oneAlternates = others.stream().anyMatch(StateColumn::alternates);
    Stream.concat(
            StateColumn.named(rows).stream(),
            others.stream().filter(column -> !oneAlternates || column.changeRate() >= 0.25))
        .forEach(column -> rivals.addStates(column, "", List.of()));
    if (!rows.has(Role.STATE)) {
      rivals.add(
          "Two percepts take turns, row by row",
          rows.trackContrast()
              ? AlternatingReports.asTracking(rows.last())
              : AlternatingReports.asRivalry());
    }
    clues.filter(clue -> !clue.followOn()).ifPresent(clue -> rivals.addTrials(clue.latency()));
    rivals
        .measured
        .or(() -> clues.isPresent() ? Optional.empty() : MeasuredColumn.ofTimes(rows))
        .filter(column -> !column.rises())
        .ifPresent(
            column ->
                rivals.addTrials(
                    column.field(), Flag.column(Role.DURATION, column.field().name())));
    return rivals.found;
  }

  private void addTrials(Sheet.Field latency, Flag... more) {
    found.add(
        Candidate.of(
            Shape.TRIALS,
            "Each row is a b-CFS trial, and '" + latency.name() + "' its breakthrough time.",
            false,
            more));
  }

  private void addStates(StateColumn column, String where, List<Flag> more) {
    column
        .choices()
        .forEach(
            flags ->
                add(
                    "'" + column.field().name() + "' says what was seen" + where,
                    Stream.concat(flags.stream(), more.stream()).toList()));
  }

  /** With a column of measured numbers, if none is known as the time or the duration. */
  private void add(String meaning, List<Flag> flags) {
    found.add(
        measured
            .map(column -> column.complete(meaning, flags))
            .orElseGet(() -> new Candidate(meaning + ".", flags, false)));
  }

  private void addResponses(StateColumn column, BreakthroughClues clue) {
    String name = column.field().name();
    List<Flag> state = new ArrayList<>(List.of(Flag.column(Role.STATE, name)));
    column.tally().keySet().stream()
        .skip(2)
        .forEach(other -> state.add(Flag.state(other, "ignore")));
    if (!column.alternates()) {
      addShowings(name, state, clue);
    } else if (!clue.rises()) {
      String latency = clue.latency().name();
      state.addAll(List.of(Flag.column(Role.TIME, ""), Flag.column(Role.DURATION, latency)));
      Flag[] flags = state.toArray(Flag[]::new);
      found.add(
          Candidate.of(
              Shape.REPORTS,
              "Each '"
                  + name
                  + "' begins a period, and '"
                  + latency
                  + "' is the time since the one before.",
              false,
              flags));
      found.add(
          Candidate.of(
              Shape.PERIODS,
              "'" + name + "' says what was seen, and '" + latency + "' for how long.",
              false,
              flags));
    }
  }

  private void addShowings(String name, List<Flag> state, BreakthroughClues clue) {
    Optional<Sheet.Field> clock =
        rows.field(Role.TIME)
            .filter(field -> !clue.isTheOnlyTime())
            .or(() -> rows.sheet().find("time_elapsed"));
    state.add(Flag.column(Role.TIME, clock.map(Sheet.Field::name).orElse("")));
    if (clock.isEmpty() && !rows.isGiven(Setting.FRAME_RATE)) {
      state.add(Flag.of(Setting.FRAME_RATE, "1"));
    }
    String meaning =
        "A figure is shown again and again%s, and a period is a run of the same '%s'."
            .formatted(clock.isEmpty() ? ", say once a second" : "", name);
    found.add(Candidate.of(Shape.SAMPLES, meaning, false, state.toArray(Flag[]::new)));
  }
}
