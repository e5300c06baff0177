package org.rivalry.importers.internal.mat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rivalry.common.Numbers;
import org.rivalry.importers.internal.sheet.CellText;

/** A MATLAB value, the same whichever version of the format held it. */
sealed interface MatValue {
  /** Nothing real is nested deeper; a damaged file may refer to itself. */
  int DEEPEST = 32;

  /** Its size and class, as MATLAB would list it. */
  String describe();

  /** All its values as text, column by column. */
  default Stream<String> cells() {
    if (this instanceof Numeric numbers) {
      return numbers.values().mapToObj(Numbers::forFile);
    }
    if (this instanceof Items array) {
      // An empty cell keeps its place.
      return array.items().stream()
          .flatMap(item -> item.cells().findAny().isPresent() ? item.cells() : Stream.of(""));
    }
    return this instanceof Text text ? text.rows().stream().map(CellText::trim) : Stream.empty();
  }

  /**
   * Numbers of any class, column by column. They stay in their class, as most of a saved workspace
   * may be images.
   */
  record Numeric(int[] size, IntToDoubleFunction elements) implements MatValue {
    static final Numeric EMPTY = new Numeric(new int[] {0, 0}, index -> Double.NaN);

    int length() {
      return Arrays.stream(size).reduce(1, Math::multiplyExact);
    }

    double at(int index) {
      return elements.applyAsDouble(index);
    }

    DoubleStream values() {
      return IntStream.range(0, length()).mapToDouble(elements);
    }

    int rows() {
      return size[0];
    }

    int columns() {
      return size[1];
    }

    boolean isVector() {
      return Arrays.stream(size).filter(length -> length != 1).count() <= 1;
    }

    @Override
    public String describe() {
      return Arrays.stream(size).mapToObj(Integer::toString).collect(Collectors.joining("×"));
    }
  }

  /** The rows of a character array. */
  record Text(List<String> rows) implements MatValue {
    @Override
    public String describe() {
      return "text";
    }
  }

  /** A cell array, column by column, or an array of structs. */
  record Items(int rows, List<MatValue> items) implements MatValue {
    @Override
    public String describe() {
      return items.size() + " cells";
    }
  }

  /** One struct. */
  record Fields(Map<String, MatValue> fields) implements MatValue {
    @Override
    public String describe() {
      return "struct";
    }
  }

  /** An object, a function or a sparse array, which only MATLAB can read. */
  record Opaque(String className) implements MatValue {
    @Override
    public String describe() {
      return "object of class " + className;
    }
  }
}
