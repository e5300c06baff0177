package org.rivalry.importers.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.rivalry.common.text.KeyRef;
import org.rivalry.common.text.Message;
import org.rivalry.data.source.DataOptions;
import org.rivalry.data.source.Filter;
import org.rivalry.data.source.Role;
import org.rivalry.data.source.Setting;

/** The options that messages offer. Each front end spells them, and they can be tried out. */
public final class Flags {
  public static final KeyRef ANY_COLUMN = KeyRef.to("data.columns").placeholder("ROLE=NAME");
  public static final KeyRef ANY_STATE = KeyRef.to("data.states").placeholder("CODE=STATE");
  public static final KeyRef WHERE = KeyRef.to("data.where");
  public static final KeyRef DROP = KeyRef.to("data.drop");
  public static final KeyRef BY = KeyRef.to("data.by");
  public static final KeyRef EXPECT = KeyRef.to("data.expect");

  private Flags() {}

  /** With the name left to the user. */
  public static KeyRef column(Role role) {
    return ANY_COLUMN.entry(role.id()).placeholder("NAME");
  }

  public static KeyRef column(Role role, String name) {
    return column(role).value(name);
  }

  public static KeyRef state(String code, String state) {
    return ANY_STATE.entry(code).value(state);
  }

  public static KeyRef of(Setting setting) {
    return KeyRef.to("data." + setting.key());
  }

  public static KeyRef of(Setting setting, String value) {
    return of(setting).value(value);
  }

  /** Ends a guess. The window has the controls beside it, and so leaves this out. */
  public static Message changeWith(KeyRef key) {
    return Message.terminalOnly(" Change it with ", key, ".");
  }

  /** The options with those of some flags that have values. */
  public static DataOptions applied(DataOptions options, List<KeyRef> flags) {
    DataOptions changed = options;
    for (KeyRef flag : flags) {
      changed = applied(changed, flag.path(), flag.entry().orElse(""), flag.value().orElseThrow());
    }
    return changed;
  }

  private static DataOptions applied(DataOptions options, String path, String entry, String value) {
    if (path.equals(ANY_COLUMN.path())) {
      return options.withColumn(Role.of(entry), value);
    }
    if (path.equals(ANY_STATE.path())) {
      return options.withState(entry, value);
    }
    if (path.equals(WHERE.path())) {
      return options.withWhere(
          Stream.concat(options.where().stream().map(Filter::toString), Stream.of(value))
              .distinct()
              .toList());
    }
    return options.with(
        Setting.valueOf(path.substring(path.indexOf('.') + 1).toUpperCase(Locale.ROOT)), value);
  }
}
