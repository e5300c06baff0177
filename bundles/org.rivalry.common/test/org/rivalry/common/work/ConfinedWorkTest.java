package org.rivalry.common.work;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.Progress;

class ConfinedWorkTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aParallelStreamUsesNoMoreThreadsThanWereGiven(int threads) throws IOException {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    new Workers(threads, Progress.NONE)
        .confine(
            () ->
                IntStream.range(0, 64)
                    .parallel()
                    .forEach(
                        i -> {
                          used.add(Thread.currentThread());
                          LockSupport.parkNanos(1_000_000);
                        }));
    assertTrue(!used.isEmpty() && used.size() <= threads, used::toString);
  }

  @Test
  void failuresComeOutAsTheyWereThrown() {
    Workers workers = new Workers(2, Progress.NONE);
    IOException full = new IOException("No space left on device");
    Workers.Writing failing =
        () -> {
          throw full;
        };
    assertSame(full, assertThrows(IOException.class, () -> workers.confine(failing)));
    Progress cancelled = () -> true;
    assertThrows(CancellationException.class, () -> workers.confine(cancelled::stopIfCancelled));
  }
}
