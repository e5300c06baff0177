package org.rivalry.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.rivalry.extensions.Installed;
import org.rivalry.extensions.Tasks;

/** The commands on a plain class path, with no plug-ins. The launcher calls these by name. */
public final class PlainEntry {
  private PlainEntry() {}

  /** Returns the exit status. */
  public static int run(String version, String[] arguments) {
    return new CommandProcess().run(Installed.builtIn(version), List.of(arguments));
  }

  public static boolean isCommand(String word) {
    return word.equals("help") || Commands.all(Tasks.ALL).containsKey(word);
  }

  /**
   * Goes the commonest ways once, for the class archive. Figures would double the wait for it.
   *
   * @return each command's exit status
   */
  public static List<Integer> rehearse(Path folder) {
    String reports = folder.resolve("reports.csv").toString();
    OutputStream nowhere = OutputStream.nullOutputStream();
    Session session =
        new Session(Installed.builtIn("0"), new Terminal(nowhere, nowhere, false, false));
    return List.of(
            List.of("theory"),
            List.of("simulate", "--help"),
            List.of("simulate", "--duration", "60s", "--reports", reports, "--format", "json"),
            List.of("analyze", reports),
            List.of("sweep", "--vary", "a=3,4"),
            List.of("init", folder.resolve("study").toString()),
            List.of("theory", folder.resolve("study/experiments/baseline.rivalry").toString()))
        .stream()
        .map(arguments -> new Commands(session).run(arguments))
        .toList();
  }
}
