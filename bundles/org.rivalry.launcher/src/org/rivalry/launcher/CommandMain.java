package org.rivalry.launcher;

import java.io.IOException;
import java.util.Map;

/** Runs a command, with no workspace and none of the window's services. */
public final class CommandMain {
  /** Asks for Equinox even with no plug-ins, so that the bundles' wiring can be checked. */
  private static final String ALWAYS_OSGI = "rivalry.osgi";

  private CommandMain() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        Start.attempt(
            arguments,
            (user, installation) ->
                needsEquinox(installation, arguments)
                    ? inEquinox(user, installation, arguments)
                    : onClassPath(installation, arguments),
            message -> {}));
  }

  /** {@code rivalry plugins} tries a jar against the running bundles. */
  private static boolean needsEquinox(Installation installation, String[] arguments) {
    for (String argument : arguments) {
      if (argument.equals("plugins")) {
        return true;
      }
    }
    return !installation.plugins().isEmpty()
        || Boolean.getBoolean(ALWAYS_OSGI)
        || !PlainCommands.areOnClassPath();
  }

  private static int onClassPath(Installation installation, String[] arguments)
      throws ReflectiveOperationException {
    int status = PlainCommands.run(installation.version(), arguments);
    if (status == 0) {
      ClassArchive.ofProcess().ifPresent(archive -> archive.advance(installation.fingerprint()));
    }
    return status;
  }

  private static int inEquinox(UserFolders user, Installation installation, String[] arguments)
      throws IOException, ReflectiveOperationException {
    System.setProperty("osgi.instance.area", "@none");
    System.setProperty("osgi.locking", "none");
    // A command says on standard error what went wrong.
    System.setProperty("eclipse.log.enabled", "false");
    // A library that looks for a service must not find the second copy on the class path.
    Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
    return new Equinox(
            "commands",
            "org.rivalry.cli.application",
            Map.of("org.eclipse.equinox.common", 2, "org.eclipse.core.runtime", 4))
        .run(user, installation, arguments);
  }
}
