package org.rivalry.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.toml.Source;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.experiment.toml.Change;
import org.rivalry.experiment.toml.Editing;
import org.rivalry.experiment.toml.TextEdit;

/** Edits and writes the text of an experiment file. All are pure functions. */
public final class ExperimentText {

  private ExperimentText() {}

  /**
   * The edit that makes some changes and keeps the comments, order, spelling and line ends of all
   * the rest. The values are not checked: read the result to learn of problems.
   *
   * @throws BadInputException if the text is not TOML, or a section is not a table
   */
  public static TextEdit edit(String text, List<Change> changes) {
    return TextEdit.between(text, Editing.apply(new Source(text), changes));
  }

  /**
   * The same changes and, if they choose a model or a paradigm, one more that names the plug-ins
   * which the file then needs.
   */
  public static List<Change> namingPlugins(
      String text, List<Change> changes, ExperimentFormat format) {
    if (changes.stream()
        .noneMatch(each -> each.key().contains("model") || each.key().contains("paradigm"))) {
      return changes;
    }
    Stream<Change> naming =
        format.read(Editing.apply(new Source(text), changes)).draft().stream()
            .map(draft -> new Change(List.of(PluginsKey.NAME), PluginsKey.toml(draft)));
    return Stream.concat(changes.stream(), naming).toList();
  }

  /** A file that spells out every value, so that it means the same if a default ever changes. */
  public static String resolved(Experiment experiment, List<Section> sections) {
    Map<String, String> opening = new LinkedHashMap<>();
    opening.put("format", String.valueOf(ExperimentFormat.VERSION));
    opening.put("title", experiment.values().toml(Experiment.TITLE));
    opening.put("model", TomlText.string(ModelLookup.nameOf(experiment.setup().model())));
    opening.put("paradigm", TomlText.string(ModelLookup.nameOf(experiment.setup().paradigm())));
    opening.put(PluginsKey.NAME, PluginsKey.toml(experiment));
    StringBuilder text = new StringBuilder(lines(opening)).append(parameters(experiment));
    for (Section section : sections) {
      if (section.isIn(experiment)) {
        text.append(section(section, experiment.values()));
      }
    }
    experiment
        .data()
        .forEach(source -> text.append("\n[[data]]\n").append(lines(DataKeys.toml(source))));
    return text.toString();
  }

  /**
   * A value that the paradigm overrides is kept if a task runs another paradigm, which does not.
   */
  private static String parameters(Experiment experiment) {
    Setup own = experiment.setup();
    StringBuilder text = new StringBuilder("\n[" + ExperimentFormat.PARAMETERS + "]\n");
    for (Parameter parameter : own.statedParameters()) {
      String id = parameter.id();
      text.append(
          experiment.setups().stream()
              .filter(each -> each.constraintOn(id).isEmpty())
              .findFirst()
              .map(
                  free ->
                      TomlText.line(
                          id, TomlText.number(experiment.model().under(free.paradigm()).get(id))))
              .orElseGet(
                  () ->
                      "# "
                          + own.constraintOn(id).orElseThrow().equation()
                          + ", by the paradigm\n"));
    }
    return text.toString();
  }

  private static String section(Section section, Values values) {
    Map<String, String> plain = new LinkedHashMap<>();
    StringBuilder tables = new StringBuilder();
    for (Key<?> key : section.keys()) {
      if (key.type() instanceof TableType<?> table && table.isSection()) {
        tables.append(table(key, values));
      } else {
        plain.put(key.name(), values.toml(key));
      }
    }
    return (section.isOneTable() ? "" : "\n[" + section.name() + "]\n" + lines(plain)) + tables;
  }

  private static <T> String table(Key<T> key, Values values) {
    String lines = lines(((TableType<T>) key.type()).entries(values.get(key)));
    return lines.isEmpty() ? "" : "\n[" + key.path() + "]\n" + lines;
  }

  private static String lines(Map<String, String> values) {
    return values.entrySet().stream()
        .filter(each -> !each.getValue().isEmpty())
        .map(each -> TomlText.line(each.getKey(), each.getValue()))
        .collect(Collectors.joining());
  }
}
