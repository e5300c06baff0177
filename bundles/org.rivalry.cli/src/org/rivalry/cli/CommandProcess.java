package org.rivalry.cli;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.rivalry.extensions.Installed;

/** The one command of a process, on its standard streams, which Ctrl-C cancels. */
final class CommandProcess {
  /** How long Ctrl-C waits for a command to take back what it has half written. */
  private static final long CLEAN_UP_SECONDS = 10;

  private final Terminal terminal = Terminal.ofProcess();
  private final CountDownLatch finished = new CountDownLatch(1);

  /** Returns the exit status. */
  int run(Installed installed, List<String> arguments) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::cancel, "Cancel"));
    try {
      return new Commands(new Session(installed, terminal)).run(arguments);
    } finally {
      finished.countDown();
    }
  }

  void cancel() {
    terminal.cancel();
    try {
      finished.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
