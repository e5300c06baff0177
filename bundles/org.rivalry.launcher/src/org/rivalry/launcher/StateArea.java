package org.rivalry.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
  /** For the state, and for its copies of the plug-ins. */
  private static final long MIN_FREE_BYTES = 50 << 20;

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
    if (exists && isIntact(shared)) {
      shared.toFile().setLastModified(System.currentTimeMillis());
      return new StateArea(shared, true, Optional.empty());
    }
    if (exists) {
      CacheFolders.retire(shared.toFile());
    }
    try {
      Files.createDirectories(cache);
      CacheFolders.prune(cache);
      if (cache.toFile().getUsableSpace() < MIN_FREE_BYTES) {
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
      CacheFolders.rename(folder.toFile(), destination.get().toFile());
    }
  }

  /** Removes a draft that was not published. */
  void discard() {
    if (!finished) {
      CacheFolders.delete(folder.toFile());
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

  private static boolean isIntact(Path state) {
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
}
