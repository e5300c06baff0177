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
    UserFolders user = UserFolders.ofProcess();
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
    int status = equinox.run(user, arguments);
    if (status == RESTART) {
      new ProcessBuilder(ownCommand()).inheritIO().start();
    }
    System.exit(status == RESTART ? 0 : status);
  }

  /** Without the files to open: the window brings back its editors by itself. */
  private static List<String> ownCommand() {
    String nativeLauncher = System.getProperty("jpackage.app-path", "");
    if (!nativeLauncher.isEmpty()) {
      return List.of(nativeLauncher);
    }
    String system = System.getProperty("os.name");
    List<String> command = new ArrayList<>();
    command.add(
        Path.of(
                System.getProperty("java.home"),
                "bin",
                system.startsWith("Windows") ? "javaw" : "java")
            .toString());
    if (system.startsWith("Mac")) {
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
