package org.rivalry.importers.internal.shapes;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.codes.CodeWords;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.Words;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * A log in which the column that was taken for the state says only what kind of event a row is.
 *
 * @param kind the code of the rows that are reports
 * @param column the one that tells those apart
 */
record EventValues(String kind, StateColumn column) {

  static Optional<EventValues> of(Rows rows) {
    if (rows.isGiven(Role.STATE)) {
      return Optional.empty();
    }
    return StateColumn.named(rows).stream()
        .flatMap(named -> named.tally().keySet().stream())
        .filter(kind -> Words.REPORT.match(kind) && CodeWords.given(rows.options(), kind).isEmpty())
        .flatMap(kind -> valuesOf(rows, kind).map(column -> new EventValues(kind, column)))
        .findFirst();
  }

  private static Stream<StateColumn> valuesOf(Rows rows, String kind) {
    Sheet.Field kinds = rows.require(Role.STATE);
    int[] reports =
        IntStream.range(0, rows.sheet().rows())
            .filter(row -> kinds.cell(row).equalsIgnoreCase(kind))
            .limit(RowTiming.STEPS_LOOKED_AT)
            .toArray();
    return StateColumn.among(rows.in(rows.sheet().select(reports), rows.listed())).stream()
        .filter(column -> column.changeRate() >= 0.4);
  }
}
