package org.rivalry.views.internal.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Remembers the last few results of a computation. Any thread may use it. */
final class Memo<K, V> {
  private final int capacity;
  private final Map<K, Optional<V>> known = new LinkedHashMap<>(16, 0.75f, true);

  Memo(int capacity) {
    this.capacity = capacity;
  }

  /** Computes outside the lock, so that one view's slow work never holds up another's. */
  V get(K key, Supplier<V> compute) {
    Optional<V> found;
    synchronized (known) {
      found = known.getOrDefault(key, Optional.empty());
    }
    V value = found.orElseGet(compute);
    synchronized (known) {
      known.put(key, Optional.of(value));
      if (known.size() > capacity) {
        known.remove(known.keySet().iterator().next());
      }
    }
    return value;
  }
}
