package org.rivalry.importers.internal.shapes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.columns.Flag;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * A column with no role whose numbers might be times or durations.
 *
 * @param rises whether they mostly rise, as times do
 */
record MeasuredColumn(Sheet.Field field, boolean rises) {
  /** Those with many values, which do not just count the rows. */
  static Stream<MeasuredColumn> among(Rows rows) {
    return rows.unused().stream()
        .filter(
            field ->
                rows.content(field).changeRate() > 0.8
                    && rows.content(field).tally().size() > Math.min(8, rows.sheet().rows() / 2))
        .flatMap(field -> of(field, rows.numbersIfAny(field)).stream());
  }

  /** The column that is named as the time, which may be that of a breakthrough. */
  static Optional<MeasuredColumn> ofTimes(Rows rows) {
    return rows.field(Role.TIME).flatMap(field -> of(field, rows.numbersIfAny(field)));
  }

  /** A reading of the states, with this column for their times. */
  Candidate complete(String meaning, List<Flag> flags) {
    return new Candidate(
            "%s, and '%s' %s.".formatted(meaning, field.name(), rises ? "when" : "for how long"),
            flags,
            false)
        .with(Flag.column(rises ? Role.TIME : Role.DURATION, field.name()));
  }

  private static Optional<MeasuredColumn> of(Sheet.Field field, double[] values) {
    long counted =
        IntStream.range(1, values.length).filter(row -> values[row] == values[row - 1] + 1).count();
    long rising =
        IntStream.range(1, values.length).filter(row -> values[row] > values[row - 1]).count();
    return 2 * counted < rising
        ? Optional.of(new MeasuredColumn(field, rising >= 0.75 * (values.length - 1)))
        : Optional.empty();
  }
}
