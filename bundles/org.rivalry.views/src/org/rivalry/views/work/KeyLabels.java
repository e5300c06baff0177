package org.rivalry.views.work;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.common.text.Wording;
import org.rivalry.experiment.DataKeys;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.SimulationKeys;
import org.rivalry.extensions.Tasks;

/** Spells a message for the window, where a key goes by the label of its control. */
public final class KeyLabels {
  private static final Map<String, String> LABELS =
      Stream.concat(
              Tasks.ALL.stream().flatMap(task -> task.section().stream()).map(each -> each.keys()),
              Stream.of(SimulationKeys.ALL, DataKeys.ALL))
          .<Key<?>>flatMap(keys -> keys.stream())
          .collect(Collectors.toMap(Key::path, Key::label, (first, second) -> first));

  private KeyLabels() {}

  public static String spell(CharSequence message) {
    return Message.of(message).inWindow(KeyLabels::control);
  }

  private static String control(KeyRef key) {
    String value = key.value().map(text -> text.isEmpty() ? "None" : text).orElse("");
    if (key.entry().isPresent() && !key.path().equals("data.columns")) {
      return quoted(label(key))
          + " ("
          + key.entry().get()
          + (value.isEmpty() ? "" : " = " + value)
          + ")";
    }
    // Each role of a column has a control of its own.
    String label = key.entry().orElseGet(() -> label(key));
    return quoted(label) + (value.isEmpty() ? "" : " set to " + value);
  }

  private static String label(KeyRef key) {
    String name = key.path().substring(key.path().indexOf('.') + 1);
    return LABELS.getOrDefault(key.path(), name.replace('_', ' '));
  }

  private static String quoted(String label) {
    return "“" + Wording.capitalised(label) + "”";
  }
}
