package org.rivalry.launcher;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/** Keeps the launcher's folders in the cache. What cannot be deleted now stays until later. */
final class CacheFolders {
  private static final Pattern OWN_NAME =
      Pattern.compile("([a-z]+-[0-9a-f]{16}|command-classes(-[0-9]+)?)(\\.[0-9a-z]+)?");
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);

  /** On Windows a virus scanner may still hold a new file. */
  private static final int RENAMES = 10;

  private static final Duration PAUSE = Duration.ofMillis(100);

  private CacheFolders() {}

  /** Gives up if the name is taken. */
  static void rename(File draft, File name) {
    for (int i = 0; i < RENAMES && !draft.renameTo(name) && !name.exists(); i++) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  /** Removes those that have long been unused. */
  static void prune(Path cache) {
    long oldest = System.currentTimeMillis() - KEPT_UNUSED.toMillis();
    for (File area : children(cache.toFile())) {
      if (OWN_NAME.matcher(area.getName()).matches() && area.lastModified() < oldest) {
        retire(area);
      }
    }
  }

  /** Renames it first, so that no process finds half of it. */
  static void retire(File area) {
    File renamed =
        new File(area.getPath().replaceFirst("\\.\\w+$", "") + "." + ProcessHandle.current().pid());
    if (area.renameTo(renamed)) {
      delete(renamed);
    }
  }

  static void delete(File file) {
    if (!Files.isSymbolicLink(file.toPath())) {
      children(file).forEach(CacheFolders::delete);
    }
    file.delete();
  }

  static List<File> children(File folder) {
    File[] files = folder.listFiles();
    return files == null ? List.of() : List.of(files);
  }
}
