package org.rivalry.views.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;

class MemoTest {
  private final Memo<String, String> memo = new Memo<>(2);
  private final CompletableFuture<String> slowResult = new CompletableFuture<>();

  @Test
  void aSecondThreadWaitsForTheFirstOnesResult() {
    startSlowWork();
    Progress finishing =
        () -> {
          slowResult.complete("first");
          return false;
        };
    assertEquals("first", memo.get("key", finishing, () -> "second"));
  }

  @Test
  void itTakesOverWhenTheFirstIsCancelled() {
    startSlowWork();
    Progress cancellingTheOther =
        () -> {
          slowResult.cancel(false);
          return false;
        };
    assertEquals("second", memo.get("key", cancellingTheOther, () -> "second"));
  }

  @Test
  void waitingCanBeCancelledAndHoldsUpNoOtherWork() {
    startSlowWork();
    assertThrows(CancellationException.class, () -> memo.get("key", () -> true, () -> "second"));
    assertEquals("other", memo.get("other key", Progress.NONE, () -> "other"));
    slowResult.complete("first");
  }

  @Test
  void theResultLongestUnusedIsForgotten() {
    for (String key : List.of("a", "b", "a", "c")) {
      memo.get(key, Progress.NONE, () -> "old");
    }
    assertEquals("old", memo.get("a", Progress.NONE, () -> "new"));
    assertEquals("new", memo.get("b", Progress.NONE, () -> "new"));
  }

  private void startSlowWork() {
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    CompletableFuture.runAsync(
        () ->
            memo.get(
                "key",
                Progress.NONE,
                () -> {
                  started.complete(true);
                  return slowResult.join();
                }));
    started.join();
  }
}
