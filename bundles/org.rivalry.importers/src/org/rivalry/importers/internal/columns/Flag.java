package org.rivalry.importers.internal.columns;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Filter;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;

/** An option that a message offers. It reads as it is typed, and can be tried out. */
public record Flag(String name, String value, UnaryOperator<DataOptions> change) {
  public static Flag column(Role role, String name) {
    return new Flag("--column", role.id() + "=" + name, given -> given.withColumn(role, name));
  }

  public static Flag state(String code, String state) {
    return new Flag("--state", code + "=" + state, given -> given.withState(code, state));
  }

  public static Flag of(Setting setting, String value) {
    return new Flag(setting.flag(), value, given -> given.with(setting, value));
  }

  public static Flag where(String filter) {
    return new Flag(
        "--where",
        filter,
        given ->
            given.withWhere(
                Stream.concat(given.where().stream().map(Filter::toString), Stream.of(filter))
                    .toList()));
  }

  /** Several, as they are typed. */
  public static String line(List<Flag> flags) {
    return flags.stream().map(Flag::toString).collect(Collectors.joining(" "));
  }

  /** An option with its value, in quotes if a shell would take it apart. */
  public static String typed(String name, String value) {
    boolean plain = value.matches("[\\p{L}\\d_=.,:/+@-]+");
    return name + " " + (plain ? value : "'" + value.replace("'", "'\\''") + "'");
  }

  @Override
  public String toString() {
    return typed(name, value);
  }
}
