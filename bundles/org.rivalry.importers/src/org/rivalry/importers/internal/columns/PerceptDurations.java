package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.sheet.Sheet;

/** Brings durations that were saved for each percept apart to a row for each period. */
final class PerceptDurations {
  private PerceptDurations() {}

  /**
   * Where each percept has a column of durations, gives each a row, with the column's name as its
   * state.
   */
  static Rows stack(Rows rows) {
    List<Sheet.Field> columns = rows.fields(Role.DURATION);
    int count = columns.size();
    if (count < 2) {
      return rows;
    }
    Limits.checkTable((long) count * rows.sheet().rows(), 1);
    rows.log().found((count - 1) * rows.sheet().rows());
    Sheet repeated =
        rows.sheet()
            .select(
                IntStream.range(0, count * rows.sheet().rows()).map(row -> row / count).toArray());
    List<Sheet.Field> blanked = new ArrayList<>(repeated.fields());
    columns.forEach(
        column ->
            blanked.set(
                rows.sheet().fields().indexOf(column), new Sheet.Field(column.name(), row -> "")));
    return rows.in(repeated.with(blanked), false)
        .with(Role.TIME, List.of())
        .with(Role.STATE, List.of(new Sheet.Field("", row -> columns.get(row % count).name())))
        .with(
            Role.DURATION,
            List.of(
                new Sheet.Field(
                    rows.names(Role.DURATION), row -> columns.get(row % count).cell(row / count))));
  }

  /**
   * Makes one trial of the lists of its percepts, which are taken to alternate.
   *
   * @param items a row for each item of the lists, which each hold one percept's durations
   */
  static Rows interleave(Rows items) {
    Sheet sheet = items.sheet();
    Sheet.Field state = items.require(Role.STATE);
    List<Sheet.Field> labels =
        Stream.concat(
                Stream.of(Role.PARTICIPANT, Role.TRIAL, Role.CONDITION)
                    .flatMap(role -> items.fields(role).stream()),
                items.options().by().stream().flatMap(name -> sheet.find(name).stream()))
            .toList();
    Map<List<Object>, Integer> repetitions = new HashMap<>();
    Map<List<Object>, List<int[]>> trials = new LinkedHashMap<>();
    int from = 0;
    for (int row = 1; row <= sheet.rows(); row++) {
      if (row == sheet.rows()
          || sheet.line().applyAsInt(row) != sheet.line().applyAsInt(from)
          || !state.cell(row).equals(state.cell(from))) {
        int first = from;
        List<String> trial = labels.stream().map(label -> label.cell(first)).toList();
        // A percept that comes again under the same labels is of the next trial.
        int repetition =
            state.name().isEmpty()
                ? sheet.line().applyAsInt(first)
                : repetitions.merge(List.of(trial, state.cell(first)), 1, Integer::sum);
        trials
            .computeIfAbsent(List.of(trial, repetition), key -> new ArrayList<>())
            .add(IntStream.range(from, row).toArray());
        from = row;
      }
    }
    if (trials.values().stream().allMatch(lists -> lists.size() == 1)) {
      return items;
    }
    items
        .log()
        .warn(
            "Each percept's durations were saved apart, so their order is lost and they are taken to alternate. Onsets, first percepts and serial correlations are not the real ones.");
    List<int[]> ordered = trials.values().stream().map(PerceptDurations::inTurn).toList();
    int[] lines =
        ordered.stream()
            .flatMapToInt(
                trial -> IntStream.of(trial).map(row -> sheet.line().applyAsInt(trial[0])))
            .toArray();
    Sheet sorted = sheet.select(ordered.stream().flatMapToInt(IntStream::of).toArray());
    return items.in(
        new Sheet(sorted.fields(), lines.length, row -> lines[row], sheet.origin()), true);
  }

  /** The longest list has the first period. */
  private static int[] inTurn(List<int[]> lists) {
    lists.sort(Comparator.comparingInt(list -> -list.length));
    return IntStream.range(0, lists.get(0).length)
        .flatMap(i -> lists.stream().filter(list -> i < list.length).mapToInt(list -> list[i]))
        .toArray();
  }
}
