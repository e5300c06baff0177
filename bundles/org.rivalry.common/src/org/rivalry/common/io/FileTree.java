package org.rivalry.common.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder and all that is in it. Links are not followed. */
public final class FileTree {
  private FileTree() {}

  /** Each folder comes before its content. */
  public static List<Path> of(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().toList();
    }
  }

  public static void remove(Path folder) throws IOException {
    List<Path> paths = of(folder);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.deleteIfExists(paths.get(i));
    }
  }
}
