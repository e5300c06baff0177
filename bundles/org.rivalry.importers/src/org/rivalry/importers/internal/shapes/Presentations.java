package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Optional;
import org.rivalry.data.DataSet;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.ColumnNames;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.periods.Shape;
import org.rivalry.importers.internal.sheet.Sheet;

/** A row for each presentation or probe of an ambiguous stimulus, with the one answer to it. */
final class Presentations implements Layout<ParsedTable> {
  @Override
  public List<Reading> propose(ParsedTable table) {
    Rows rows = table.rows();
    boolean told = rows.areSaidToBe(DataSet.Kind.INTERMITTENT);
    if (!told
        && (rows.last() || table.responseTimes().filter(ResponseTimes::isResponseTime).isEmpty())) {
      return List.of();
    }
    Optional<StateColumn> named =
        StateColumn.ofResponses(rows).or(() -> StateColumn.named(rows).filter(column -> told));
    return named.map(List::of).orElseGet(() -> told ? StateColumn.among(rows) : List.of()).stream()
        .filter(column -> told || !column.alternates())
        .map(column -> reading(table, column))
        .toList();
  }

  private static Reading reading(ParsedTable table, StateColumn answers) {
    Rows rows = table.rows();
    Optional<Sheet.Field> clock =
        rows.field(Role.TIME)
            .filter(
                field ->
                    rows.isGiven(Role.TIME)
                        || rows.listed()
                        || !ColumnNames.LATENCY.include(field.name())
                        || rows.content(field).rises())
            .or(() -> rows.sheet().find("time_elapsed"))
            .or(
                () ->
                    MeasuredColumn.among(rows)
                        .filter(MeasuredColumn::rises)
                        .map(MeasuredColumn::field)
                        .findFirst())
            .filter(field -> rows.has(Role.TIME) || !rows.isGiven(Role.TIME));
    boolean untimed = clock.isEmpty() && !rows.isGiven(Setting.FRAME_RATE);
    String meaning =
        "A figure is shown again and again%s, and '%s' is the answer each time."
            .formatted(
                clock
                    .map(field -> ", at the times in '" + field.name() + "'")
                    .orElse(untimed ? ", say once a second" : ""),
                answers.field().name());
    // Told the paradigm, a third code is asked about and not passed over.
    return Reading.of(Shape.PRESENTATIONS, meaning)
        .with(
            rows.areSaidToBe(DataSet.Kind.INTERMITTENT)
                ? List.of(Flags.column(Role.STATE, answers.field().name()))
                : answers.asTwoAnswers())
        .with(Flags.column(Role.TIME, clock.map(Sheet.Field::name).orElse("")))
        .with(untimed ? List.of(Flags.of(Setting.FRAME_RATE, "1")) : List.of())
        .openIf(true, "the rows may be presentations, with one answer each");
  }
}
