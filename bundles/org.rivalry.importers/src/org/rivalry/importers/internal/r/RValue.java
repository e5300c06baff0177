package org.rivalry.importers.internal.r;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;
import org.rivalry.importers.internal.DamagedFileException;
import org.rivalry.importers.internal.Limits;

/** An R object with its attributes, such as its class and its names. */
record RValue(Content content, Map<String, RValue> attributes) {
  /** NULL, and whatever is not data: a function, an environment, a pointer. */
  static final RValue NULL = new RValue(new Items(List.of()), Map.of());

  /** The elements of a vector. */
  sealed interface Content {
    int length();
  }

  /** NA is NaN. */
  record Numeric(int length, IntToDoubleFunction at, boolean logical) implements Content {}

  /** NA is empty. */
  record Text(int length, IntFunction<String> at) implements Content {}

  /** A list or a pairlist. */
  record Items(List<RValue> items) implements Content {
    @Override
    public int length() {
      return items.size();
    }
  }

  static RValue ofTexts(List<String> texts) {
    return new RValue(new Text(texts.size(), texts::get), Map.of());
  }

  int length() {
    return content.length();
  }

  RValue attribute(String name) {
    return attributes.getOrDefault(name, NULL);
  }

  boolean inherits(String className) {
    RValue classes = attribute("class");
    return classes.content instanceof Text
        && IntStream.range(0, classes.length()).mapToObj(classes::text).anyMatch(className::equals);
  }

  List<RValue> items() {
    return content instanceof Items list ? list.items() : List.of();
  }

  /** {@link #NULL} if there is no such item, as the next two have NaN and no text. */
  RValue item(int index) {
    return index < items().size() ? items().get(index) : NULL;
  }

  double number(int index) {
    return content instanceof Numeric numbers && index >= 0 && index < length()
        ? numbers.at().applyAsDouble(index)
        : Double.NaN;
  }

  String text(int index) {
    if (content instanceof Text texts) {
      return index >= 0 && index < length() ? texts.at().apply(index) : "";
    }
    double number = number(index);
    if (content instanceof Numeric numbers && numbers.logical() && !Double.isNaN(number)) {
      return number == 0 ? "FALSE" : "TRUE";
    }
    return Double.isInfinite(number) ? (number < 0 ? "-Inf" : "Inf") : Numbers.forFile(number);
  }

  boolean isDataFrame() {
    return inherits("data.frame");
  }

  boolean isMatrix() {
    return attribute("dim").length() == 2;
  }

  /** Whether it is so many numbers or texts. */
  boolean isVector(int length) {
    return !(content instanceof Items) && length() == length;
  }

  /** Of a matrix, a data frame or a list of columns. */
  int rows() {
    if (isMatrix()) {
      return Math.max(0, (int) attribute("dim").number(0));
    }
    RValue rowNames = attribute("row.names");
    if (rowNames.length() == 2 && rowNames.text(0).isEmpty()) {
      // R's short form of 1:n.
      return (int) Math.abs(rowNames.number(1));
    }
    return rowNames.length() > 0
        ? rowNames.length()
        : IntStream.range(0, items().size())
            .filter(i -> !name(i).startsWith("."))
            .map(i -> item(i).length())
            .max()
            .orElse(0);
  }

  List<String> columnNames() {
    if (!isMatrix()) {
      return IntStream.range(0, items().size()).mapToObj(this::name).toList();
    }
    RValue named = attribute("dimnames").item(1);
    return IntStream.range(0, (int) Math.min(attribute("dim").number(1), Limits.COLUMNS + 1))
        .mapToObj(i -> named.text(i).isEmpty() ? Integer.toString(i + 1) : named.text(i))
        .toList();
  }

  /** Throws if a table's columns are not as long as it says. */
  void checkShape() {
    int rows = rows();
    boolean whole =
        isMatrix()
            ? length() == (long) rows * columnNames().size()
            : !isDataFrame()
                || items().stream()
                    .filter(column -> !(column.content instanceof Items))
                    .allMatch(
                        column -> column.attribute("dim").length() > 1 || column.length() == rows);
    if (!whole) {
      throw new UncheckedIOException(
          new DamagedFileException("a column is not as long as its table"));
    }
  }

  /** An item's name, or else its number from 1. */
  String name(int index) {
    String name = attribute("names").text(index);
    return name.isEmpty() ? Integer.toString(index + 1) : name;
  }
}
