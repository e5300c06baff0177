package org.rivalry.experiment;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.plugin.Origin;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.TomlText;
import org.rivalry.engine.Catalogue;
import org.rivalry.equations.ModelFile;
import org.rivalry.equations.ParadigmFormat;

/**
 * {@code plugins}: where the model and the paradigms come from. It changes no result; it lets a
 * colleague who lacks a plug-in be told which one.
 */
final class PluginsKey {
  static final String NAME = "plugins";

  private PluginsKey() {}

  /** The key's value for an experiment; empty if that uses only what is built in. */
  static String toml(Experiment experiment) {
    List<String> plugins =
        experiment.setups().stream()
            .flatMap(
                setup ->
                    Stream.of(Origin.pluginOf(setup.model()), Origin.pluginOf(setup.paradigm())))
            .filter(plugin -> !plugin.isEmpty())
            .distinct()
            .map(TomlText::string)
            .toList();
    return plugins.isEmpty() ? "" : TomlText.list(plugins.stream());
  }

  static List<String> read(Node root) {
    return root.read(NAME, node -> node.items().stream().map(Node::text).toList())
        .orElse(List.of());
  }

  /** Looks up a model or a paradigm, and says which plug-in to install if there is none. */
  static <T> T find(
      String id, Function<String, T> lookUp, List<String> named, Catalogue catalogue) {
    try {
      return lookUp.apply(id);
    } catch (BadInputException e) {
      if (ModelFile.isPath(id) || ParadigmFormat.isPath(id) || id.endsWith(".ode")) {
        throw e;
      }
      Set<String> present =
          Stream.concat(catalogue.models().stream(), catalogue.paradigms().stream())
              .map(Origin::pluginOf)
              .collect(Collectors.toSet());
      List<String> absent = named.stream().filter(plugin -> !present.contains(plugin)).toList();
      String how = " with Help > Install Plug-in or 'rivalry plugins install'.";
      throw new BadInputException(
          "",
          e.problem(),
          absent.isEmpty()
              ? e.remedy() + " Or install the plug-in that adds '" + id + "'" + how
              : "This experiment needs the plug-in "
                  + String.join(" and ", absent)
                  + ". Install it"
                  + how);
    }
  }
}
