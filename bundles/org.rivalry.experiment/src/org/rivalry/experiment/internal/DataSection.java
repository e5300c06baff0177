package org.rivalry.experiment.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.DataSource;
import org.rivalry.data.source.DropRule;
import org.rivalry.data.source.Filter;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Experiment;

/** {@code [[data]]}: files of reports, with the options of {@code rivalry analyze}. */
public final class DataSection implements Section {
  /** The key of the list. */
  public static final String NAME = "data";

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of("name", "files", "columns", "states", "where", "drop", "by"),
              Stream.of(Setting.values()).map(Setting::key))
          .toList();

  /** Each key of an entry with its value as TOML, which is empty where there is none. */
  public static Map<String, String> values(DataSource source) {
    DataOptions options = source.options();
    Map<String, String> columns = new LinkedHashMap<>();
    options.columns().forEach((role, name) -> columns.put(role.id(), name));
    Map<String, String> values = new LinkedHashMap<>();
    values.put("name", source.name().isEmpty() ? "" : TomlText.string(source.name()));
    values.put("files", list(source.paths()));
    values.put("columns", table(columns));
    values.put("states", table(options.states()));
    values.put("where", list(options.where().stream().map(Filter::toString).toList()));
    values.put("drop", list(options.drop().stream().map(DropRule::toString).toList()));
    values.put("by", list(options.by()));
    for (Setting setting : Setting.values()) {
      String text = options.text(setting);
      boolean bare =
          text.isEmpty()
              || setting != Setting.SHEET && text.matches("(0|[1-9]\\d*)(\\.\\d*[1-9])?");
      values.put(setting.key(), bare ? text : TomlText.string(text));
    }
    return values;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Experiment read(Node section, Experiment experiment, Catalogue catalogue) {
    if (!section.isList()) {
      throw new BadInputException(
          "",
          "data must be a list of entries.",
          "Begin each entry with [[data]], in double brackets.");
    }
    return experiment.withData(
        section.items().stream()
            .flatMap(item -> item.attempt(DataSection::source).stream())
            .toList());
  }

  @Override
  public String write(Experiment experiment) {
    return experiment.data().stream().map(DataSection::write).collect(Collectors.joining("\n"));
  }

  private static String write(DataSource source) {
    StringBuilder text = new StringBuilder("[[data]]\n");
    values(source)
        .forEach((key, toml) -> text.append(toml.isEmpty() ? "" : TomlText.line(key, toml)));
    return text.toString();
  }

  private static DataSource source(Node entry) {
    entry.allowOnly(KEYS);
    String remedy = "List files, folders or zips, as in files = [\"../data\"].";
    List<String> paths = texts(entry.required("files", remedy));
    if (paths.isEmpty() || paths.stream().anyMatch(String::isBlank)) {
      throw new BadInputException("", "The entry names no file.", remedy);
    }
    DataOptions options = DataOptions.NONE;
    for (Node node : entry.children()) {
      DataOptions before = options;
      options = node.attempt(each -> option(each, before)).orElse(before);
    }
    return new DataSource(entry.read("name", Node::text).orElse(""), paths, options);
  }

  private static DataOptions option(Node node, DataOptions options) {
    return switch (node.name()) {
      case "columns" ->
          pairs(
              node,
              options,
              (all, pair) -> all.withColumn(Role.of(pair.name()), String.join(",", texts(pair))));
      case "states" ->
          pairs(node, options, (all, pair) -> all.withState(pair.name(), pair.typed()));
      case "where" -> options.withWhere(texts(node));
      case "drop" -> options.withDrop(texts(node));
      case "by" -> options.withBy(texts(node));
      default ->
          Stream.of(Setting.values())
              .filter(setting -> setting.key().equals(node.name()))
              .findFirst()
              .map(setting -> options.with(setting, node.typed()))
              .orElse(options);
    };
  }

  private static DataOptions pairs(
      Node table, DataOptions options, BiFunction<DataOptions, Node, DataOptions> adder) {
    DataOptions all = options;
    for (Node pair : table.children()) {
      DataOptions before = all;
      all = pair.attempt(each -> adder.apply(before, each)).orElse(before);
    }
    return all;
  }

  private static List<String> texts(Node node) {
    return node.items().stream().map(Node::typed).toList();
  }

  private static String list(List<String> items) {
    return items.isEmpty() ? "" : TomlText.list(items.stream().map(TomlText::string));
  }

  private static String table(Map<String, String> pairs) {
    return pairs.isEmpty()
        ? ""
        : pairs.entrySet().stream()
            .map(pair -> TomlText.line(pair.getKey(), TomlText.string(pair.getValue())).strip())
            .collect(Collectors.joining(", ", "{ ", " }"));
  }
}
