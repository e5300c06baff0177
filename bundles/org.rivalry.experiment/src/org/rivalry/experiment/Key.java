package org.rivalry.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.common.text.KeyRef;
import org.rivalry.experiment.toml.Change;

/**
 * A setting, stated once. The file's key, the option, the field of a form, the line in {@code
 * resolved.rivalry} and the row in the manual all come from it.
 *
 * @param path its section and its name, as in {@code fit.loss}. It is read from a file only if a
 *     {@link Section} lists it.
 * @param label its name for people
 * @param fallback its value if none is given
 * @param help a sentence or two that suit a command, a form and the manual alike
 */
public record Key<T>(String path, String label, ValueType<T> type, T fallback, String help) {
  /** As in {@code --loss}. */
  public String option() {
    return ref().option();
  }

  /** How a message refers to it. */
  public KeyRef ref() {
    return KeyRef.to(path);
  }

  public String section() {
    return path.split("\\.")[0];
  }

  public String name() {
    return path.substring(path.indexOf('.') + 1);
  }

  /** The change that makes a file say this value. */
  public Change change(T value) {
    return new Change(List.of(path.split("\\.")), type.toml(value));
  }

  /** The change that brings back its default. */
  public Change reset() {
    return Change.remove(path.split("\\."));
  }

  /** The change to one entry of its table; empty TOML removes the entry. */
  public Change changeEntry(String entry, String toml) {
    return new Change(Stream.concat(reset().key().stream(), Stream.of(entry)).toList(), toml);
  }

  /** The help, with the default if it has one. */
  public String helpWithDefault() {
    String text = type.control() == ValueType.Control.TICK ? "" : type.text(fallback);
    return text.isEmpty() ? help : help + " The default is " + text + ".";
  }

  @Override
  @NonNullByDefault({})
  public boolean equals(Object other) {
    return other instanceof Key<?> key && path.equals(key.path);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }

  @Override
  public String toString() {
    return path;
  }
}
