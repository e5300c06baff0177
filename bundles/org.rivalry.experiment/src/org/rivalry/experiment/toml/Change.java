package org.rivalry.experiment.toml;

import java.util.List;
import org.rivalry.common.toml.TomlText;

/**
 * One change to an experiment file. A key makes those to its own value.
 *
 * @param key such as {@code fit, loss}; in a list of entries the second part is the entry's index
 * @param toml the new value as TOML text; empty to remove the key
 */
public record Change(List<String> key, String toml) {
  public Change {
    key = List.copyOf(key);
  }

  public static Change model(String id) {
    return new Change(List.of("model"), TomlText.string(id));
  }

  public static Change paradigm(String id) {
    return new Change(List.of("paradigm"), TomlText.string(id));
  }

  public static Change parameter(String id, double value) {
    return new Change(List.of("parameters", id), TomlText.number(value));
  }

  /** Removes a parameter, so that its default holds. */
  public static Change resetParameter(String id) {
    return remove("parameters", id);
  }

  /** Removes a key, a section or an entry of a list. */
  public static Change remove(String... key) {
    return new Change(List.of(key), "");
  }
}
