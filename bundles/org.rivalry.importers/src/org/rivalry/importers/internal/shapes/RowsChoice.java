package org.rivalry.importers.internal.shapes;

import java.util.Optional;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.codes.AlternatingReports;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.TrialRows;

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
    named = StateColumn.named(rows);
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
    String lacking = !rows.has(Role.STATE) ? "state" : lacksTimes() ? "time" : "";
    String doubt =
        lacking.isEmpty() || trials
            ? "The file can be read in more than one way."
            : "No column is plainly the "
                + lacking
                + ". There are: "
                + rows.sheet().listNames()
                + ".";
    throw new UnsettledException(doubt, RowsRivals.of(rows, clues), OTHERWISE);
  }

  private boolean supportTrials(BreakthroughClues clue) {
    if (clue.isNamed()) {
      return true;
    }
    if (rows.fields(Role.STATE).size() > 1 || !hasSignOfTrials(clue) || clue.rowsArePeople()) {
      return false;
    }
    return !clue.followOn()
        && (clue.fallWithinStimuli()
            || !clue.rises() && !mayBeShowings(clue) && !alternateWithinTrials(clue));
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
    return clues.filter(this::refuteStates).isEmpty()
        && !isOutdone()
        && clues.filter(this::isOneAnswerATrial).isEmpty()
        && !lacksTimes()
        && EventValues.of(rows).isEmpty();
  }

  private boolean refuteStates(BreakthroughClues clue) {
    if (clue.isNamed()) {
      return true;
    }
    if (named.isEmpty()
        || !clue.isResponseTime() && !rows.isGiven(Role.DURATION)
        || clue.followOn()) {
      return false;
    }
    boolean noClock = clue.isResponseTime() && clue.isTheOnlyTime() && !clue.rises();
    return clue.fallWithinStimuli()
        || clue.endTheirStimuli() && clue.speaksOfATest()
        || clue.trialsAreRows()
        || noClock && (!rows.last() || clue.lastsOnlyAsAKey());
  }

  /** Whether each trial has one key, which does not take turns as percepts do. */
  private boolean isOneAnswerATrial(BreakthroughClues clue) {
    return rows.statesAre(ColumnNames.RESPONSES)
        && clue.trialsAreRows()
        && !clue.followOn()
        && named
            .filter(column -> column.changeRate() > 0.1 && column.changeRate() < 0.8)
            .isPresent();
  }

  /** Whether the column that is named as a state seldom changes, while another alternates. */
  private boolean isOutdone() {
    return !rows.isGiven(Role.STATE)
        && !rows.trackContrast()
        && !AlternatingReports.isTold(rows)
        && named.filter(column -> column.changeRate() < 0.4).isPresent()
        && StateColumn.among(rows).stream()
            .anyMatch(column -> column.alternates() && column.tally().size() <= 4);
  }

  /** A trial of b-CFS has one row, and not several in which some column takes turns. */
  private boolean alternateWithinTrials(BreakthroughClues clue) {
    return rows.names(Role.TRIAL).matches("(?is).*trial.*")
        && !clue.trialsAreRows()
        && !clue.speaksOfATest()
        && !rows.isGiven(Role.STATE)
        && StateColumn.among(rows).stream().anyMatch(StateColumn::alternates);
  }

  /** Whether nothing is known as the time of reports, while some column may be. */
  private boolean lacksTimes() {
    return !rows.has(Role.TIME)
        && !rows.last()
        && !rows.isGiven(Setting.FRAME_RATE)
        && named.filter(column -> column.changeRate() > 0.2).isPresent()
        && MeasuredColumn.among(rows).findAny().isPresent();
  }

  /** Whether the rows may be showings of an ambiguous figure, or periods, and not b-CFS. */
  private boolean mayBeShowings(BreakthroughClues clue) {
    return !clue.speaksOfATest()
        && StateColumn.ofResponses(rows)
            .filter(
                column ->
                    clue.areQuick()
                        || clue.showOneStimulus()
                        || column.persists()
                        || column.alternates())
            .isPresent();
  }
}
