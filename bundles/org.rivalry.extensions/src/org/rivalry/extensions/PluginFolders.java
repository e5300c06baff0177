package org.rivalry.extensions;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.AtomicFile;
import org.rivalry.common.text.Spelling;

/**
 * Where plug-ins are installed. Changes here count from the next start: a running process has its
 * own copies of the jars.
 *
 * @param own the user's folder
 * @param shared the installation's {@code dropins}, which is only read
 */
public record PluginFolders(Path own, Path shared) {
  /** What every user should hear before a plug-in runs. */
  public static final String RIGHTS =
      "A plug-in is a program. It runs with your rights, and can read, change and send your files. Install only plug-ins whose source you trust.";

  /** Those that the launcher names. */
  public static PluginFolders ofProcess() {
    List<Path> folders = fromLauncher("rivalry.plugin.folders");
    if (folders.size() != 2) {
      throw new BadInputException(
          "",
          "This start has no plug-in folders.",
          "Start Rivalry Workbench with its own script or shortcut.");
    }
    return new PluginFolders(folders.get(0), folders.get(1));
  }

  /** The jars that the folders held when this process started, the user's first. */
  static List<Path> jarsAtStart() {
    return fromLauncher("rivalry.plugin.jars");
  }

  /**
   * Copies a jar into the user's folder, in place of any other version there, and returns the copy.
   */
  public PluginJar install(PluginJar jar) throws IOException {
    Files.createDirectories(own);
    Path copy = own.resolve(jar.id() + ".jar");
    AtomicFile.write(copy, out -> Files.copy(jar.file(), out));
    for (Path other : find(own, jar.id())) {
      if (!Files.isSameFile(other, copy)) {
        Files.delete(other);
      }
    }
    return PluginJar.read(copy);
  }

  /**
   * Deletes a plug-in from the user's folder, and returns its files.
   *
   * @param name its id, or its file's name
   */
  public List<Path> remove(String name) throws IOException {
    List<Path> files = find(own, name);
    if (files.isEmpty()) {
      throw notOwn(name);
    }
    for (Path file : files) {
      Files.delete(file);
    }
    return files;
  }

  /** What the folders hold now, with the state of those that this process started with. */
  public List<Plugin> list(List<Plugin> running) throws IOException {
    List<Plugin> plugins = new ArrayList<>();
    for (Path file : Stream.concat(jarsIn(own).stream(), jarsIn(shared).stream()).toList()) {
      plugins.add(
          running.stream()
              .filter(
                  plugin ->
                      plugin.file().equals(file)
                          && file.toFile().lastModified() == plugin.modified())
              .findFirst()
              .orElseGet(() -> waiting(file)));
    }
    return plugins;
  }

  private BadInputException notOwn(String name) throws IOException {
    List<Path> others = find(shared, name);
    if (!others.isEmpty()) {
      return new BadInputException(
          others.get(0).toString(),
          "This plug-in is part of the installation, for all its users.",
          "Delete that file, or ask its owner to.");
    }
    List<String> ids = jarsIn(own).stream().map(file -> waiting(file).id()).toList();
    return new BadInputException(
        "",
        "No plug-in '" + name + "' is installed.",
        ids.isEmpty() ? "There are none in " + own + "." : Spelling.suggest(name, ids));
  }

  private static Plugin waiting(Path file) {
    try {
      return Plugin.of(PluginJar.read(file), Plugin.State.NEEDS_RESTART);
    } catch (BadInputException e) {
      return Plugin.unreadable(file, e);
    }
  }

  private static List<Path> find(Path folder, String name) throws IOException {
    return jarsIn(folder).stream()
        .filter(
            file ->
                String.valueOf(file.getFileName()).equals(name) || waiting(file).id().equals(name))
        .toList();
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar"))
          .sorted()
          .toList();
    }
  }

  private static List<Path> fromLauncher(String property) {
    return System.getProperty(property, "").lines().map(line -> Path.of(URI.create(line))).toList();
  }
}
