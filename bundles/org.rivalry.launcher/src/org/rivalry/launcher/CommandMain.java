package org.rivalry.launcher;

import java.util.Map;

/** Runs a command, with no workspace and none of the window's services. */
public final class CommandMain {
  private CommandMain() {}

  public static void main(String[] arguments) {
    System.setProperty("osgi.instance.area", "@none");
    System.setProperty("osgi.locking", "none");
    // A command says on standard error what went wrong.
    System.setProperty("eclipse.log.enabled", "false");
    Equinox equinox =
        new Equinox(
            "commands",
            "org.rivalry.cli.application",
            Map.of("org.eclipse.equinox.common", 2, "org.eclipse.core.runtime", 4));
    System.exit(equinox.run(UserFolders.ofProcess(), arguments));
  }
}
