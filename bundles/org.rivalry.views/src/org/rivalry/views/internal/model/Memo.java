package org.rivalry.views.internal.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.rivalry.common.Progress;

/** Remembers the last few results of a computation, and never has two threads compute the same. */
final class Memo<K, V> {
  private static final long CANCEL_CHECK_MS = 20;

  private final int capacity;
  private final Map<K, V> cache = new LinkedHashMap<>(16, 0.75f, true);
  private final Set<K> inProgress = new HashSet<>();

  Memo(int capacity) {
    this.capacity = capacity;
  }

  /** Waits for another thread that is at the same work, and takes over if that one gives up. */
  V get(K key, Progress progress, Supplier<V> compute) {
    Optional<V> found = awaitOrClaim(key, progress);
    if (found.isPresent()) {
      return found.get();
    }
    try {
      V value = compute.get();
      remember(key, value);
      return value;
    } finally {
      release(key);
    }
  }

  private synchronized Optional<V> awaitOrClaim(K key, Progress progress) {
    while (!cache.containsKey(key) && !inProgress.add(key)) {
      progress.stopIfCancelled();
      try {
        wait(CANCEL_CHECK_MS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Cancelled.");
      }
    }
    return Optional.ofNullable(cache.get(key));
  }

  private synchronized void remember(K key, V value) {
    cache.put(key, value);
    if (cache.size() > capacity) {
      cache.remove(cache.keySet().iterator().next());
    }
  }

  private synchronized void release(K key) {
    inProgress.remove(key);
    notifyAll();
  }
}
