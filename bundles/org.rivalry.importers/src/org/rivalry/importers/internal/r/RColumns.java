package org.rivalry.importers.internal.r;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Role;
import org.rivalry.importers.ImportLog;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.Header;
import org.rivalry.importers.internal.sheet.ListCell;
import org.rivalry.importers.internal.sheet.Sheet;

/** Turns data frames into sheets. Nested data frames become rows, as by tidyr's unnest. */
final class RColumns {
  private static final Sheet.Origin ORIGIN = new Sheet.Origin("row", "", false);

  private final DataOptions options;
  private final ImportLog log;
  private final Set<String> unread = new LinkedHashSet<>();

  RColumns(DataOptions options, ImportLog log) {
    this.options = options;
    this.log = log;
  }

  /** The columns met so far that hold neither numbers nor text. */
  List<String> unread() {
    return List.copyOf(unread);
  }

  Sheet sheet(RValue frame) {
    log.stopIfCancelled();
    Limits.checkTable(frame.rows(), frame.columnNames().size());
    Sheet outer = new Sheet(fields(frame), frame.rows(), row -> row + 1, ORIGIN);
    // Of several nested columns, the others hold summaries such as a model's coefficients.
    return IntStream.range(0, frame.items().size())
        .filter(i -> isNested(frame.item(i), outer.rows()))
        .boxed()
        .max(
            Comparator.comparing((Integer i) -> isAskedFor(frame.name(i)))
                .thenComparing(i -> frame.item(i).items().stream().mapToLong(RValue::rows).sum()))
        .map(i -> unnest(outer, frame.name(i), frame.item(i).items()))
        .orElse(outer);
  }

  /** One below the other. A column that a part lacks is empty there. */
  static Sheet bindRows(List<Sheet> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    int[] partOf = partOfEachRow(parts);
    int[] within = parts.stream().flatMapToInt(part -> IntStream.range(0, part.rows())).toArray();
    Map<String, Map<Integer, Sheet.Field>> columns = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Sheet.Field field : parts.get(i).fields()) {
        columns.computeIfAbsent(field.name(), first -> new LinkedHashMap<>()).putIfAbsent(i, field);
      }
    }
    Limits.checkTable(0, columns.size());
    Sheet.Field none = new Sheet.Field("", row -> "");
    List<Sheet.Field> fields = new ArrayList<>();
    for (Map<Integer, Sheet.Field> pieces : columns.values()) {
      Sheet.Field first = pieces.values().iterator().next();
      fields.add(first.withCells(row -> pieces.getOrDefault(partOf[row], none).cell(within[row])));
    }
    return new Sheet(fields, partOf.length, row -> row + 1, ORIGIN);
  }

  static int[] partOfEachRow(List<Sheet> parts) {
    Limits.checkTable(parts.stream().mapToLong(Sheet::rows).sum(), 0);
    return IntStream.range(0, parts.size())
        .flatMap(i -> IntStream.generate(() -> i).limit(parts.get(i).rows()))
        .toArray();
  }

  private Sheet unnest(Sheet outer, String column, List<RValue> frames) {
    List<Sheet> parts = frames.stream().map(this::sheet).toList();
    for (int row :
        IntStream.range(0, parts.size()).filter(i -> parts.get(i).rows() == 0).toArray()) {
      log.found(1);
      log.leaveOut("with no reports", () -> outer.place(row));
    }
    unread.remove(column);
    int[] parents = partOfEachRow(parts);
    Sheet repeated = outer.select(parents);
    List<Sheet.Field> fields = new ArrayList<>(repeated.fields());
    for (Sheet.Field inner : bindRows(parts).fields()) {
      String full = column + ":" + inner.name();
      boolean inFull = isAskedFor(full) || outer.names().contains(inner.name());
      fields.add(new Sheet.Field(inFull ? full : inner.name(), inner.cells(), inner.codebook()));
    }
    Sheet flat = repeated.with(fields);
    if (!separatesRows(flat, parents)) {
      // No trial runs on from one nested table into the next.
      Stream.of("trial", "block", "run")
          .filter(name -> flat.names().stream().noneMatch(name::equalsIgnoreCase))
          .findFirst()
          .ifPresent(name -> fields.add(new Sheet.Field(name, row -> "" + (parents[row] + 1))));
    }
    return repeated.with(fields);
  }

  /** Whether a participant, a block or a trial changes wherever a nested table begins. */
  private static boolean separatesRows(Sheet flat, int[] parents) {
    List<Sheet.Field> keys = flat.fields().stream().filter(RColumns::groupsRows).toList();
    return IntStream.range(1, parents.length)
        .filter(row -> parents[row] != parents[row - 1])
        .allMatch(row -> keys.stream().anyMatch(key -> !key.cell(row).equals(key.cell(row - 1))));
  }

  private static boolean groupsRows(Sheet.Field field) {
    return Stream.of(
            Header.namesOf(Role.PARTICIPANT), Header.GROUPS_OF_TRIALS, Header.namesOf(Role.TRIAL))
        .anyMatch(names -> names.contains(Header.of(field.name()).stem()));
  }

  /** Whether an option names this column, or one inside it as in data:duration. */
  private boolean isAskedFor(String name) {
    return options.columns().values().stream()
        .flatMap(names -> Stream.of(names.split(",")))
        .anyMatch(given -> (CellText.fold(given) + ":").startsWith(CellText.fold(name) + ":"));
  }

  private static boolean isNested(RValue column, int rows) {
    return column.items().size() == rows
        && column.items().stream().anyMatch(RValue::isDataFrame)
        && column.items().stream().allMatch(item -> item.isDataFrame() || item.length() == 0);
  }

  private List<Sheet.Field> fields(RValue frame) {
    frame.checkShape();
    int rows = frame.rows();
    List<String> names = frame.columnNames();
    List<Sheet.Field> fields = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = CellText.trim(names.get(i));
      if (frame.isMatrix()) {
        IntFunction<String> cells = RCells.of(frame);
        int start = i * rows;
        fields.add(new Sheet.Field(name, row -> cells.apply(start + row)));
      } else {
        fields.addAll(column(name, frame.item(i), rows));
      }
      Limits.checkTable(rows, fields.size());
    }
    return fields;
  }

  private List<Sheet.Field> column(String name, RValue column, int rows) {
    if (column.isVector(rows) || column.isVector(1)) {
      IntFunction<String> cells = RCells.of(column);
      return List.of(
          new Sheet.Field(
              name, column.length() == 1 ? row -> cells.apply(0) : cells, RCells.codebook(column)));
    }
    if ((column.isDataFrame() || column.isMatrix() && column.length() > 0)
        && column.rows() == rows) {
      return fields(column).stream()
          .map(inner -> new Sheet.Field(name + "." + inner.name(), inner.cells(), inner.codebook()))
          .toList();
    }
    if (rows > 0
        && column.items().size() == rows
        && !column.inherits("POSIXlt")
        && !isNested(column, rows)) {
      return List.of(
          new Sheet.Field(name, row -> list(column.item(row)), RCells.codebook(column.item(0))));
    }
    unread.add(name);
    return List.of();
  }

  /** A row's vector is a list in its cell. */
  private static String list(RValue vector) {
    Limits.checkTable(vector.length(), 1);
    IntFunction<String> cells =
        vector.content() instanceof RValue.Items ? i -> list(vector.item(i)) : RCells.of(vector);
    if (vector.length() <= 1) {
      return vector.length() == 0 ? "" : cells.apply(0);
    }
    return ListCell.of(IntStream.range(0, vector.length()).mapToObj(cells).toList());
  }
}
