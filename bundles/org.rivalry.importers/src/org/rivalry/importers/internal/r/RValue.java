package org.rivalry.importers.internal.r;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rivalry.common.Numbers;

/** An R object with its attributes, such as its class and its names. */
record RValue(Content content, Map<String, RValue> attributes) {
  /** NULL, and whatever is not data: a function, an environment, a pointer. */
  static final RValue NOTHING = new RValue(new Items(List.of()), Map.of());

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
    return attributes.getOrDefault(name, NOTHING);
  }

  boolean inherits(String className) {
    RValue classes = attribute("class");
    return classes.content instanceof Text
        && IntStream.range(0, classes.length()).mapToObj(classes::text).anyMatch(className::equals);
  }

  List<RValue> items() {
    return content instanceof Items list ? list.items() : List.of();
  }

  /** {@link #NOTHING} if there is no such item, as the next two have NaN and no text. */
  RValue item(int index) {
    return index < items().size() ? items().get(index) : NOTHING;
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

  /** An item's name, or else its number from 1. */
  String name(int index) {
    String name = attribute("names").text(index);
    return name.isEmpty() ? Integer.toString(index + 1) : name;
  }
}
