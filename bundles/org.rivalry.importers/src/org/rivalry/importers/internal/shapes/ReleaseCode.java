package org.rivalry.importers.internal.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rivalry.data.States;
import org.rivalry.importers.internal.codes.CodeColumn;
import org.rivalry.importers.internal.codes.CodeWords;
import org.rivalry.importers.internal.periods.CodedRows;

/** Looks for one code that stands for the release of any key: it follows every other. */
final class ReleaseCode {
  private static final int FEWEST_PRESSES = 3;
  private static final double NEARLY_ALL = 0.85;

  private static final double RARE = 0.05;

  private ReleaseCode() {}

  /**
   * The codes that follow every other, and are not known as a clear percept; the likeliest first.
   */
  static List<String> candidates(CodedRows table, CodeColumn column) {
    int size = column.codes().size();
    int[] left = new int[size];
    int[] reached = new int[size];
    int[] codes = column.ofRow();
    int changes = 0;
    for (int row = 1; row < codes.length; row++) {
      if (codes[row] != codes[row - 1]
          && table.keys().continues(row)
          && table.codes().at(row).isReport()
          && table.codes().at(row - 1).isReport()) {
        left[codes[row - 1]]++;
        reached[codes[row]]++;
        changes++;
      }
    }
    int all = changes;
    return IntStream.range(0, size)
        .filter(code -> reached[code] >= Math.max(FEWEST_PRESSES, NEARLY_ALL * (all - left[code])))
        // Beside one common code and a rare one, any code follows nearly every other.
        .filter(
            code ->
                CodeWords.isWord(column.codes().get(code))
                    || pressed(left, code, 1) < 2
                    || pressed(left, code, Math.max(2, RARE * reached[code])) >= 2)
        .mapToObj(column.codes()::get)
        .filter(
            code ->
                CodeWords.known(table.rows().options(), code)
                    .orElse(States.MIXED)
                    .equalsIgnoreCase(States.MIXED))
        // Of two words that take turns, both are percepts.
        .filter(
            code ->
                table.codes().states().size() > 2
                    || !CodeWords.isWord(code)
                    || CodeWords.saysNoKey(code))
        .sorted(Comparator.comparing(code -> !CodeWords.saysNoKey(code)))
        .toList();
  }

  /** How many other codes were left at least so often. */
  private static long pressed(int[] left, int release, double fewest) {
    return IntStream.range(0, left.length)
        .filter(code -> code != release && left[code] >= fewest)
        .count();
  }
}
