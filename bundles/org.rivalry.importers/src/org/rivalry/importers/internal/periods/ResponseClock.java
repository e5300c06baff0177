package org.rivalry.importers.internal.periods;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.Numbers;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.Role;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * Checks whether responses were read off the running clock of their trials' onsets.
 *
 * @param latencies from each onset to its response, under the name of the responses' column
 */
record ResponseClock(Sheet.Field onset, Sheet.Field latencies) {
  private static final int FEWEST_RESPONSES = 3;
  private static final int ROWS_LOOKED_AT = 1000;

  static Optional<ResponseClock> of(Rows rows, Sheet.Field response) {
    if (isGiven(rows)) {
      return Optional.of(difference(rows, rows.require(Role.TIME), response));
    }
    boolean ofPeriods =
        rows.fields(Role.DURATION).contains(response) && !rows.isGiven(Role.DURATION)
            || rows.fields(Role.END).contains(response)
                && rows.fields(Role.TRIAL).stream()
                    .noneMatch(name -> rows.content(name).numbersTheRows());
    if (ofPeriods) {
      return Optional.empty();
    }
    Stream<Sheet.Field> others =
        rows.unused().stream()
            .filter(
                field -> !rows.isGiven(Role.TIME) && field.name().matches("(?i).*(onset|start).*"));
    return Stream.concat(rows.fields(Role.TIME).stream(), others)
        .filter(onset -> !onset.equals(response))
        .flatMap(onset -> between(rows, onset, response).stream())
        .findFirst();
  }

  /** Whether the options name the onset and the end of the wait. */
  static boolean isGiven(Rows rows) {
    return Stream.of(Role.TIME, Role.END).allMatch(role -> rows.has(role) && rows.isGiven(role))
        && !(rows.has(Role.DURATION) && rows.isGiven(Role.DURATION));
  }

  void announce(ImportLog log) {
    log.guess(
        Message.of(
            "'%s' is counted from '%s', which is on the same clock."
                .formatted(latencies.name(), onset.name()),
            Flags.changeWith(Flags.column(Role.TIME))));
  }

  private static Optional<ResponseClock> between(
      Rows rows, Sheet.Field onset, Sheet.Field response) {
    double[] from = rows.numbersIfAny(onset);
    double[] to = rows.numbersIfAny(response);
    int[] answered =
        IntStream.range(0, from.length - 1)
            .filter(row -> to[row] > 0)
            .limit(ROWS_LOOKED_AT)
            .toArray();
    long within =
        IntStream.of(answered)
            .filter(row -> to[row] > from[row] && to[row] <= from[row + 1])
            .count();
    return within < Math.max(FEWEST_RESPONSES, 0.8 * answered.length)
        ? Optional.empty()
        : Optional.of(difference(rows, onset, response));
  }

  private static ResponseClock difference(Rows rows, Sheet.Field onset, Sheet.Field response) {
    double[] from = rows.numbersIfAny(onset);
    double[] to = rows.numbersIfAny(response);
    Sheet.Field latencies =
        new Sheet.Field(
            response.name(),
            row ->
                to[row] > from[row]
                    ? Numbers.forFile(Math.rint(1e6 * (to[row] - from[row])) / 1e6)
                    : "");
    return new ResponseClock(onset, latencies);
  }
}
