package org.rivalry.data.source;

import java.util.List;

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

  public DataSource with(DataOptions newOptions) {
    return new DataSource(name, paths, newOptions);
  }
}
