package org.rivalry.common.toml;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.text.Spelling;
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
public record Node(Source source, String key, String name, Object value, TomlPosition position) {
  private static final TomlPosition START = TomlPosition.positionAt(1, 1);

  public static Node root(Source source, TomlTable document) {
    return new Node(source, "", "", document, START);
  }

  /** Reads this value. If it is at fault, reports that and gives nothing. */
  public <T> Optional<T> attempt(Function<Node, T> reader) {
    try {
      return Optional.of(reader.apply(this));
    } catch (BadInputException e) {
      error(e.problemText(), e.remedyText());
      return Optional.empty();
    }
  }

  /** Reads one key of this table; gives nothing if it is absent or at fault. */
  public <T> Optional<T> read(String child, Function<Node, T> reader) {
    return child(child).flatMap(node -> node.attempt(reader));
  }

  public void error(CharSequence cause, CharSequence remedy) {
    source.report(Problem.Severity.ERROR, key, position, cause, remedy);
  }

  public boolean isTable() {
    return value instanceof TomlTable;
  }

  public boolean isList() {
    return value instanceof TomlArray;
  }

  public Optional<Node> child(String child) {
    @Nullable TomlEntry entry = table().entry(List.of(child));
    return entry == null
        ? Optional.empty()
        : Optional.of(below(key.isEmpty() ? child : key + "." + child, child, entry));
  }

  /** A key that this table must have. */
  public Node required(String child, String remedy) {
    return child(child)
        .orElseThrow(() -> new BadInputException("", name + " lacks '" + child + "'.", remedy));
  }

  /** This table's values, in the order of the text. */
  public List<Node> children() {
    return table().keySet().stream()
        .map(each -> child(each).orElseThrow())
        .sorted(
            Comparator.<Node>comparingInt(node -> node.position.line())
                .thenComparingInt(node -> node.position.column()))
        .toList();
  }

  /** The items of this list; a single value counts as a list of one. */
  public List<Node> items() {
    if (!(value instanceof TomlArray array)) {
      return List.of(this);
    }
    return IntStream.range(0, array.size())
        .mapToObj(i -> below(key, name, array.entry(i)))
        .toList();
  }

  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw new BadInputException("", name + " must be text.", "Put it in quotes.");
  }

  public double number() {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw new BadInputException(
        "", name + " must be a number.", "Write a single number, without quotes.");
  }

  /** A single value, as it would be typed in a command. */
  public String typed() {
    // A whole number, such as a seed, may have more digits than a double holds.
    if (value instanceof Long || value instanceof Boolean) {
      return value.toString();
    }
    return value instanceof Number number ? TomlText.number(number.doubleValue()) : text();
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

  /** The items of this list as they would be typed in a command. */
  public String typed(String separator) {
    return items().stream().map(Node::typed).collect(Collectors.joining(separator));
  }

  public void report(Problem.Severity severity, CharSequence cause, CharSequence remedy) {
    source.report(severity, key, position, cause, remedy);
  }

  /** The value at a path such as {@code fit.grid.a}, or else the nearest table above it. */
  public Node nearest(String path) {
    String[] parts = path.split("\\.", 2);
    return (isTable() ? child(parts[0]) : Optional.<Node>empty())
        .map(node -> parts.length == 1 ? node : node.nearest(parts[1]))
        .orElse(this);
  }

  /** The version of a file's format, which may not be above the newest that can be read. */
  public double format(int newest) {
    double format = number();
    if (!(format >= 1 && format == Math.rint(format) && Double.isFinite(format))) {
      throw new BadInputException(
          "", "There is no format " + typed() + ".", "Write format = " + newest + ".");
    }
    if (format > newest) {
      throw new BadInputException(
          "",
          "This file has format "
              + typed()
              + ", which is newer than this version can read ("
              + newest
              + ").",
          "Open it with a newer Rivalry Workbench.");
    }
    return format;
  }

  /** Reports each key of this table that is not among those known. */
  public void allowOnly(List<String> known) {
    children().stream()
        .filter(node -> !known.contains(node.name))
        .forEach(
            node ->
                node.error("Unknown key '" + node.name + "'.", Spelling.suggest(node.name, known)));
  }

  /** Where its key stands, in chars from the start of the file. */
  public int offset() {
    return source.offsetOf(position);
  }

  /** For each index of its {@link #text}, the offset in the file. */
  public IntUnaryOperator offsetsInText() {
    int[] offsets = source.offsetsOfString(offset(), text());
    return index -> offsets[index];
  }
}
