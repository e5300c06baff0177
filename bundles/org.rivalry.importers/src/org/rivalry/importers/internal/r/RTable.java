package org.rivalry.importers.internal.r;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table in an R file.
 *
 * @param frames one data frame, or those of a list that all have the same columns
 * @param frameNames their names in that list
 */
record RTable(String name, List<RValue> frames, List<String> frameNames) {
  /** The tables in a value and in its lists, named as R would reach them. */
  static List<RTable> allIn(String name, RValue value) {
    if (value.isDataFrame() || isNamedMatrix(value)) {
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
    return frames.stream().mapToLong(RValue::rows).sum();
  }

  /** Those of nested data frames too. */
  Stream<String> columnNames() {
    RValue frame = frames.get(0);
    return Stream.concat(Stream.of(frame), frame.items().stream().map(column -> column.item(0)))
        .flatMap(each -> each.columnNames().stream());
  }

  private static boolean areAlike(List<RValue> items) {
    return items.size() > 1
        && items.stream()
            .allMatch(
                item ->
                    item.isDataFrame() && item.columnNames().equals(items.get(0).columnNames()));
  }

  /** Named vectors of one length, perhaps beside single values. */
  private static boolean areColumns(RValue list) {
    int rows = list.rows();
    return list.attribute("names").length() > 0
        && rows > 1
        && list.items().stream().filter(item -> item.isVector(rows)).count()
            >= Math.min(2, list.length());
  }

  private static boolean isNamedMatrix(RValue value) {
    return value.isMatrix()
        && value.attribute("dimnames").item(1).length() > 0
        && value.isVector(value.length());
  }
}
