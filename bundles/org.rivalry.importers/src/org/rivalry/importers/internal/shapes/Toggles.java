package org.rivalry.importers.internal.shapes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rivalry.data.source.Role;
import org.rivalry.importers.SourceFile;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Sheet;

/** Reports that say only that the percept changed, as one key pressed at each change does. */
final class Toggles {
  private static final int MOST_CODES = 8;

  private static final Set<StateCodes.Kind> MARKS =
      Set.of(StateCodes.Kind.START, StateCodes.Kind.END, StateCodes.Kind.IGNORED);

  private Toggles() {}

  /** The same rows, unless they are such reports: then each has odd or even as its code. */
  static Rows numbered(Rows rows, SourceFile file) {
    Optional<Sheet.Field> codes = rows.field(Role.STATE);
    boolean told = CodeNames.given(rows.options(), "odd").isPresent();
    boolean applies =
        codes.isPresent()
            ? isOneKey(rows, codes.get())
            : told && (rows.has(Role.TIME) || rows.has(Role.DURATION));
    if (!applies) {
      return rows;
    }
    rows.log()
        .guess(
            "No code tells the reports apart, so they are taken to alternate within each trial.");
    TrialKeys keys = new TrialKeys(rows, file, false);
    double[] times = rows.numbers(Role.TIME);
    Map<String, StateCodes.Kind> kinds = new HashMap<>();
    String[] positions = new String[times.length];
    int count = 0;
    for (int row = 0; row < times.length; row++) {
      String cell = codes.isPresent() ? codes.get().cell(row) : "report";
      StateCodes.Kind kind = kinds.computeIfAbsent(cell, first -> kindOf(rows, first));
      boolean begins = row > 0 && (!keys.sameName(row - 1, row) || times[row] < times[row - 1]);
      count = begins || kind == StateCodes.Kind.START || kind == StateCodes.Kind.END ? 0 : count;
      count += kind == StateCodes.Kind.STATE ? 1 : 0;
      positions[row] = kind == StateCodes.Kind.STATE ? Lists.position(count - 1) : cell;
    }
    Sheet.Field position = new Sheet.Field(Lists.POSITION, row -> positions[row]);
    Sheet sheet =
        rows.sheet()
            .with(Stream.concat(rows.sheet().fields().stream(), Stream.of(position)).toList());
    return new Rows(sheet, rows.roles(), rows.listed(), rows.options(), rows.log())
        .with(Role.STATE, position);
  }

  /** Whether all reports have one code, which names no state, and are moments. */
  private static boolean isOneKey(Rows rows, Sheet.Field field) {
    if (!rows.has(Role.TIME)
        || Stream.of(Role.DURATION, Role.END, Role.ACTION).anyMatch(rows::has)) {
      return false;
    }
    List<String> reports =
        rows.sheet().distinct(field, MOST_CODES).stream()
            .filter(code -> !MARKS.contains(kindOf(rows, code)))
            .toList();
    return reports.size() == 1
        && target(rows, reports.get(0)).isEmpty()
        && !field.name().equals(Lists.POSITION);
  }

  private static StateCodes.Kind kindOf(Rows rows, String cell) {
    return CellText.isMissing(cell)
        ? StateCodes.Kind.MISSING
        : target(rows, CodeNames.code(cell))
            .map(target -> StateCodes.Meaning.parse(target).kind())
            .orElse(StateCodes.Kind.STATE);
  }

  private static Optional<String> target(Rows rows, String code) {
    return CodeNames.given(rows.options(), code).or(() -> CodeNames.usual(code));
  }
}
