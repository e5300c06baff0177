package org.rivalry.experiment.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.engine.Parameter;
import org.rivalry.experiment.Problem;
import org.rivalry.experiment.Quantities;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A value in the file, with its key and place. The methods that give its content throw {@link
 * BadInputException} if it is of another type; {@link #attempt} turns that into a problem here.
 *
 * @param name the last part of the key; an item of a list has the list's
 */
record Node(Source source, String key, String name, Object value, TomlPosition position) {
  private static final TomlPosition START = TomlPosition.positionAt(1, 1);

  static Node root(Source source, TomlTable document) {
    return new Node(source, "", "", document, START);
  }

  /** Reads this value. If it is at fault, reports that and gives nothing. */
  <T> Optional<T> attempt(Function<Node, T> reader) {
    try {
      return Optional.of(reader.apply(this));
    } catch (BadInputException e) {
      error(e.problem(), e.remedy());
      return Optional.empty();
    }
  }

  /** Reads one key of this table; gives nothing if it is absent or at fault. */
  <T> Optional<T> read(String child, Function<Node, T> reader) {
    return child(child).flatMap(node -> node.attempt(reader));
  }

  void error(String cause, String remedy) {
    source.report(Problem.Severity.ERROR, key, position, cause, remedy);
  }

  void warn(String cause, String remedy) {
    source.report(Problem.Severity.WARNING, key, position, cause, remedy);
  }

  boolean isTable() {
    return value instanceof TomlTable;
  }

  boolean isList() {
    return value instanceof TomlArray;
  }

  Optional<Node> child(String child) {
    @Nullable TomlEntry entry = table().entry(List.of(child));
    return entry == null
        ? Optional.empty()
        : Optional.of(below(key.isEmpty() ? child : key + "." + child, child, entry));
  }

  /** A key that this table must have. */
  Node required(String child, String remedy) {
    return child(child)
        .orElseThrow(() -> new BadInputException("", name + " lacks '" + child + "'.", remedy));
  }

  /** This table's values, in the order of the text. */
  List<Node> children() {
    return table().keySet().stream()
        .map(each -> child(each).orElseThrow())
        .sorted(
            Comparator.<Node>comparingInt(node -> node.position.line())
                .thenComparingInt(node -> node.position.column()))
        .toList();
  }

  /** Reports each key of this table that is not one of these, and says whether there was none. */
  boolean allowOnly(Collection<String> known) {
    List<Node> unknown = children().stream().filter(node -> !known.contains(node.name)).toList();
    for (Node node : unknown) {
      node.error(
          "Unknown key '" + node.name + "' in " + key + ".", Sections.remedyFor(node.name, known));
    }
    return unknown.isEmpty();
  }

  /** The items of this list; a single value counts as a list of one. */
  List<Node> items() {
    if (!(value instanceof TomlArray array)) {
      return List.of(this);
    }
    return IntStream.range(0, array.size())
        .mapToObj(i -> below(key, name, array.entry(i)))
        .toList();
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw new BadInputException("", name + " must be text.", "Put it in quotes.");
  }

  double number() {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw new BadInputException(
        "", name + " must be a number.", "Write a single number, without quotes.");
  }

  /** A number with all the digits of a whole one, which a double may not hold. */
  String digits() {
    return value instanceof Long whole ? whole.toString() : String.valueOf(number());
  }

  boolean truth() {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw new BadInputException(
        "", name + " must be true or false.", "Write one of the two, without quotes.");
  }

  /** Text or a number, as it would be typed in a command. */
  String typed() {
    if (value instanceof Number number) {
      return TomlText.number(number.doubleValue());
    }
    return text();
  }

  /** An allowed value of a parameter: a number, or text with a unit. */
  double valueOf(Parameter parameter) {
    return value instanceof String text
        ? Quantities.value(parameter, text)
        : Quantities.checked(parameter, number());
  }

  private TomlTable table() {
    if (value instanceof TomlTable table) {
      return table;
    }
    throw new BadInputException(
        "", name + " must be a section.", "Write [" + key + "] on a line, and its keys below it.");
  }

  private Node below(String childKey, String childName, TomlEntry entry) {
    @Nullable TomlPosition at = entry.position();
    return new Node(source, childKey, childName, entry.value().get(), at == null ? position : at);
  }
}
