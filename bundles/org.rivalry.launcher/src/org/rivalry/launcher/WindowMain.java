package org.rivalry.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Opens the window, and opens it again in a new process if it ends by asking for a restart. */
public final class WindowMain {
  /** {@code IApplication.EXIT_RESTART}. */
  private static final int RESTART = 23;

  private WindowMain() {}

  public static void main(String[] arguments) throws IOException {
    int status =
        Start.attempt(
            arguments,
            (user, installation) -> open(user, installation, arguments),
            WindowMain::alert);
    if (status == RESTART) {
      new ProcessBuilder(ownCommand()).inheritIO().start();
    }
    System.exit(status == RESTART ? 0 : status);
  }

  private static int open(UserFolders user, Installation installation, String[] arguments)
      throws IOException, ReflectiveOperationException {
    System.setProperty("osgi.instance.area", Equinox.address(user.workspace()));
    System.setProperty("eclipse.product", "org.rivalry.workbench.product");
    Equinox equinox =
        new Equinox(
            "window",
            "org.rivalry.workbench.application",
            Map.of(
                "org.apache.felix.scr",
                2,
                "org.eclipse.equinox.common",
                2,
                "org.eclipse.equinox.event",
                2,
                "org.eclipse.core.runtime",
                4));
    return equinox.run(user, installation, arguments);
  }

  /** Windows and macOS show nothing of a program's standard error. */
  private static void alert(String message) {
    if (isSystem("Windows") || isSystem("Mac")) {
      AlertMain.show(java(), message);
    }
  }

  private static boolean isSystem(String name) {
    return System.getProperty("os.name").startsWith(name);
  }

  private static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", isSystem("Windows") ? "javaw" : "java");
  }

  /** Without the files to open: the window brings back its editors by itself. */
  private static List<String> ownCommand() {
    String nativeLauncher = System.getProperty("jpackage.app-path", "");
    if (!nativeLauncher.isEmpty()) {
      return List.of(nativeLauncher);
    }
    List<String> command = new ArrayList<>(List.of(java().toString()));
    if (isSystem("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    command.addAll(optionsForRestart(ManagementFactory.getRuntimeMXBean().getInputArguments()));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), WindowMain.class.getName()));
    return command;
  }

  /** The start script renames the first process's class archive; a second would be left lying. */
  static List<String> optionsForRestart(List<String> options) {
    List<String> kept = new ArrayList<>(options);
    kept.removeIf(option -> option.startsWith("-XX:ArchiveClassesAtExit="));
    return kept;
  }
}
