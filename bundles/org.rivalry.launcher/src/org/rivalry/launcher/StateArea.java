package org.rivalry.launcher;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder of Equinox's saved state: how the bundles are wired, and the extension registry.
 *
 * <p>Any number of processes may start at once, on any number of machines, so none ever writes
 * where another reads. A process that finds no finished state makes its own in a draft folder, and
 * renames that when it ends. A finished state never changes, but for the icons that Equinox unpacks
 * into it. This needs no file locks, which network disks often lack.
 */
final class StateArea {
  private static final Pattern OWN_NAME = Pattern.compile("[a-z]+-[0-9a-f]{16}(\\.[0-9a-z]+)?");
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);

  /** For the state, and for its copies of the plug-ins. */
  private static final long ROOM_BYTES = 50 << 20;

  /** Lists a finished state's files with their sizes: a cleaner of caches may remove only some. */
  private static final String INVENTORY = "inventory";

  private static final String WIRING = "framework.info";

  private final Path folder;
  private final boolean finished;
  private final Optional<Path> destination;

  private StateArea(Path folder, boolean finished, Optional<Path> destination) {
    this.folder = folder;
    this.finished = finished;
    this.destination = destination;
  }

  /**
   * The finished state of this name, or else a draft. Without a cache each start is a first one.
   */
  static StateArea open(Path cache, String name) throws IOException {
    Path shared = cache.resolve(name);
    // Asked first: a state that appears between the two questions must not be taken for a damaged
    // one.
    boolean exists = Files.exists(shared);
    if (exists && isWhole(shared)) {
      shared.toFile().setLastModified(System.currentTimeMillis());
      return new StateArea(shared, true, Optional.empty());
    }
    if (exists) {
      retire(shared.toFile());
    }
    try {
      Files.createDirectories(cache);
      prune(cache);
      if (cache.toFile().getUsableSpace() < ROOM_BYTES) {
        return temporary();
      }
      return new StateArea(
          Files.createTempDirectory(cache, name + "."), false, Optional.of(shared));
    } catch (IOException e) {
      return temporary();
    }
  }

  private static StateArea temporary() throws IOException {
    return new StateArea(Files.createTempDirectory("rivalry-"), false, Optional.empty());
  }

  Path folder() {
    return folder;
  }

  boolean isFinished() {
    return finished;
  }

  /** Makes a draft the finished state. Call it only after Equinox has saved and stopped. */
  void publish() {
    if (destination.isPresent() && !Files.exists(destination.get()) && takeInventory()) {
      // If another process is first, the rename fails, and its state serves as well.
      folder.toFile().renameTo(destination.get().toFile());
    }
  }

  /** Removes a draft that was not published. */
  void discard() {
    if (!finished) {
      delete(folder.toFile());
    }
  }

  /** False if the state could not be saved, as on a full disk. */
  private boolean takeInventory() {
    try (Stream<Path> files = Files.walk(folder)) {
      List<String> lines =
          files
              .filter(Files::isRegularFile)
              .map(file -> file.toFile().length() + " " + folder.relativize(file))
              .toList();
      Files.write(folder.resolve(INVENTORY), lines);
      return lines.stream().anyMatch(line -> line.contains(WIRING));
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private static boolean isWhole(Path state) {
    try {
      List<String> lines = Files.readAllLines(state.resolve(INVENTORY));
      for (String line : lines) {
        String[] sizeAndName = line.split(" ", 2);
        if (Files.size(state.resolve(sizeAndName[1])) != Long.parseLong(sizeAndName[0])) {
          return false;
        }
      }
      return !lines.isEmpty();
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  /** Renames it first, so that no process finds half of a state. */
  private static void retire(File area) {
    File doomed =
        new File(area.getPath().replaceFirst("\\.\\w+$", "") + "." + ProcessHandle.current().pid());
    if (area.renameTo(doomed)) {
      delete(doomed);
    }
  }

  private static void prune(Path cache) {
    long oldest = System.currentTimeMillis() - KEPT_UNUSED.toMillis();
    for (File area : children(cache.toFile())) {
      if (OWN_NAME.matcher(area.getName()).matches() && area.lastModified() < oldest) {
        retire(area);
      }
    }
  }

  /** What cannot be deleted now stays until a later pruning. */
  private static void delete(File file) {
    if (!Files.isSymbolicLink(file.toPath())) {
      children(file).forEach(StateArea::delete);
    }
    file.delete();
  }

  private static List<File> children(File folder) {
    File[] files = folder.listFiles();
    return files == null ? List.of() : List.of(files);
  }
}
