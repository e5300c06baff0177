package org.rivalry.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Source;
import org.rivalry.common.toml.TomlText;
import org.rivalry.experiment.toml.Change;
import org.rivalry.experiment.toml.Editing;
import org.rivalry.experiment.toml.TextEdit;

/**
 * The phases of a paradigm's text as rows of cells, with the edits that change them. Comments and
 * all else in the text stay as they are.
 */
public final class PhaseTable {
  private static final String DURATION = "duration";
  private static final String SET = "set";

  /** One of the values that a phase sets. Only a comma before the next name and = ends it. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\s*(\\w+)\\s*=(.+?)(?:[,;](?=\\s*\\w+\\s*=[^=])|[,;]?\\s*$)");

  /** The header of a table that is not within a phase, with the comments right above it. */
  private static final Pattern HEADER =
      Pattern.compile("(?m)(?:^[ \\t]*#.*\\R)*+^[ \\t]*(\\[)(?!\\s*phase\\s*\\.)");

  private final String text;
  private final Node root;
  private final List<Node> phases;

  private PhaseTable(String text, Node root) {
    this.text = text;
    this.root = root;
    phases = root.child(Editing.PHASES).map(Node::items).orElse(List.of());
  }

  /** Empty if the text is not TOML, or its phases are not tables. Their values may be at fault. */
  public static Optional<PhaseTable> of(String text) {
    Source source = new Source(text);
    return source
        .parse()
        .map(document -> Node.root(source, document))
        .filter(
            root ->
                root.child(Editing.PHASES).stream()
                    .allMatch(
                        list -> list.isList() && list.items().stream().allMatch(Node::isTable)))
        .map(root -> new PhaseTable(text, root));
  }

  public int size() {
    return phases.size();
  }

  /** A value without its quotes; empty if the phase does not have the key. */
  public String cell(int row, String key) {
    return phases.get(row).child(key).map(PhaseTable::shown).orElse("");
  }

  /** Whether a place in the text lies on the line of a cell's key. */
  public boolean isAt(int row, String key, int offset) {
    return phases
        .get(row)
        .child(key)
        .map(Node::offset)
        .filter(start -> start <= offset && text.substring(start, offset).lines().count() <= 1)
        .isPresent();
  }

  /**
   * @param typed as {@link #cell} gives it; nothing removes the key
   * @throws BadInputException if the values to set are not of the form {@code m = 0, a = 3}
   */
  public TextEdit withCell(int row, String key, String typed) {
    String value = typed.strip();
    String toml =
        value.isEmpty()
            ? ""
            : key.equals(SET)
                ? assignments(value)
                : key.equals(DURATION) && value.matches("(0|[1-9]\\d{0,14})(\\.\\d+)?")
                    ? value
                    : TomlText.string(unquoted(value));
    return ExperimentText.edit(
        text, List.of(new Change(List.of(Editing.PHASES, String.valueOf(row), key), toml)));
  }

  /** With a phase of a second after a row, or at the end if there is none. */
  public TextEdit withPhaseAfter(int row) {
    List<String> names = IntStream.range(0, size()).mapToObj(i -> cell(i, "name")).toList();
    String name =
        IntStream.iterate(size() + 1, i -> i + 1)
            .mapToObj(i -> "phase-" + i)
            .filter(each -> !names.contains(each))
            .findFirst()
            .orElseThrow();
    int at = row < 0 ? text.length() : end(row);
    String block =
        "\n\n[[phase]]\n"
            + TomlText.line("name", TomlText.string(name))
            + "duration = 1000"
            + (row < 0 ? "\n" : "");
    return new TextEdit(at, 0, text.contains("\r\n") ? block.replace("\n", "\r\n") : block);
  }

  /** Without a phase and its comments. */
  public TextEdit without(int row) {
    int from = text.substring(0, start(row)).stripTrailing().length();
    return new TextEdit(from, end(row) - from, "");
  }

  /** With a phase and the one below it exchanged. Their comments go with them. */
  public TextEdit withSwapped(int row) {
    return new TextEdit(
        start(row),
        end(row + 1) - start(row),
        text.substring(start(row + 1), end(row + 1))
            + text.substring(end(row), start(row + 1))
            + text.substring(start(row), end(row)));
  }

  /**
   * With a parameter whose slider reaches twice its value.
   *
   * @param typed such as {@code delay = 500 ms}
   */
  public TextEdit withParameter(String typed) {
    Matcher parts =
        Pattern.compile(
                "\\s*([A-Za-z]\\w*)\\s*=\\s*(-?\\d*\\.?\\d+(?:[eE]-?\\d{1,2})?)\\s*([^\\s\\d,.]\\S*|1/\\S+|)\\s*")
            .matcher(typed);
    if (!parts.matches()) {
      throw new BadInputException(
          "", "This is not a name and a value.", "Write it as in delay = 500 ms.");
    }
    if (root.child(ExperimentFormat.PARAMETERS)
        .flatMap(all -> all.child(parts.group(1)))
        .isPresent()) {
      throw new BadInputException(
          "",
          "There is a parameter " + parts.group(1) + " already.",
          "Change it in the text, or choose another name.");
    }
    double value = Double.parseDouble(parts.group(2));
    Map<String, String> keys = new LinkedHashMap<>(Map.of("value", TomlText.number(value)));
    if (!parts.group(3).isEmpty()) {
      keys.put("unit", TomlText.string(parts.group(3)));
    }
    keys.put("from", TomlText.number(Math.min(0, 2 * value)));
    keys.put("to", TomlText.number(value == 0 ? 1 : Math.max(0, 2 * value)));
    return ExperimentText.edit(
        text,
        List.of(
            new Change(
                List.of(ExperimentFormat.PARAMETERS, parts.group(1)), TomlText.table(keys))));
  }

  private int start(int row) {
    return header(row).start();
  }

  private int end(int row) {
    Matcher next = header(row);
    return text.substring(0, next.find() ? next.start() : text.length()).stripTrailing().length();
  }

  private Matcher header(int row) {
    Matcher header = HEADER.matcher(text);
    int seen = 0;
    while (header.find()) {
      if (text.startsWith("[[", header.start(1)) && seen++ == row) {
        return header;
      }
    }
    throw new BadInputException(
        "", "These phases are written as one list.", "Add, move and remove them in the text.");
  }

  private static String shown(Node node) {
    return node.isTable()
        ? node.children().stream()
            .map(each -> each.name() + " = " + shown(each))
            .collect(Collectors.joining(", "))
        : node.value() instanceof Number
            ? node.typed()
            : node.isList() ? "[…]" : node.value().toString();
  }

  private static String assignments(String typed) {
    Map<String, String> values = new LinkedHashMap<>();
    String list = typed.replaceAll("^\\{|\\}$", "").strip();
    Matcher each = ASSIGNMENT.matcher(list);
    for (int at = 0; at < list.length(); at = each.end()) {
      if (!each.region(at, list.length()).lookingAt() || values.containsKey(each.group(1))) {
        throw new BadInputException(
            "",
            "'" + typed + "' does not give each parameter one value.",
            "Write it as in m = 0, a = 3.");
      }
      values.put(each.group(1), TomlText.string(unquoted(each.group(2).strip())));
    }
    return TomlText.table(values);
  }

  private static String unquoted(String typed) {
    return typed.replaceFirst("^\"(.*)\"$", "$1");
  }
}
