package org.rivalry.data.source;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Files that are read and analysed together.
 *
 * @param name its name for people; may be empty
 * @param paths files, folders and zips, as the user wrote them
 */
public record DataSource(String name, List<String> paths, DataOptions options) {
  public DataSource {
    paths = List.copyOf(paths);
  }

  /** The name, or else that of the first path. */
  public String title() {
    if (!name.isEmpty() || paths.isEmpty()) {
      return name;
    }
    String first = paths.get(0).replaceAll("[/\\\\]+$", "").replaceAll(".*[/\\\\]", "");
    return paths.size() == 1 ? first : first + " and " + (paths.size() - 1) + " more";
  }

  /** The same files, named from another folder; a path that is absolute stays so. */
  public DataSource moved(Path oldBase, Path newBase) {
    Path target = newBase.toAbsolutePath().normalize();
    List<String> renamed = new ArrayList<>();
    for (String given : paths) {
      try {
        Path path = oldBase.resolve(given).toAbsolutePath().normalize();
        renamed.add(Path.of(given).isAbsolute() ? given : relative(target, path));
      } catch (InvalidPathException e) {
        // It names no file from any folder.
        renamed.add(given);
      }
    }
    return new DataSource(name, renamed, options);
  }

  /** A path as an experiment file in a folder spells it: relative where it can be, with slashes. */
  public static String relative(Path folder, Path path) {
    Path spelt = Objects.equals(folder.getRoot(), path.getRoot()) ? folder.relativize(path) : path;
    return spelt.toString().isEmpty() ? "." : spelt.toString().replace(File.separatorChar, '/');
  }

  public DataSource with(DataOptions newOptions) {
    return new DataSource(name, paths, newOptions);
  }
}
