package org.rivalry.importers.internal.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * The parts that one table was joined from, such as the runs of an online study.
 *
 * @param noun what a part is called, which also names the column that tells them apart
 * @param nameOfRow the name of each row's part
 */
public record TableParts(String noun, int count, IntFunction<String> nameOfRow) {
  /**
   * The table with a participant in every row. One that a part names only once, as in a form, holds
   * for the whole part; if no column names any, each part is one.
   *
   * @param owner whose the file is, by its name
   */
  public Sheet withParticipants(Sheet sheet, String owner, DataOptions options, ImportLog log) {
    List<Sheet.Field> fields = new ArrayList<>();
    boolean named = options.columns().containsKey(Role.PARTICIPANT) && !options.strict();
    for (Sheet.Field field : sheet.fields()) {
      boolean ofParticipants =
          field.name().equalsIgnoreCase(options.columns().get(Role.PARTICIPANT))
              || ColumnNames.of(Role.PARTICIPANT).include(field.name())
                  && sheet.filled(field, 1) > 0;
      fields.add(ofParticipants ? filled(field, sheet.rows(), owner) : field);
      named |= ofParticipants;
    }
    if (count > 1 && sheet.find(noun).isEmpty()) {
      fields.add(new Sheet.Field(noun, nameOfRow));
    }
    if (count > 1 && !named) {
      fields.removeIf(field -> field.name().equalsIgnoreCase("participant"));
      fields.add(new Sheet.Field("participant", row -> owner + "-" + nameOfRow.apply(row)));
      log.warn(
          Message.format(
              "No column plainly names the participant, so each of its %s %ss is taken for one. Name the column with %s, or join them by %s.",
              count, noun, Flags.column(Role.PARTICIPANT), Flags.column(Role.PARTICIPANT, "")));
    }
    return sheet.with(fields);
  }

  private Sheet.Field filled(Sheet.Field field, int rows, String owner) {
    Map<String, String> ofPart = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      if (!field.cell(row).isEmpty()) {
        ofPart.merge(nameOfRow.apply(row), field.cell(row), (a, b) -> a.equals(b) ? a : "");
      }
    }
    return new Sheet.Field(
        field.name(),
        row -> {
          String part = nameOfRow.apply(row);
          return field.cell(row).isEmpty()
              ? ofPart.getOrDefault(part, count > 1 ? owner + "-" + part : "")
              : field.cell(row);
        });
  }
}
