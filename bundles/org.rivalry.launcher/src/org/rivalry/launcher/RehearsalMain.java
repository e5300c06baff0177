package org.rivalry.launcher;

import java.io.IOException;
import java.nio.file.Path;

/** Loads the classes that most commands need, so that Java can list them for the class archive. */
public final class RehearsalMain {
  private RehearsalMain() {}

  /** The argument is a folder to write into. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    System.setProperty("java.awt.headless", "true");
    Installation.find(UserFolders.ofProcess()).fingerprint();
    PlainCommands.rehearse(Path.of(arguments[0]));
    System.exit(0);
  }
}
