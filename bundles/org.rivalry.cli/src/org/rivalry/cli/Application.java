package org.rivalry.cli;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.extensions.Installed;

/** The command line as an Equinox application. It needs no display and no workspace. */
@NonNullByDefault({})
public final class Application implements IApplication {
  /** How long Ctrl-C waits for a command to take back what it has half written. */
  private static final long CLEAN_UP_SECONDS = 10;

  private final Terminal terminal = Terminal.ofProcess();
  private final CountDownLatch finished = new CountDownLatch(1);

  @Override
  public Object start(IApplicationContext context) {
    context.applicationRunning();
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "Cancel"));
    try {
      String[] arguments =
          (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
      return new Commands(new Session(Installed.load(), terminal))
          .run(arguments == null ? List.of() : List.of(arguments));
    } finally {
      finished.countDown();
    }
  }

  @Override
  public void stop() {
    terminal.cancel();
    try {
      finished.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
