package org.rivalry.importers.internal.shapes;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.source.Facts;
import org.rivalry.data.source.Role;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.FileFindings;
import org.rivalry.importers.internal.columns.FileColumns;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.columns.Words;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Notes the other ways in which a table's rows fall into people and trials, for the counts that the
 * lab gave.
 */
final class Groupings {
  private static final int MOST_VALUES = 5000;
  private static final int MOST_LEVELS = 50;

  /** A column that changes more often than this names no person and no trial. */
  private static final double LARGEST_CHANGE_RATE = 0.34;

  private Groupings() {}

  static void note(ParsedTable.Outcome outcome, SourceFile file, FileFindings findings) {
    Rows rows = outcome.rows();
    Facts facts = rows.options().facts();
    noteLevels(outcome, findings);
    if (!facts.has(Facts.PARTICIPANTS) && !facts.has(Facts.TRIALS) || rows.isOurs()) {
      return;
    }
    List<Sheet.Field> steady =
        rows.unused().stream()
            .filter(
                field ->
                    !Words.INCIDENTAL.match(field.name())
                        && !Words.OUTCOME.match(field.name())
                        && !field.name().isEmpty())
            .filter(
                field ->
                    !rows.content(field).holdsLists()
                        && rows.sheet().filled(field, 1) > 0
                        && rows.content(field).changeRate() <= LARGEST_CHANGE_RATE)
            .toList();
    if (!rows.isGiven(Role.TRIAL)) {
      steady.stream()
          .filter(field -> rows.content(field).varies())
          .forEach(
              field ->
                  findings
                      .trialColumns()
                      .add((rows.names(Role.TRIAL) + "," + field.name()).replaceFirst("^,", "")));
    }
    if (facts.has(Facts.PARTICIPANTS) && !rows.isGiven(Role.PARTICIPANT)) {
      Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
      columns.put("", row -> file.participant());
      FileColumns.of(file).forEach((name, value) -> columns.put(name, row -> value));
      steady.forEach(field -> columns.put(field.name(), row -> CellText.fold(field.cell(row))));
      notePeople(rows, columns, findings.groups());
    }
  }

  /**
   * People whom a column tells apart are never joined, so beside one the others only divide
   * further.
   */
  private static void notePeople(
      Rows rows, Map<String, IntFunction<String>> columns, Map<String, Set<String>> groups) {
    Optional<Sheet.Field> named = rows.field(Role.PARTICIPANT);
    int step = 1 + rows.sheet().rows() / (20 * MOST_VALUES);
    columns.forEach(
        (name, cells) -> {
          Function<IntFunction<String>, Set<String>> values =
              of ->
                  IntStream.iterate(0, row -> row < rows.sheet().rows(), row -> row + step)
                      .mapToObj(of)
                      .filter(value -> !CellText.isMissing(value))
                      .distinct()
                      .limit(MOST_VALUES)
                      .collect(Collectors.toSet());
          if (named.isEmpty() || !rows.content(named.get()).varies()) {
            groups.put(name, values.apply(cells));
          }
          if (named.isPresent() && !name.isEmpty()) {
            groups.put(
                name + "," + named.get().name(),
                values.apply(
                    row ->
                        named.get().cell(row).isEmpty()
                            ? ""
                            : cells.apply(row) + "/" + named.get().cell(row)));
          }
        });
  }

  /** A level keeps its colour in the figures of an experiment that filters others out. */
  private static void noteLevels(ParsedTable.Outcome outcome, FileFindings findings) {
    Rows rows = outcome.rows();
    Sheet whole = outcome.table().whole();
    if (rows.options().where().isEmpty() && rows.options().drop().isEmpty()) {
      return;
    }
    Map<String, String> columns = new HashMap<>();
    rows.options().by().forEach(name -> columns.put(name, name));
    rows.field(Role.CONDITION)
        .ifPresent(
            field ->
                columns.put(
                    outcome.trials().get(0).labels().containsKey(field.name())
                        ? field.name()
                        : ReportedTrial.CONDITION,
                    field.name()));
    rows.field(Role.RATE).ifPresent(field -> columns.put(ReportedTrial.RATE, field.name()));
    columns.forEach(
        (factor, name) ->
            whole
                .find(name)
                .ifPresent(
                    field ->
                        findings
                            .levels()
                            .put(
                                factor,
                                IntStream.range(0, whole.rows())
                                    .mapToObj(field::cell)
                                    .distinct()
                                    .limit(MOST_LEVELS)
                                    .map(TrialKeys::asLevel)
                                    .filter(level -> !level.isEmpty())
                                    .collect(Collectors.toSet()))));
  }
}
