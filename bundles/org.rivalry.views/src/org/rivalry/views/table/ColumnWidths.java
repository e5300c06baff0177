package org.rivalry.views.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Shares a table's width among its columns. Headings wrap first, then cells of text; a number is
 * never cut.
 */
final class ColumnWidths {
  /**
   * What a column needs, in pixels.
   *
   * @param whole with nothing wrapped
   * @param cells with its heading wrapped
   * @param least with its text wrapped too
   */
  record Need(int whole, int cells, int least) {}

  private ColumnWidths() {}

  /** They add up to more than the room only if the least widths do. */
  static int[] of(List<Need> needs, int room) {
    return needs.stream().mapToInt(Need::cells).sum() <= room
        ? between(needs, Need::cells, Need::whole, room)
        : between(needs, Need::least, Need::cells, room);
  }

  /** Breaks a text at its spaces into lines that fit a width. */
  static String wrapped(String text, int width, ToIntFunction<String> extent) {
    if (extent.applyAsInt(text) <= width) {
      return text;
    }
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ")) {
      int last = lines.size() - 1;
      if (last >= 0 && extent.applyAsInt(lines.get(last) + " " + word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return String.join("\n", lines);
  }

  private static int[] between(
      List<Need> needs, ToIntFunction<Need> low, ToIntFunction<Need> high, int room) {
    int lowest = needs.stream().mapToInt(low).sum();
    int range = needs.stream().mapToInt(high).sum() - lowest;
    double share = Math.max(0, Math.min(1, (room - lowest) / (double) Math.max(1, range)));
    return needs.stream()
        .mapToInt(
            each ->
                low.applyAsInt(each)
                    + (int) (share * (high.applyAsInt(each) - low.applyAsInt(each))))
        .toArray();
  }
}
