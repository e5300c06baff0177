package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.sheet.CellStore;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.ListCell;
import org.rivalry.importers.internal.sheet.NumberReader;
import org.rivalry.importers.internal.sheet.Sheet;

/** Gives each item of a row's lists a row of its own. */
final class Spreading {
  private final Rows rows;
  private final Map<Role, Sheet.Field> lists;
  private final Role leader;
  private final Map<Role, CellStore> spread = new EnumMap<>(Role.class);

  private final IntStream.Builder parents = IntStream.builder();
  private int longest;
  private int total;

  /**
   * @param leader the role whose items say how many reports a row has
   */
  Spreading(Rows rows, Map<Role, Sheet.Field> lists, Role leader) {
    this.rows = rows;
    this.lists = lists;
    this.leader = leader;
  }

  Rows perform() {
    for (int row = 0; row < rows.sheet().rows(); row++) {
      rows.log().stopIfCancelled();
      add(row);
    }
    Sheet repeated = rows.sheet().select(parents.build().toArray());
    List<Sheet.Field> fields = new ArrayList<>(repeated.fields());
    spread.forEach(
        (role, cells) -> {
          int index = rows.sheet().fields().indexOf(rows.require(role));
          fields.set(index, fields.get(index).withCells(cells::get));
        });
    return rows.in(repeated.with(fields), longest > 1);
  }

  private void add(int row) {
    List<String> leading = withoutPadding(ListCell.items(rows.require(leader).cell(row)));
    if (leading.isEmpty()) {
      rows.leaveOut("with no reports", row);
      return;
    }
    lists.forEach(
        (role, field) ->
            matched(role, field, row, leading)
                .forEach(spread.computeIfAbsent(role, first -> new CellStore())::add));
    for (int i = 0; i < leading.size(); i++) {
      parents.add(row);
    }
    rows.log().found(leading.size() - 1);
    longest = Math.max(longest, leading.size());
    total += leading.size();
    Limits.checkTable(total, 1);
  }

  /** As many of a role's items as the row has reports. */
  private List<String> matched(Role role, Sheet.Field field, int row, List<String> leading) {
    List<String> all = ListCell.items(field.cell(row));
    List<String> items = new ArrayList<>(all.subList(0, Math.min(all.size(), leading.size())));
    int given = role == Role.END ? withoutPadding(all).size() : filled(all, leading.size());
    if (role == Role.END && leader == Role.TIME) {
      return releases(leading, all.subList(0, given), row);
    }
    if (role == Role.STATE && all.size() == 1 && !ListCell.isList(field.cell(row))) {
      return Collections.nCopies(leading.size(), field.cell(row));
    }
    boolean mayLackLast = role == Role.DURATION && items.size() == leading.size() - 1;
    if (given > leading.size() || items.size() < leading.size() && given > 0 && !mayLackLast) {
      throw new BadInputException(
          rows.sheet().place(row, field),
          "It has %s items, but '%s' has %s."
              .formatted(given, rows.require(leader).name(), leading.size()),
          Message.format(
              "Make the lists equally long, or choose another with %s.", Flags.column(role)));
    }
    items.addAll(Collections.nCopies(leading.size() - items.size(), ""));
    return items;
  }

  /** Pairs by position where that fits, and otherwise each press with the next release. */
  private List<String> releases(List<String> presses, List<String> releases, int row) {
    boolean aligned =
        presses.size() == releases.size()
            && IntStream.range(0, presses.size())
                .noneMatch(i -> number(releases.get(i)) < number(presses.get(i)));
    if (aligned) {
      return releases;
    }
    rows.log()
        .guess("Presses and releases do not pair up, so each press ends at the next release.");
    List<String> paired = new ArrayList<>();
    int next = 0;
    for (String press : presses) {
      while (next < releases.size() && number(releases.get(next)) <= number(press)) {
        next++;
      }
      paired.add(next < releases.size() ? releases.get(next++) : "");
    }
    long strays = releases.size() - paired.stream().filter(release -> !release.isEmpty()).count();
    for (int i = 0; i < strays; i++) {
      rows.log().found(1);
      rows.leaveOut("with the release of a key that is not down", row);
    }
    return paired;
  }

  private static double number(String item) {
    return NumberReader.plain(item.replace(',', '.'));
  }

  /** The count of items, without the padding past the last report. */
  private static int filled(List<String> items, int reports) {
    return Math.max(withoutPadding(items).size(), Math.min(items.size(), reports));
  }

  /** Trials with fewer reports are padded with nothing, NaN or, in MATLAB, zeros. */
  private static List<String> withoutPadding(List<String> items) {
    int end = items.size();
    while (end > 0 && (CellText.isMissing(items.get(end - 1)) || number(items.get(end - 1)) == 0)) {
      end--;
    }
    return items.subList(0, end);
  }
}
