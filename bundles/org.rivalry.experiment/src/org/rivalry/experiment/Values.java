package org.rivalry.experiment;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.rivalry.common.toml.Node;

/** The values that were given for some keys. Immutable. */
public record Values(Map<Key<?>, Object> given) {
  public static final Values NONE = new Values(Map.of());

  public Values {
    given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
  }

  /** The given value, or else the key's default. */
  @SuppressWarnings("unchecked")
  public <T> T get(Key<T> key) {
    return has(key) ? (T) given.get(key) : key.fallback();
  }

  public boolean has(Key<?> key) {
    return given.containsKey(key);
  }

  public <T> Values with(Key<T> key, T value) {
    Map<Key<?>, Object> more = new LinkedHashMap<>(given);
    more.put(key, Objects.requireNonNull(value));
    return new Values(more);
  }

  /** The values of those keys that pass a test. */
  public Values only(Predicate<Key<?>> kept) {
    Map<Key<?>, Object> fewer = new LinkedHashMap<>(given);
    fewer.keySet().removeIf(kept.negate());
    return new Values(fewer);
  }

  /** A key's value as it stands in a file; empty if there is nothing to say. */
  public <T> String toml(Key<T> key) {
    return key.type().toml(get(key));
  }

  /** With what a file's table gives for any of some keys. */
  Values reading(List<Key<?>> keys, Node table, ValueType.Context context) {
    Values values = this;
    for (Key<?> key : keys) {
      Optional<Node> node = table.child(key.name());
      values = node.isPresent() ? values.reading(key, node.get(), context) : values;
    }
    return values;
  }

  /** With what a file gives for a key. A fault is reported there, and leaves the value as it is. */
  <T> Values reading(Key<T> key, Node node, ValueType.Context context) {
    return node.attempt(each -> with(key, key.type().read(each, context))).orElse(this);
  }
}
