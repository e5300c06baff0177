package org.rivalry.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.Source;
import org.rivalry.common.toml.TomlText;
import org.rivalry.experiment.toml.Change;
import org.rivalry.experiment.toml.TextEdit;

/** Changes the values of parameters in the text of a model file. */
public final class ModelValues {
  private ModelValues() {}

  /** Ranges, labels and comments stay. The text must be a model without errors. */
  public static TextEdit edit(String text, Map<String, Double> values) {
    Source source = new Source(text);
    Node root = Node.root(source, source.parse().orElseThrow());
    List<Change> changes = new ArrayList<>();
    values.forEach(
        (id, value) ->
            changes.add(
                root.child(ExperimentFormat.PARAMETERS)
                        .flatMap(all -> all.child(id))
                        .filter(Node::isTable)
                        .isPresent()
                    ? new Change(
                        List.of(ExperimentFormat.PARAMETERS, id, "value"), TomlText.number(value))
                    : Change.parameter(id, value)));
    return ExperimentText.edit(text, changes);
  }
}
