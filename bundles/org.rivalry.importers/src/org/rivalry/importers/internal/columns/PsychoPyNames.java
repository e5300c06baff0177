package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.ListCell;
import org.rivalry.importers.internal.sheet.Sheet;

/** PsychoPy names columns after components: those of the busiest keyboard lose that prefix. */
final class PsychoPyNames {
  private static final Pattern PSYCHOPY = Pattern.compile("(?i)(.+)\\.(keys|rt|duration|thisN)");

  private PsychoPyNames() {}

  /**
   * What each column's name says.
   *
   * @param given the columns that options name, which choose the keyboard
   */
  static List<Header> headers(Sheet sheet, Stream<Integer> given) {
    String keyboard =
        given
            .map(i -> PSYCHOPY.matcher(sheet.fields().get(i).name()))
            .filter(name -> name.matches() && !name.group(2).equalsIgnoreCase("thisN"))
            .map(name -> name.group(1))
            .findFirst()
            .orElseGet(() -> busiestKeyboard(sheet));
    List<Header> found = new ArrayList<>();
    for (String name : sheet.names()) {
      Matcher parts = PSYCHOPY.matcher(name);
      boolean own = parts.matches() && parts.group(1).equals(keyboard);
      found.add(Header.of(own ? parts.group(2) : Lists.itemName(name)));
    }
    return found;
  }

  /** Empty if two have as many responses. */
  private static String busiestKeyboard(Sheet sheet) {
    TreeMap<Long, String> byResponses = new TreeMap<>();
    for (Sheet.Field field : sheet.fields()) {
      if (field.name().matches("(?is).+\\.rt")) {
        long responses =
            IntStream.range(0, sheet.rows())
                .mapToLong(row -> ListCell.items(field.cell(row)).size())
                .sum();
        byResponses.merge(
            responses, field.name().replaceFirst("(?i)\\.rt$", ""), (one, other) -> "");
      }
    }
    return byResponses.isEmpty() ? "" : byResponses.lastEntry().getValue();
  }
}
