package org.rivalry.extensions;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.rivalry.common.BadInputException;

/**
 * A jar in one of the plug-in folders, and what became of it at the start.
 *
 * @param modified when the file was last written, as it was read
 * @param id the file's name if the jar has no id
 * @param offers what it adds, such as {@code model laing-chow}
 * @param problems whole sentences, each with its remedy
 */
public record Plugin(
    Path file,
    long modified,
    String id,
    String version,
    String name,
    State state,
    List<String> offers,
    List<String> problems) {
  /** How far a plug-in is in use. */
  public enum State {
    LOADED,
    /** Some of what it offers was skipped. */
    PARTLY_LOADED,
    NOT_LOADED,
    /** Another jar of the same id is used in its place. */
    SUPERSEDED,
    /** It was installed after this process started. */
    NEEDS_RESTART;

    /** Its name for people and in files. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public Plugin {
    offers = List.copyOf(offers);
    problems = List.copyOf(problems);
  }

  public static Plugin of(PluginJar jar, State state) {
    return new Plugin(
        jar.file(),
        jar.file().toFile().lastModified(),
        jar.id(),
        jar.version().toString(),
        jar.name(),
        state,
        List.of(),
        List.of());
  }

  static Plugin unreadable(Path file, BadInputException why) {
    String name = String.valueOf(file.getFileName());
    return new Plugin(
        file,
        file.toFile().lastModified(),
        name,
        "",
        name,
        State.NOT_LOADED,
        List.of(),
        List.of(why.problem() + " " + why.remedy()));
  }

  Plugin notLoaded(String problem) {
    return new Plugin(
        file, modified, id, version, name, State.NOT_LOADED, List.of(), List.of(problem));
  }

  Plugin offering(List<String> offered, List<String> skipped) {
    State reached =
        skipped.isEmpty()
            ? State.LOADED
            : offered.isEmpty() ? State.NOT_LOADED : State.PARTLY_LOADED;
    return new Plugin(file, modified, id, version, name, reached, offered, skipped);
  }

  /** Each problem, after the name of the plug-in and of its file. */
  public List<String> warnings() {
    String who = version.isEmpty() ? file.toString() : "Plug-in " + id + " (" + file + ")";
    return problems.stream().map(problem -> who + ": " + problem).toList();
  }
}
