package org.rivalry.importers.internal.shapes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Choices;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.columns.Words;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/** Warns of what a reading took for data and may not be. */
final class ReadingDoubts {
  private static final int MOST_LABELS = 100;

  private static final int MOST_SCREENS = 6;
  private static final double LEAST_SPREAD = 0.05;
  private static final int FEWEST_STEPS = 12;
  private static final int FEWEST_TRIALS = 3;

  private ReadingDoubts() {}

  static void warnOf(ParsedTable.Outcome outcome, Shape shape) {
    Rows rows = outcome.rows();
    ofContraryContrasts(rows, outcome.trials());
    if (rows.isOurs()) {
      return;
    }
    ofLabels(rows, outcome.keys());
    if (shape == Shape.TRIALS) {
      ofOtherScreens(rows, outcome.keys());
      ofWrongAnswers(rows, outcome);
    } else if (shape != Shape.PRESENTATIONS) {
      ofSeveralStreams(rows, outcome.keys());
      ofTotals(rows, outcome.trials());
      ofRisingDurations(rows, outcome.keys());
      ofEvenDurations(rows, outcome.trials());
    } else if (!rows.has(Role.TIME)
        && outcome.reading().flags().contains(Flags.of(Setting.FRAME_RATE, "1"))) {
      rows.log()
          .warn(
              Message.format(
                  "No column says when each presentation came, so they are taken to be a second apart. That leaves survival as it is, but not the durations. Give their rate with %s, or their times with %s.",
                  Flags.of(Setting.FRAME_RATE).placeholder("HZ"), Flags.column(Role.TIME)));
    }
  }

  /** People's percepts last unevenly. */
  private static void ofEvenDurations(Rows rows, List<ReportedTrial> trials) {
    Quartiles durations =
        Quartiles.of(Choices.clearDurations(trials).limit(RowTiming.STEPS_LOOKED_AT));
    if (durations.count() >= FEWEST_STEPS
        && durations.spread() < LEAST_SPREAD
        && !rows.trackContrast()) {
      rows.log()
          .warn(
              Message.format(
                  "Most periods last alike, about %s s, so the rows may be the stimulus's schedule and not reports. If so, name the column of the reports with %s.",
                  Numbers.forPeople(durations.median(), 3), Flags.column(Role.STATE)));
    }
  }

  private static void ofRisingDurations(Rows rows, TrialKeys keys) {
    if (!rows.has(Role.TIME)
        && !rows.isGiven(Role.DURATION)
        && Trend.of(rows.numbers(Role.DURATION), keys).onlyRises()) {
      String name = rows.names(Role.DURATION);
      rows.log()
          .warn(
              Message.format(
                  "'%s' only rises through a trial. If it is the time of each report, give %s.",
                  name,
                  Message.keys(
                      List.of(Flags.column(Role.DURATION, ""), Flags.column(Role.TIME, name)))));
    }
  }

  /**
   * The column of right answers is never guessed, since it may hold the right key and not the
   * verdict.
   */
  private static void ofWrongAnswers(Rows rows, ParsedTable.Outcome outcome) {
    for (Sheet.Field field :
        rows.options().columns().containsKey(Role.CORRECT)
            ? List.<Sheet.Field>of()
            : rows.unused()) {
      if (Words.ACCURACY.occurIn(field.name())
          && rows.options().drop().stream()
              .flatMap(rule -> rule.parts().stream())
              .noneMatch(part -> part.column().equalsIgnoreCase(field.name()))) {
        List<String> values =
            IntStream.range(0, outcome.trials().size())
                .filter(i -> !outcome.trials().get(i).isTimeout())
                .mapToObj(i -> field.cell(outcome.keys().firstRows().get(i)))
                .filter(cell -> !CellText.isMissing(cell))
                .distinct()
                .limit(MOST_LABELS)
                .map(CellText::fold)
                .distinct()
                .toList();
        if (values.size() == 2
            && values.stream()
                .allMatch(
                    value ->
                        CellText.isFlag(value)
                            || Words.RIGHT_ANSWER.match(value)
                            || Words.WRONG_ANSWER.match(value))) {
          boolean inverted = field.name().matches("(?i).*(incorr|err|wrong).*");
          String wrong = values.stream().filter(CellText::isTrue).findFirst().orElse(values.get(0));
          rows.log()
              .warn(
                  Message.format(
                      "'%s' seems to mark wrong answers, and they count as breakthroughs. Leave them out with %s.",
                      field.name(),
                      inverted
                          ? Flags.DROP.value(field.name() + "=" + wrong)
                          : Flags.column(Role.CORRECT, field.name())));
        }
      }
    }
  }

  /**
   * The contrast falls while the target is seen. Where it does not, a report was missed or the
   * codes are swapped.
   */
  private static void ofContraryContrasts(Rows rows, List<ReportedTrial> trials) {
    for (ReportedTrial trial : rows.has(Role.CONTRAST) ? trials : List.<ReportedTrial>of()) {
      for (int i = 1; i < trial.periods().size(); i++) {
        Period period = trial.periods().get(i);
        double rise = period.endContrast() - trial.periods().get(i - 1).endContrast();
        if (period.state().equals(rise > 0 ? States.DOMINANCE : States.SUPPRESSION)
            && Math.abs(rise) > 0) {
          rows.log()
              .warn(
                  Message.format(
                      "The reports may not alternate, or their codes are swapped: the contrast moves the wrong way, first in trial %s of %s. Swap the codes with %s, or if '%s' is not the target's contrast, give %s.",
                      trial.name(),
                      trial.participant(),
                      Flags.ANY_STATE,
                      rows.names(Role.CONTRAST),
                      Flags.column(Role.CONTRAST, "")));
          return;
        }
      }
    }
  }

  /** In rivalry a percept returns, so one row for each in every trial is a table of summaries. */
  private static void ofTotals(Rows rows, List<ReportedTrial> trials) {
    if (!rows.has(Role.TIME)
        && trials.size() >= FEWEST_TRIALS
        && trials.stream()
            .map(ReportedTrial::periods)
            .allMatch(
                periods ->
                    periods.size() > 1
                        && periods.stream().map(Period::state).distinct().count()
                            == periods.size())) {
      rows.log()
          .warn(
              "No trial has a state twice, so the rows may be totals or means, and not single periods. If they are, these durations and rates are wrong: give a file with a row for each period.");
    }
  }

  /** Some trials are labelled as practice, a pause or catch trials, and others are not. */
  private static void ofLabels(Rows rows, TrialKeys keys) {
    Set<String> named = new HashSet<>();
    List<Integer> firstRows =
        keys.firstRows().subList(0, Math.min(keys.firstRows().size(), RowTiming.STEPS_LOOKED_AT));
    for (Sheet.Field field : rows.sheet().fields()) {
      if (!rows.fields(Role.STATE).contains(field) && !field.name().isEmpty()) {
        IntStream looked =
            rows.fields(Role.TRIAL).contains(field)
                ? IntStream.range(0, rows.sheet().rows()).filter(row -> !keys.continues(row))
                : firstRows.stream().mapToInt(row -> row);
        List<String> labels = looked.mapToObj(field::cell).distinct().limit(MOST_LABELS).toList();
        labels.stream()
            .filter(label -> labels.size() > 1 && isNoTest(rows, field, label))
            .findFirst()
            .filter(named::add)
            .ifPresent(
                label ->
                    rows.log()
                        .warn(
                            Message.format(
                                "Trials whose '%s' is %s are read with the rest. If they are practice or catch trials, leave them out with %s.",
                                field.name(),
                                label,
                                Flags.WHERE.value(field.name() + "!=" + label))));
      }
    }
  }

  private static boolean isNoTest(Rows rows, Sheet.Field field, String label) {
    if (Words.PRACTICE.match(label)
        || Words.CATCH_TRIAL.match(field.name()) && CellText.isTrue(CellText.fold(label))) {
      return true;
    }
    // Programs write null for a missing value, so it labels trials only among other words that they
    // do not write.
    return Words.CATCH_TRIAL.match(label)
        && !label.equals("null")
        && !Words.OUTCOME.match(field.name())
        && !rows.content(field).holdsNumbers();
  }

  /** The states repeat, and yet alternate for each value of an unused column, such as a target. */
  private static void ofSeveralStreams(Rows rows, TrialKeys keys) {
    if (!rows.has(Role.TIME)
        || rows.fields(Role.STATE).size() != 1
        || repeats(rows, keys, row -> "") < 0.25) {
      return;
    }
    StateColumn.among(rows).stream()
        .map(StateColumn::field)
        .filter(field -> repeats(rows, keys, field::cell) < 0.02)
        .findFirst()
        .ifPresent(
            field ->
                rows.log()
                    .warn(
                        Message.format(
                            "The reports alternate only within each '%s', so they may be of several things at once. Read one at a time, as with %s.",
                            field.name(),
                            Flags.WHERE.value(
                                field.name() + "=" + rows.sheet().distinct(field, 1).get(0)))));
  }

  /** The share of rows with the state of their stream's row before; NaN if those are few. */
  private static double repeats(Rows rows, TrialKeys keys, IntFunction<String> streamOf) {
    Sheet.Field states = rows.require(Role.STATE);
    Map<String, String> before = new HashMap<>();
    int steps = 0;
    int repeats = 0;
    for (int row = 0; row < Math.min(rows.sheet().rows(), RowTiming.STEPS_LOOKED_AT); row++) {
      if (!keys.continues(row)) {
        before.clear();
      }
      String stream = streamOf.apply(row);
      steps += before.containsKey(stream) ? 1 : 0;
      repeats += states.cell(row).equals(before.put(stream, states.cell(row))) ? 1 : 0;
    }
    return steps < FEWEST_STEPS ? Double.NaN : (double) repeats / steps;
  }

  /** jsPsych gives a response time to instructions and questions too. */
  private static void ofOtherScreens(Rows rows, TrialKeys keys) {
    for (Sheet.Field field :
        rows.isOfJsPsych() && rows.options().where().isEmpty()
            ? rows.sheet().fields()
            : List.<Sheet.Field>of()) {
      List<KeyRef> screens =
          keys.firstRows().stream()
              .filter(row -> Words.SCREEN.match(field.name()))
              .map(field::cell)
              .distinct()
              .limit(MOST_SCREENS)
              .map(screen -> Flags.WHERE.value(field.name() + "=" + screen))
              .toList();
      if (screens.size() > 1) {
        rows.log()
            .warn(
                Message.format(
                    "Every jsPsych screen with a response time is read. If they are of several tasks, choose one with %s.",
                    Message.join(" or ", screens)));
        return;
      }
    }
  }
}
