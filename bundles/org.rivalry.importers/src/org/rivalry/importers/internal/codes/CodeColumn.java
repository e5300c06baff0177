package org.rivalry.importers.internal.codes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * The state column, with each row's code as its place in a short list.
 *
 * @param codes folded, in the order in which they first come
 * @param counts how many rows have each
 */
public record CodeColumn(List<String> codes, int[] counts, int[] ofRow) {
  private static final int MOST_CODES = 40;

  /** With no state column, every row has the same code. */
  public static CodeColumn of(Rows rows) {
    Sheet.Field field = rows.field(Role.STATE).orElse(new Sheet.Field("", row -> "report"));
    List<String> codes = new ArrayList<>();
    Map<String, Integer> places = new HashMap<>();
    Function<String, Integer> place =
        cell -> {
          String code = CodeWords.code(cell);
          if (!codes.contains(code)) {
            codes.add(code);
          }
          return codes.indexOf(code);
        };
    int[] counts = new int[MOST_CODES];
    int[] ofRow = new int[rows.sheet().rows()];
    for (int row = 0; row < ofRow.length; row++) {
      ofRow[row] = places.computeIfAbsent(field.cell(row), place);
      if (codes.size() > MOST_CODES) {
        throw new BadInputException(
            "column '" + field.name() + "'",
            "It has more than " + MOST_CODES + " values, so they are not states.",
            Message.format(
                "Name another with %s, or choose rows with %s.",
                Flags.column(Role.STATE), Flags.WHERE.placeholder("COLUMN=VALUE")));
      }
      counts[ofRow[row]]++;
    }
    return new CodeColumn(codes, counts, ofRow);
  }

  int count(String code) {
    return counts[codes.indexOf(code)];
  }
}
