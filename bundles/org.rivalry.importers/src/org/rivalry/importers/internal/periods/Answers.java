package org.rivalry.importers.internal.periods;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Message;
import org.rivalry.data.ReportedTrial;
import org.rivalry.data.Verdict;
import org.rivalry.data.source.Role;
import org.rivalry.importers.internal.Flags;
import org.rivalry.importers.internal.columns.OwnTables;
import org.rivalry.importers.internal.columns.Rows;
import org.rivalry.importers.internal.columns.TrialKeys;
import org.rivalry.importers.internal.columns.Words;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/** Marks each trial's answer as right or wrong, where a column is named for that. */
public final class Answers {
  private Answers() {}

  public static List<ReportedTrial> apply(Rows rows, TrialKeys keys, List<ReportedTrial> trials) {
    Optional<Sheet.Field> column = rows.field(Role.CORRECT).or(() -> ofOwnTable(rows));
    if (column.isEmpty()) {
      return trials;
    }
    Map<String, ReportedTrial.Answer> known = new HashMap<>();
    List<ReportedTrial> marked = new ArrayList<>();
    for (ReportedTrial trial : trials) {
      int row = keys.firstRows().get(marked.size());
      ReportedTrial.Answer answer =
          known.computeIfAbsent(column.get().cell(row), cell -> answer(rows, column.get(), row));
      marked.add(trial.isTimeout() ? trial : trial.withAnswer(answer));
    }
    return marked;
  }

  /** The table that an analysis writes says which trials it left out for this. */
  private static Optional<Sheet.Field> ofOwnTable(Rows rows) {
    String wrong = Verdict.WRONG_ANSWER.id();
    return Optional.of(rows.sheet())
        .filter(OwnTables::isPeriods)
        .map(sheet -> sheet.field("excluded"))
        .filter(field -> rows.sheet().distinct(field, Verdict.values().length).contains(wrong))
        .map(
            field ->
                new Sheet.Field(
                    field.name(), row -> Boolean.toString(!field.cell(row).equals(wrong))));
  }

  private static ReportedTrial.Answer answer(Rows rows, Sheet.Field column, int row) {
    String cell = CellText.fold(column.cell(row));
    if (CellText.isTrue(cell) || Words.RIGHT_ANSWER.match(cell)) {
      return ReportedTrial.Answer.RIGHT;
    }
    if (CellText.isFlag(cell) || Words.WRONG_ANSWER.match(cell)) {
      return ReportedTrial.Answer.WRONG;
    }
    if (CellText.isMissing(cell)) {
      return ReportedTrial.Answer.NONE;
    }
    throw new BadInputException(
        rows.sheet().place(row, column),
        "'" + CellText.abridge(cell) + "' says neither right nor wrong.",
        Message.format(
            "Name a column of 1 and 0, or true and false, with %s, or leave such rows out with %s.",
            Flags.column(Role.CORRECT), Flags.DROP));
  }
}
