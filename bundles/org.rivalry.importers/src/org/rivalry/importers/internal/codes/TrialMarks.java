package org.rivalry.importers.internal.codes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;

/** Finds the codes that mark a trial's start or end by where they stand, whatever their words. */
final class TrialMarks {
  private static final int FEWEST_ROWS_A_TRIAL = 4;
  private static final int FEWEST_ROWS_ALONE = 7;
  private static final double MOST = 0.6;

  private final Rows rows;
  private final CodeColumn column;
  private final double[] times;
  private final double[] durations;
  private final int[] seen;
  private final int[] first;
  private final int[] last;
  private final int[] lasting;
  private final int[] spanning;
  private int trials;
  private int events;

  private TrialMarks(Rows rows, TrialKeys keys, CodeColumn column) {
    this.rows = rows;
    this.column = column;
    times = rows.numbers(Role.TIME);
    durations = rows.numbers(Role.DURATION);
    int codes = column.codes().size();
    seen = new int[codes];
    first = new int[codes];
    last = new int[codes];
    lasting = new int[codes];
    spanning = new int[codes];
    count(keys);
  }

  /** Start or end for each such code that nothing else explains. */
  static Map<String, String> of(Rows rows, TrialKeys keys, CodeColumn column) {
    Map<String, String> marks = new HashMap<>();
    List<String> unknown =
        column.codes().stream()
            .filter(code -> CodeWords.known(rows.options(), code).isEmpty())
            .toList();
    if (rows.has(Role.TIME)
        && !rows.isOurs()
        && !rows.options().strict()
        && !unknown.isEmpty()
        && column.codes().size() > 1) {
      TrialMarks found = new TrialMarks(rows, keys, column);
      unknown.forEach(
          code ->
              found.markOf(column.codes().indexOf(code)).ifPresent(mark -> marks.put(code, mark)));
    }
    return marks;
  }

  private void count(TrialKeys keys) {
    int[] codes = column.ofRow();
    int previous = -1;
    for (int row = 0; row < codes.length; row++) {
      if (Double.isNaN(times[row])) {
        continue;
      }
      if (previous < 0 || !keys.together(previous, row) || times[row] < times[previous]) {
        trials++;
        first[codes[row]]++;
      } else {
        last[codes[previous]]--;
      }
      last[codes[row]]++;
      seen[codes[row]]++;
      lasting[codes[row]] += durations[row] > 0 ? 1 : 0;
      spanning[codes[row]] += spansOthers(row) ? 1 : 0;
      events++;
      previous = row;
    }
  }

  private boolean spansOthers(int row) {
    return row + 2 < times.length
        && times[row + 2] > times[row]
        && times[row + 2] < times[row] + durations[row];
  }

  private Optional<String> markOf(int code) {
    if (seen[code] == 0 || seen[code] * FEWEST_ROWS_A_TRIAL > events) {
      return Optional.empty();
    }
    if (holdsTheOthers(code) || standsOnly(first, code)) {
      return Optional.of("start");
    }
    return lastsAmongImpulses(code) || standsOnly(last, code)
        ? Optional.of("end")
        : Optional.empty();
  }

  /** As the row of a stimulus does, which lasts while the reports come. */
  private boolean holdsTheOthers(int code) {
    return spanning[code] >= MOST * seen[code]
        && IntStream.of(spanning).sum() * FEWEST_ROWS_A_TRIAL <= events;
  }

  /** As a rest between two stimuli does. */
  private boolean lastsAmongImpulses(int code) {
    return lasting[code] == seen[code] && IntStream.of(lasting).sum() * 2 < events;
  }

  /** In one trial alone, a code could stand there by chance: it must be a word among moments. */
  private boolean standsOnly(int[] edge, int code) {
    boolean telling =
        seen[code] > 1
            || events >= FEWEST_ROWS_ALONE
                && !rows.last()
                && CodeWords.isWord(column.codes().get(code));
    return telling && edge[code] == seen[code] && seen[code] >= MOST * trials;
  }
}
