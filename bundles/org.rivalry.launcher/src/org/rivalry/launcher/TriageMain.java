package org.rivalry.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tells a start script whether its first argument, which names a file or a folder, is to be opened
 * in the window: a command of the same name wins. The script must know before it starts Java, as
 * the two need different options.
 */
public final class TriageMain {
  private static final int WINDOW = 0;
  private static final int COMMAND = 3;

  private TriageMain() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    System.exit(isCommand(arguments[0]) ? COMMAND : WINDOW);
  }

  @SuppressWarnings("unchecked")
  private static boolean isCommand(String word) throws IOException, ReflectiveOperationException {
    if (word.startsWith("-") || !word.matches("[a-z]+")) {
      return word.startsWith("-");
    }
    List<URL> jars = new ArrayList<>();
    for (Installation.Bundle bundle : Installation.find(UserFolders.ofProcess()).bundles()) {
      jars.add(
          bundle.name().startsWith("org.rivalry.") ? 0 : jars.size(),
          bundle.file().toUri().toURL());
    }
    try (URLClassLoader loader = new URLClassLoader(jars.toArray(new URL[0]))) {
      Class<? extends Predicate<String>> names =
          (Class<? extends Predicate<String>>) loader.loadClass("org.rivalry.cli.CommandNames");
      return names.getConstructor().newInstance().test(word);
    }
  }
}
