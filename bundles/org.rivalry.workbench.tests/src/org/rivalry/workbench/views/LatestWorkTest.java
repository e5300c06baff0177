package org.rivalry.workbench.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.views.work.LatestWork;
import org.rivalry.workbench.WindowTestBase;

class LatestWorkTest extends WindowTestBase {
  private final List<String> handed = new ArrayList<>();
  private final CountDownLatch started = new CountDownLatch(1);
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Shell owner = new Shell(display);
  private final LatestWork<String> work =
      new LatestWork<>(
          owner,
          "Testing",
          result -> handed.add(Display.getCurrent() == null ? "off the UI thread" : result),
          handed::add);

  @AfterEach
  void disposeTheOwner() {
    owner.dispose();
  }

  @Test
  void onlyTheLatestOfTheWaitingWorkIsDone() {
    submitEndless();
    work.submit((progress, drafts) -> "overtaken");
    work.submit((progress, drafts) -> Display.getCurrent() == null ? "latest" : "on the UI thread");
    stopped.countDown();
    await("the work", () -> !work.isBusy());
    assertEquals(List.of("first", "latest"), handed);
  }

  @Test
  void draftsComeBeforeTheResultAndBadInputAsItsWords() {
    work.submit(
        (progress, drafts) -> {
          drafts.accept("rough");
          throw new BadInputException("", "It cannot be.", "Mend it.");
        });
    await("the work", () -> !work.isBusy());
    assertEquals(List.of("rough", "It cannot be. Mend it."), handed);
  }

  @Test
  void cancelledWorkIsToldSoAndHandsOverNothing() {
    AtomicBoolean told = submitEndless();
    work.cancel();
    assertFalse(work.isBusy());
    stopped.countDown();
    work.submit((progress, drafts) -> "next");
    await("the work", () -> !work.isBusy());
    assertTrue(told.get());
    assertEquals(List.of("next"), handed);
  }

  /** Work that ends when the test lets it, and notes whether it was cancelled by then. */
  private AtomicBoolean submitEndless() {
    AtomicBoolean cancelled = new AtomicBoolean();
    work.submit(
        (progress, drafts) -> {
          started.countDown();
          while (stopped.getCount() > 0) {
            Thread.onSpinWait();
          }
          cancelled.set(progress.isCancelled());
          return "first";
        });
    await("the start", () -> started.getCount() == 0);
    return cancelled;
  }
}
