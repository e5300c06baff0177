package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.Words;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.sheet.Sheet;

/** A row for each trial of b-CFS, with its breakthrough time. */
final class BreakthroughTrials implements Layout<ParsedTable> {
  private static final int MOST_SCREENS = 5;

  static Reading timedBy(String column) {
    return Reading.of(
        Shape.TRIALS, "Each row is a b-CFS trial, and '" + column + "' its breakthrough time.");
  }

  /**
   * A column whose name speaks of CFS, or of a target that is detected. One that never varies says
   * little.
   */
  static boolean speaksOfDetection(Rows rows) {
    return rows.sheet().fields().stream()
        .anyMatch(
            field ->
                Words.CFS.occurIn(field.name()) && rows.sheet().filled(field, 1) > 0
                    || Words.DETECTION_TASK.occurIn(field.name())
                        && (Words.ACCURACY.occurIn(field.name()) || rows.content(field).varies()));
  }

  @Override
  public List<Reading> propose(ParsedTable table) {
    return table
        .responseTimes()
        .filter(times -> times.isNamed() || !times.followOn())
        .map(times -> byScreen(times, weighed(times, table)))
        .orElse(List.of());
  }

  private static Reading weighed(ResponseTimes times, ParsedTable table) {
    Rows rows = times.rows();
    String name = "'" + times.field().name() + "'";
    Reading reading = timedBy(times.field().name());
    if (times.isNamed()) {
      return reading.supportedIf(true, name + " is named as a breakthrough time");
    }
    boolean detection = speaksOfDetection(rows) || Words.CFS.occurIn(table.fileName());
    boolean signed = isAResponseToATrial(times, detection);
    reading =
        reading
            .openIf(!signed, "nothing says that " + name + " is the time of a response to a trial")
            .refutedIf(
                !signed && rows.has(Role.STATE),
                "'" + rows.names(Role.STATE) + "' is named as a percept or a key")
            .refutedIf(rows.fields(Role.STATE).size() > 1, "several columns are buttons")
            .refutedIf(
                hasARowPerPerson(rows), "each participant has one row, as in a table of results");
    if (!signed || times.fallWithinStimuli()) {
      return reading.supportedIf(signed, "the responses fall within the stimuli's durations");
    }
    Optional<String> bistable =
        rows.sheet().fields().stream()
            .filter(field -> Words.BISTABLE.occurIn(field.name()) && rows.content(field).varies())
            .map(Sheet.Field::name)
            .findFirst();
    boolean cfs = rows.sheet().names().stream().anyMatch(Words.CFS::occurIn);
    return reading
        .refutedIf(times.rises(), name + " rises through a trial, as the time of reports does")
        .openIf(
            !cfs && bistable.isPresent(),
            "'" + bistable.orElse("") + "' speaks of a bistable display")
        .openIf(
            !detection && mayBePresentations(times),
            "nothing speaks of CFS, and the answers may be those to an ambiguous figure")
        .openIf(
            !detection && alternatesWithinTrials(times),
            "a column takes turns within each trial, as percepts do");
  }

  /** A response time is one. A plain duration is one only if nothing could be its state. */
  private static boolean isAResponseToATrial(ResponseTimes times, boolean detection) {
    Rows rows = times.rows();
    if (times.isResponseTime()) {
      return !rows.has(Role.STATE) || times.manyRowsHaveOne() || times.trialsAreRows();
    }
    if (rows.has(Role.STATE)) {
      return rows.isGiven(Role.DURATION) && times.trialsAreRows();
    }
    List<StateColumn> others = StateColumn.among(rows);
    boolean noneAlternates = others.stream().noneMatch(StateColumn::alternates);
    if (Stream.of(Role.DURATION, Role.TIME, Role.STATE).anyMatch(rows::isGiven)) {
      return rows.isGiven(Role.STATE) || times.trialsAreRows() || detection || noneAlternates;
    }
    return times.trialsAreRows() && (others.isEmpty() || detection && noneAlternates);
  }

  private static boolean hasARowPerPerson(Rows rows) {
    int count = rows.sheet().rows();
    return !rows.has(Role.TRIAL)
        && !rows.isGiven(Role.DURATION)
        && count > 5
        && rows.field(Role.PARTICIPANT)
            .filter(field -> rows.sheet().distinct(field, 200).size() == count)
            .isPresent();
  }

  /** Answers to a target's side are random, slow, and follow several stimuli. */
  private static boolean mayBePresentations(ResponseTimes times) {
    boolean oneStimulus =
        times.rows().sheet().fields().stream()
            .filter(field -> field.name().matches("(?i)stimulus|stim|image"))
            .anyMatch(
                field -> times.answered().mapToObj(field::cell).distinct().limit(2).count() == 1);
    return StateColumn.ofResponses(times.rows())
        .filter(
            column -> times.areQuick() || oneStimulus || column.persists() || column.alternates())
        .isPresent();
  }

  private static boolean alternatesWithinTrials(ResponseTimes times) {
    Rows rows = times.rows();
    return rows.names(Role.TRIAL).matches("(?is).*trial.*")
        && !times.trialsAreRows()
        && !rows.isGiven(Role.STATE)
        && StateColumn.among(rows).stream().anyMatch(StateColumn::alternates);
  }

  /**
   * jsPsych gives a response time to instructions and to other tasks too, so each kind of screen is
   * a reading.
   */
  private static List<Reading> byScreen(ResponseTimes times, Reading all) {
    Rows rows = times.rows();
    for (Sheet.Field field :
        rows.isOfJsPsych() && rows.options().where().isEmpty()
            ? rows.sheet().fields()
            : List.<Sheet.Field>of()) {
      List<String> screens =
          Words.SCREEN.match(field.name())
              ? times.answered().mapToObj(field::cell).distinct().toList()
              : List.of();
      if (screens.size() > 1
          && (field.name().equals("trial_type")
              || screens.stream().anyMatch(Words.INSTRUCTIONS::match))) {
        String finding = "screens of several kinds have a response time";
        return Stream.concat(
                screens.stream()
                    .filter(screen -> !Words.INSTRUCTIONS.match(screen))
                    .limit(MOST_SCREENS)
                    .map(
                        screen ->
                            all.then(
                                    Reading.of(
                                        "Only the screens '" + screen + "' are read.",
                                        Flags.WHERE.value(field.name() + "=" + screen)))
                                .openIf(true, finding)),
                Stream.of(all.refutedIf(true, finding)))
            .toList();
      }
    }
    return List.of(all);
  }
}
