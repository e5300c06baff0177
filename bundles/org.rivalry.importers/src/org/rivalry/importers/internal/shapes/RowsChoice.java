package org.rivalry.importers.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Flag;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.periods.TrialRows;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Forms the readings of what a table's rows are about, and tests each against the content: trials
 * of b-CFS, or percepts that this or that column names.
 */
final class RowsChoice {
  private static final String OTHERWISE =
      "You can name any columns with --column state=NAME and --column time=NAME, or for b-CFS with --column duration=NAME.";

  private final Rows rows;
  private final Optional<BreakthroughClues> clues;
  private final Optional<StateColumn> named;

  RowsChoice(Rows rows, SourceFile file) {
    this.rows = rows;
    boolean open =
        !rows.listed()
            && !rows.isGiven(Setting.SHAPE)
            && !(rows.isGiven(Role.STATE) && rows.has(Role.STATE))
            && !AlternatingReports.isTold(rows);
    clues =
        open
            ? TrialRows.latency(rows).map(field -> new BreakthroughClues(rows, field, file))
            : Optional.empty();
    named = rows.field(Role.STATE).map(field -> StateColumn.of(rows, field));
  }

  /**
   * Whether the rows are trials of b-CFS. Throws {@link UnsettledException} if that is in doubt.
   */
  boolean areTrials() {
    boolean trials = clues.filter(this::supportTrials).isPresent();
    if (trials != supportsStates()) {
      return trials;
    }
    rows.announce();
    String doubt =
        rows.has(Role.STATE) || trials
            ? "The file can be read in more than one way."
            : "No column is plainly the state. There are: " + rows.sheet().listNames() + ".";
    throw new UnsettledException(doubt, candidates(), OTHERWISE);
  }

  private boolean supportTrials(BreakthroughClues clue) {
    if (clue.isNamed()) {
      return true;
    }
    if (rows.fields(Role.STATE).size() > 1 || !hasSignOfTrials(clue) || clue.rowsArePeople()) {
      return false;
    }
    return !clue.followOn() && (clue.fallWithinStimuli() || !clue.rises() && !mayBeShowings(clue));
  }

  /** A response's time is one. A plain duration is one only if nothing could be its state. */
  private boolean hasSignOfTrials(BreakthroughClues clue) {
    if (clue.isResponseTime()) {
      return clue.mostHaveOne() || !rows.has(Role.STATE) || clue.trialsAreRows();
    }
    boolean given =
        rows.isGiven(Role.DURATION) || rows.isGiven(Role.TIME) || rows.isGiven(Role.STATE);
    if (rows.has(Role.STATE)) {
      return rows.isGiven(Role.DURATION) && clue.trialsAreRows();
    }
    if (given) {
      return rows.isGiven(Role.STATE)
          || clue.trialsAreRows()
          || clue.speaksOfATest()
          || StateColumn.among(rows).stream().noneMatch(StateColumn::alternates);
    }
    return clue.trialsAreRows()
        && StateColumn.among(rows).stream()
            .noneMatch(column -> !clue.speaksOfATest() || column.alternates());
  }

  private boolean supportsStates() {
    if (!rows.has(Role.STATE)) {
      return rows.listed() || AlternatingReports.isTold(rows);
    }
    return clues.filter(this::refuteStates).isEmpty() && !isOutdone();
  }

  private boolean refuteStates(BreakthroughClues clue) {
    if (clue.isNamed()) {
      return true;
    }
    if (rows.fields(Role.STATE).size() > 1
        || !clue.isResponseTime() && !rows.isGiven(Role.DURATION)
        || clue.followOn()) {
      return false;
    }
    boolean noClock = clue.isResponseTime() && clue.isTheOnlyTime() && !clue.rises();
    return clue.fallWithinStimuli() || clue.trialsAreRows() || noClock && !rows.last();
  }

  /** Whether the column that is named as a state seldom changes, while another alternates. */
  private boolean isOutdone() {
    return !rows.isGiven(Role.STATE)
        && rows.fields(Role.STATE).size() == 1
        && !rows.trackContrast()
        && !AlternatingReports.isTold(rows)
        && named.filter(column -> column.changeRate() < 0.4).isPresent()
        && StateColumn.among(rows).stream()
            .anyMatch(column -> column.alternates() && column.tally().size() <= 4);
  }

  /** Whether the rows may be showings of an ambiguous figure, or periods, and not b-CFS. */
  private boolean mayBeShowings(BreakthroughClues clue) {
    return !clue.speaksOfATest()
        && responses()
            .filter(
                column ->
                    clue.areQuick()
                        || clue.showOneStimulus()
                        || column.persists()
                        || column.alternates())
            .isPresent();
  }

  /** A column of two keys or percepts. What BIDS calls a trial's type is its condition. */
  private Optional<StateColumn> responses() {
    return Stream.concat(
            named.stream(),
            StateColumn.among(rows).stream()
                .filter(column -> ColumnNames.RESPONSES.include(column.field().name())))
        .filter(column -> column.isTwoWay() && !column.field().name().matches("(?i).*type"))
        .findFirst();
  }

  private List<Candidate> candidates() {
    List<Candidate> found = new ArrayList<>();
    Optional<BreakthroughClues> answers =
        clues.filter(
            clue -> clue.isResponseTime() && !clue.followOn() && !clue.rises() && !rows.last());
    if (answers.isPresent()) {
      responses().ifPresent(column -> found.addAll(ofResponses(column, answers.get())));
    }
    Stream.concat(
            named.stream().filter(column -> rows.fields(Role.STATE).size() == 1),
            StateColumn.among(rows).stream())
        .forEach(
            column ->
                column
                    .choices()
                    .forEach(
                        flags ->
                            found.add(
                                withTimes(
                                    "'" + column.field().name() + "' says what was seen", flags))));
    if (!rows.has(Role.STATE)) {
      found.add(
          withTimes(
              "Two percepts take turns, row by row",
              rows.trackContrast()
                  ? AlternatingReports.asTracking(rows.last())
                  : AlternatingReports.asRivalry()));
    }
    clues.ifPresent(
        clue ->
            found.add(
                Candidate.of(
                    Shape.TRIALS,
                    "Each row is a b-CFS trial, and '"
                        + clue.latency().name()
                        + "' its breakthrough time.",
                    false)));
    return found;
  }

  /** With the first column of measured numbers, if none is known as the time or the duration. */
  private Candidate withTimes(String meaning, List<Flag> flags) {
    Candidate plain = new Candidate(meaning + ".", flags, false);
    if (rows.has(Role.TIME) || rows.last()) {
      return plain;
    }
    for (Sheet.Field field : rows.unused()) {
      double[] values = rows.numbersIfAny(field);
      long counted =
          IntStream.range(1, values.length)
              .filter(row -> values[row] == values[row - 1] + 1)
              .count();
      long rising =
          IntStream.range(1, values.length).filter(row -> values[row] > values[row - 1]).count();
      if (rising > 0
          && 2 * counted < rising
          && rows.content(field).changeRate() > 0.8
          && rows.content(field).tally().size() > Math.min(8, values.length / 2)) {
        Role role = rising >= 0.75 * (values.length - 1) ? Role.TIME : Role.DURATION;
        return new Candidate(
                meaning
                    + ", and '"
                    + field.name()
                    + "' "
                    + (role == Role.TIME ? "when." : "for how long."),
                flags,
                false)
            .with(Flag.column(role, field.name()));
      }
    }
    return plain;
  }

  private List<Candidate> ofResponses(StateColumn column, BreakthroughClues clue) {
    String name = column.field().name();
    List<Flag> state = new ArrayList<>(List.of(Flag.column(Role.STATE, name)));
    column.tally().keySet().stream()
        .skip(2)
        .forEach(other -> state.add(Flag.state(other, "ignore")));
    if (column.alternates()) {
      state.addAll(
          List.of(Flag.column(Role.TIME, ""), Flag.column(Role.DURATION, clue.latency().name())));
      return List.of(
          new Candidate(
              "'"
                  + name
                  + "' says what was seen, and '"
                  + clue.latency().name()
                  + "' for how long.",
              state,
              false));
    }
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
    return List.of(Candidate.of(Shape.SAMPLES, meaning, false, state.toArray(Flag[]::new)));
  }
}
