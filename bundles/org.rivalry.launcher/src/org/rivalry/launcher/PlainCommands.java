package org.rivalry.launcher;

import java.nio.file.Path;

/**
 * The commands with no Equinox, from the jars that the start script puts on the class path. They
 * are called by name, as the window and Equinox start without those jars.
 */
final class PlainCommands {
  private static final String ENTRY = "org.rivalry.cli.PlainEntry";

  private PlainCommands() {}

  static boolean areOnClassPath() {
    try {
      Class.forName(ENTRY);
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Returns the exit status. */
  static int run(String version, String[] arguments) throws ReflectiveOperationException {
    return (Integer)
        Class.forName(ENTRY)
            .getMethod("run", String.class, String[].class)
            .invoke(null, version, arguments);
  }

  static boolean isCommand(String word) throws ReflectiveOperationException {
    return (Boolean) Class.forName(ENTRY).getMethod("isCommand", String.class).invoke(null, word);
  }

  /** Runs some small commands, which print nothing and write only into the folder. */
  static void rehearse(Path folder) throws ReflectiveOperationException {
    Class.forName(ENTRY).getMethod("rehearse", Path.class).invoke(null, folder);
  }
}
