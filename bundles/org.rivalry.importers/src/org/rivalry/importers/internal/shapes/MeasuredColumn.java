package org.rivalry.importers.internal.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * A column with no role whose numbers might be times or durations.
 *
 * @param rises whether they mostly rise, as times do
 * @param whole whether none has decimals
 */
record MeasuredColumn(Sheet.Field field, boolean rises, boolean whole) {
  /** Those with many values that neither count nor shuffle the rows; those with decimals first. */
  static Stream<MeasuredColumn> among(Rows rows) {
    return rows.unused().stream()
        .filter(
            field ->
                rows.content(field).changeRate() > 0.8
                    && rows.content(field).tally().size() > Math.min(8, rows.sheet().rows() / 2))
        .flatMap(field -> of(rows, field).stream())
        .sorted(Comparator.comparing(MeasuredColumn::whole));
  }

  /** The column that is named as the time, which may be that of a breakthrough. */
  static Optional<MeasuredColumn> ofTimes(Rows rows) {
    return rows.field(Role.TIME).flatMap(field -> of(rows, field));
  }

  /** A rising column that is filled just where a short list of events is, beside other rows. */
  static Optional<MeasuredColumn> ownClock(Rows rows, Sheet.Field state) {
    int looked = Math.min(rows.sheet().rows(), RowTiming.STEPS_LOOKED_AT);
    Function<Sheet.Field, List<Integer>> filled =
        field ->
            IntStream.range(0, looked)
                .filter(row -> !CellText.isMissing(field.cell(row)))
                .boxed()
                .toList();
    List<Integer> events = filled.apply(state);
    boolean apart =
        events.size() * 2 < looked
            && rows.field(Role.TIME)
                .filter(time -> filled.apply(time).size() > 2 * events.size())
                .isPresent()
            && !events.isEmpty()
            && events.get(events.size() - 1) < 2 * events.size();
    return apart
        ? among(rows)
            .filter(column -> column.rises() && filled.apply(column.field()).equals(events))
            .findFirst()
        : Optional.empty();
  }

  /** The step that takes it for the times of the states, or for their durations. */
  Reading reading() {
    return Reading.of(
        "'%s' says %s.".formatted(field.name(), rises ? "when" : "for how long"),
        Flags.column(rises ? Role.TIME : Role.DURATION, field.name()));
  }

  private static Optional<MeasuredColumn> of(Rows rows, Sheet.Field field) {
    double[] values =
        DoubleStream.of(rows.numbersIfAny(field))
            .filter(Double::isFinite)
            .limit(RowTiming.STEPS_LOOKED_AT)
            .toArray();
    long counted =
        IntStream.range(1, values.length).filter(row -> values[row] == values[row - 1] + 1).count();
    long rising =
        IntStream.range(1, values.length).filter(row -> values[row] > values[row - 1]).count();
    boolean whole = DoubleStream.of(values).allMatch(value -> value == Math.rint(value));
    double[] distinct = DoubleStream.of(values).distinct().sorted().toArray();
    boolean numbering =
        whole
            && distinct.length > 0
            && distinct[0] <= 1
            && distinct[distinct.length - 1] - distinct[0] == distinct.length - 1;
    return 2 * counted < rising && !numbering
        ? Optional.of(new MeasuredColumn(field, rising >= 0.75 * (values.length - 1), whole))
        : Optional.empty();
  }
}
