package org.rivalry.cli;

import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.rivalry.extensions.Installed;

/** The command line as an Equinox application. It needs no display and no workspace. */
@NonNullByDefault({})
public final class Application implements IApplication {
  private final CommandProcess process = new CommandProcess();

  @Override
  public Object start(IApplicationContext context) {
    context.applicationRunning();
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return process.run(Installed.load(), arguments == null ? List.of() : List.of(arguments));
  }

  @Override
  public void stop() {
    process.cancel();
  }
}
