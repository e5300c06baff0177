package org.rivalry.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rivalry.common.toml.Node;
import org.rivalry.common.toml.TomlText;

/** Named entries: a table in a file, and a repeatable option that takes {@code NAME=VALUE}. */
public abstract class TableType<T> implements ValueType<T> {
  private final String placeholder;
  private final String example;
  private final T empty;

  protected TableType(String placeholder, String example, T empty) {
    this.placeholder = placeholder;
    this.example = example;
    this.empty = empty;
  }

  /** The table with an entry as it is typed. */
  protected abstract T with(T table, String name, String text, Context context);

  /** Each entry's value as TOML. */
  public abstract Map<String, String> entries(T table);

  /** The table with an entry of a file. */
  protected T with(T table, Node entry, Context context) {
    return with(table, entry.name(), entry.typed(","), context);
  }

  /** What the options add their entries to. */
  protected T kept(T filed) {
    return filed;
  }

  /** Whether a file spells it out as a section of its own, and not on one line. */
  protected boolean isSection() {
    return false;
  }

  @Override
  public String placeholder() {
    return placeholder;
  }

  @Override
  public String separator() {
    return ",";
  }

  @Override
  public T read(String text, Context context) {
    return read("", ListType.items(text, ","), empty, context);
  }

  @Override
  public T read(String option, List<String> typed, T filed, Context context) {
    T table = kept(filed);
    for (String pair : typed) {
      T before = table;
      table =
          new OptionValue(option, pair)
              .readPair(example, (name, text) -> with(before, name, text, context));
    }
    return table;
  }

  /** An entry that is at fault is reported in its own place, and the others are kept. */
  @Override
  public T read(Node node, Context context) {
    T table = empty;
    for (Node entry : node.children()) {
      T before = table;
      table = entry.attempt(each -> with(before, each, context)).orElse(before);
    }
    return table;
  }

  @Override
  public String text(T value) {
    return toml(value);
  }

  @Override
  public String toml(T value) {
    return TomlText.table(entries(value));
  }

  /** A copy of a map with one more entry. */
  protected static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
    Map<K, V> more = new LinkedHashMap<>(map);
    more.put(key, value);
    return Collections.unmodifiableMap(more);
  }
}
