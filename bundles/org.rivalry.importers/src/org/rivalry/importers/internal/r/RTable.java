package org.rivalry.importers.internal.r;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.rivalry.importers.internal.DamagedFileException;
import org.rivalry.importers.internal.Limits;
import org.rivalry.importers.internal.columns.TableParts;
import org.rivalry.importers.internal.sheet.CellText;
import org.rivalry.importers.internal.sheet.ListCell;
import org.rivalry.importers.internal.sheet.Sheet;

/**
 * A table in an R file.
 *
 * @param frames one data frame, or those of a list that all have the same columns
 * @param frameNames their names in that list
 */
record RTable(String name, List<RValue> frames, List<String> frameNames) {
  /** The tables in a value and in its lists, named as R would reach them. */
  static List<RTable> allIn(String name, RValue value) {
    if (value.inherits("data.frame") || isNamedMatrix(value)) {
      return List.of(new RTable(name, List.of(value), List.of(name)));
    }
    // A fitted model keeps a copy of its data.
    if (value.attribute("class").length() > 0 && !value.inherits("list")) {
      return List.of();
    }
    List<RValue> items = value.items();
    List<String> names = IntStream.range(0, items.size()).mapToObj(value::name).toList();
    if (!name.isEmpty() && areAlike(items)) {
      return List.of(new RTable(name, items, names));
    }
    List<RTable> tables = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      tables.addAll(allIn(name.isEmpty() ? names.get(i) : name + "$" + names.get(i), items.get(i)));
    }
    if (tables.isEmpty() && areColumns(value)) {
      tables.add(new RTable(name.isEmpty() ? "workspace" : name, List.of(value), List.of(name)));
    }
    return tables;
  }

  long rows() {
    return frames.stream().mapToLong(RTable::rowsOf).sum();
  }

  List<String> columnNames() {
    return names(frames.get(0));
  }

  /**
   * @param unread gets the names of the columns that hold neither numbers nor text
   */
  Sheet sheet(Set<String> unread) {
    Limits.checkTable(rows(), columnNames().size());
    List<List<Sheet.Field>> parts = frames.stream().map(frame -> fields(frame, unread)).toList();
    int[] frameOf = frameOfEachRow();
    int[] starts = new int[frames.size()];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + rowsOf(frames.get(i - 1));
    }
    List<Sheet.Field> joined = new ArrayList<>();
    for (String column :
        parts.stream().flatMap(List::stream).map(Sheet.Field::name).distinct().toList()) {
      List<Sheet.Field> pieces = parts.stream().map(part -> piece(part, column)).toList();
      joined.add(
          new Sheet.Field(
              column, row -> pieces.get(frameOf[row]).cell(row - starts[frameOf[row]])));
    }
    return new Sheet(
        frames.size() == 1 ? parts.get(0) : joined,
        frameOf.length,
        row -> row + 1,
        new Sheet.Origin("row", "", false));
  }

  TableParts parts() {
    int[] frameOf = frameOfEachRow();
    return new TableParts("element", frames.size(), row -> frameNames.get(frameOf[row]));
  }

  private int[] frameOfEachRow() {
    return IntStream.range(0, frames.size())
        .flatMap(i -> IntStream.generate(() -> i).limit(rowsOf(frames.get(i))))
        .toArray();
  }

  private static Sheet.Field piece(List<Sheet.Field> part, String column) {
    return part.stream()
        .filter(field -> field.name().equals(column))
        .findFirst()
        .orElse(new Sheet.Field(column, row -> ""));
  }

  private static boolean areAlike(List<RValue> items) {
    return items.size() > 1
        && items.stream()
            .allMatch(
                item -> item.inherits("data.frame") && names(item).equals(names(items.get(0))));
  }

  /** Named vectors of one length, perhaps beside single values. */
  private static boolean areColumns(RValue list) {
    return list.attribute("names").length() > 0
        && rowsOf(list) > 1
        && list.items().stream().filter(item -> isVector(item, rowsOf(list))).count()
            >= Math.min(2, list.length());
  }

  private static boolean isVector(RValue value, int length) {
    return !(value.content() instanceof RValue.Items) && value.length() == length;
  }

  private static boolean isNamedMatrix(RValue value) {
    return value.attribute("dim").length() == 2
        && value.attribute("dimnames").item(1).length() > 0
        && !(value.content() instanceof RValue.Items);
  }

  private static int rowsOf(RValue frame) {
    if (frame.attribute("dim").length() == 2) {
      return Math.max(0, (int) frame.attribute("dim").number(0));
    }
    RValue rowNames = frame.attribute("row.names");
    if (rowNames.length() == 2 && rowNames.text(0).isEmpty()) {
      // R's short form of 1:n.
      return (int) Math.abs(rowNames.number(1));
    }
    return rowNames.length() > 0
        ? rowNames.length()
        : IntStream.range(0, frame.items().size())
            .filter(i -> !frame.name(i).startsWith("."))
            .map(i -> frame.item(i).length())
            .max()
            .orElse(0);
  }

  private static List<String> names(RValue frame) {
    if (frame.attribute("dim").length() == 2) {
      RValue named = frame.attribute("dimnames").item(1);
      int columns = Math.max(0, (int) frame.attribute("dim").number(1));
      return IntStream.range(0, Math.min(columns, Limits.COLUMNS + 1))
          .mapToObj(i -> named.text(i).isEmpty() ? Integer.toString(i + 1) : named.text(i))
          .toList();
    }
    return IntStream.range(0, frame.items().size()).mapToObj(frame::name).toList();
  }

  private static List<Sheet.Field> fields(RValue frame, Set<String> unread) {
    int rows = rowsOf(frame);
    List<String> names = names(frame);
    checkShape(frame, rows, names.size());
    List<Sheet.Field> fields = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = CellText.trim(names.get(i));
      if (frame.attribute("dim").length() == 2) {
        IntFunction<String> cells = RCells.of(frame);
        int start = i * rows;
        fields.add(new Sheet.Field(name, row -> cells.apply(start + row)));
      } else {
        fields.addAll(column(name, frame.item(i), rows, unread));
      }
      Limits.checkTable(rows, fields.size());
    }
    return fields;
  }

  private static void checkShape(RValue frame, int rows, int columns) {
    boolean whole =
        frame.attribute("dim").length() == 2
            ? frame.length() == (long) rows * columns
            : !frame.inherits("data.frame")
                || frame.items().stream()
                    .filter(
                        column ->
                            !(column.content() instanceof RValue.Items)
                                && column.attribute("dim").length() < 2)
                    .allMatch(column -> column.length() == rows);
    if (!whole) {
      throw new UncheckedIOException(
          new DamagedFileException("a column is not as long as its table"));
    }
  }

  private static List<Sheet.Field> column(
      String name, RValue column, int rows, Set<String> unread) {
    if (isVector(column, rows) || isVector(column, 1)) {
      IntFunction<String> cells = RCells.of(column);
      return List.of(new Sheet.Field(name, column.length() == 1 ? row -> cells.apply(0) : cells));
    }
    boolean wide =
        column.inherits("data.frame")
            || column.attribute("dim").length() == 2 && column.length() > 0;
    if (wide && rowsOf(column) == rows) {
      return fields(column, unread).stream()
          .map(inner -> new Sheet.Field(name + "." + inner.name(), inner.cells()))
          .toList();
    }
    if (column.items().size() == rows && !column.inherits("POSIXlt")) {
      return listColumn(name, column);
    }
    unread.add(name);
    return List.of();
  }

  /** A row's vector is a list in its cell, and so is each column of a row's nested data frame. */
  private static List<Sheet.Field> listColumn(String name, RValue column) {
    Set<String> members = new LinkedHashSet<>();
    column.items().stream()
        .filter(item -> item.inherits("data.frame"))
        .forEach(frame -> members.addAll(names(frame)));
    if (members.isEmpty()) {
      return List.of(new Sheet.Field(name, row -> list(column.item(row))));
    }
    return members.stream()
        .map(
            member ->
                new Sheet.Field(
                    name + ":" + member,
                    row -> member(column.item(row), member).map(RTable::list).orElse("")))
        .toList();
  }

  private static Optional<RValue> member(RValue frame, String name) {
    return Optional.of(names(frame).indexOf(name)).filter(i -> i >= 0).map(frame::item);
  }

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
