package org.rivalry.importers.internal.shapes;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.data.Period;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.States;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.columns.Flag;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.sheet.Sheet;

/** Warns of what a reading took for data and may not be. */
final class ReadingDoubts {
  private static final Pattern NO_TEST =
      Pattern.compile(
          "(?i)(practi[cs]e|training|warm[ _-]?up|demo|pause|break|rest|calibration|instructions?)[ _-]?\\d*");
  private static final List<String> JSPSYCH_PARTS =
      List.of("task", "test_part", "phase", "part", "trial_type");

  private static final int FEWEST_STEPS = 12;
  private static final int FEWEST_TRIALS = 3;

  private ReadingDoubts() {}

  /**
   * The contrast falls while the target is seen. Where it does not, a report was missed or the
   * codes are swapped.
   */
  static void ofContraryContrasts(Rows rows, List<ReportedTrial> trials) {
    for (ReportedTrial trial : rows.has(Role.CONTRAST) ? trials : List.<ReportedTrial>of()) {
      for (int i = 1; i < trial.periods().size(); i++) {
        Period period = trial.periods().get(i);
        double rise = period.endContrast() - trial.periods().get(i - 1).endContrast();
        if (period.state().equals(rise > 0 ? States.DOMINANCE : States.SUPPRESSION)
            && Math.abs(rise) > 0) {
          rows.log()
              .warn(
                  "The reports may not alternate, or their codes are swapped: the contrast moves the wrong way, first in trial %s of %s. Swap the codes with --state CODE=STATE, or if '%s' is not the target's contrast, give --column contrast=."
                      .formatted(trial.name(), trial.participant(), rows.names(Role.CONTRAST)));
          return;
        }
      }
    }
  }

  /** In rivalry a percept returns, so one row for each in every trial is a table of summaries. */
  static void ofTotals(Rows rows, List<ReportedTrial> trials) {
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

  /** Some trials are labelled as practice or as a pause, and others are not. */
  static void ofPractice(Rows rows, TrialKeys keys) {
    List<Integer> firstRows =
        keys.firstRows().subList(0, Math.min(keys.firstRows().size(), RowTiming.STEPS_LOOKED_AT));
    for (Sheet.Field field : rows.sheet().fields()) {
      if (!rows.fields(Role.STATE).contains(field) && !field.name().isEmpty()) {
        IntStream looked =
            rows.fields(Role.TRIAL).contains(field)
                ? IntStream.range(0, rows.sheet().rows()).filter(row -> !keys.continues(row))
                : firstRows.stream().mapToInt(row -> row);
        List<String> labels = looked.mapToObj(field::cell).distinct().limit(100).toList();
        labels.stream()
            .filter(label -> labels.size() > 1 && NO_TEST.matcher(label).matches())
            .findFirst()
            .ifPresent(
                label ->
                    rows.log()
                        .warn(
                            "Rows with %s=%s are read with the rest. Leave them out with %s."
                                .formatted(
                                    field.name(),
                                    label,
                                    Flag.typed("--where", field.name() + "!=" + label))));
      }
    }
  }

  /** The states repeat, and yet alternate for each value of an unused column, such as a target. */
  static void ofSeveralStreams(Rows rows, TrialKeys keys) {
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
                        "The reports alternate only within each '%s', so they may be of several things at once. Read one at a time, as with %s."
                            .formatted(
                                field.name(),
                                Flag.where(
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
  static void ofOtherScreens(Rows rows, TrialKeys keys) {
    if (!rows.isOfJsPsych() || !rows.options().where().isEmpty()) {
      return;
    }
    for (Sheet.Field field :
        JSPSYCH_PARTS.stream().flatMap(name -> rows.sheet().find(name).stream()).toList()) {
      Map<String, Long> counts =
          keys.firstRows().stream()
              .collect(Collectors.groupingBy(field::cell, TreeMap::new, Collectors.counting()));
      if (counts.size() > 1) {
        String commonest =
            Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        rows.log()
            .warn(
                "Every jsPsych screen with a response time is read. Choose the trials, as with "
                    + Flag.typed("--where", field.name() + "=" + commonest)
                    + ".");
        return;
      }
    }
  }
}
