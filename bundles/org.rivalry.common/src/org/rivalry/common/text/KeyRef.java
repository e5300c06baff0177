package org.rivalry.common.text;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A reference to a key in a {@link Message}. Its string is the option as it is typed, as in {@code
 * --column 'state=Key pressed'}.
 *
 * @param path the key's section and name, as in {@code data.columns}
 * @param entry the name of one entry, if the key holds a table
 * @param value the value that is meant, of the key or of that entry
 * @param placeholder what the command line shows if no value is meant, as in {@code NAME}
 */
public record KeyRef(
    String path, Optional<String> entry, Optional<String> value, String placeholder)
    implements Message {
  /** The options that are not named after their keys. Each of these sets one entry of a table. */
  private static final Map<String, String> ENTRY_OPTIONS =
      Map.of(
          "data.columns", "column", "data.states", "state", "sweep", "vary", "parameters", "set");

  private static final Pattern SHELL_SAFE = Pattern.compile("[\\p{L}\\d_=.,:/+@%-]+");

  public static KeyRef to(String path) {
    return new KeyRef(path, Optional.empty(), Optional.empty(), "");
  }

  public KeyRef entry(String name) {
    return new KeyRef(path, Optional.of(name), value, placeholder);
  }

  /** With a value, which may be empty, as for no column. */
  public KeyRef value(Object text) {
    return new KeyRef(path, entry, Optional.of(text.toString()), "");
  }

  public KeyRef placeholder(String text) {
    return new KeyRef(path, entry, Optional.empty(), text);
  }

  /** The option alone, as in {@code --trial-length}. */
  public String option() {
    String name = path.substring(path.indexOf('.') + 1).replace('_', '-');
    return "--" + ENTRY_OPTIONS.getOrDefault(path, name);
  }

  @Override
  public String inWindow(Function<KeyRef, String> spelling) {
    return spelling.apply(this);
  }

  @Override
  public String toString() {
    if (entry.isEmpty() && value.isEmpty()) {
      return placeholder.isEmpty() ? option() : option() + " " + placeholder;
    }
    String argument = entry.map(name -> name + "=").orElse("") + value.orElse(placeholder);
    boolean safe = SHELL_SAFE.matcher(argument).matches();
    return option() + " " + (safe ? argument : "'" + argument.replace("'", "'\\''") + "'");
  }
}
