package org.rivalry.charts.results;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rivalry.common.BadInputException;
import org.rivalry.common.io.FileTree;
import org.rivalry.common.io.Moves;

/**
 * A hidden folder in which results are put together. Closing it unpublished removes it, so a
 * failure or a cancel leaves nothing; a kill leaves a folder whose name says that it is incomplete.
 */
public final class StagingFolder implements Closeable {
  private static final String SUFFIX = ".incomplete";

  /** No run goes this long without writing, so such a draft was left by a kill. */
  private static final Duration ABANDONED_AFTER = Duration.ofDays(7);

  private final Path parent;
  private final Path folder;

  /** Makes a draft in a folder, and that folder too if need be. */
  public StagingFolder(Path parent) throws IOException {
    this.parent = parent;
    makeFolder(parent);
    removeAbandoned(parent);
    try {
      folder = Files.createDirectory(parent.resolve("." + UUID.randomUUID() + SUFFIX));
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(parent.toString());
    }
  }

  /** Makes a folder for output, or throws {@link BadInputException} if a file is in its way. */
  public static void makeFolder(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(
          folder.toString(),
          "This is a file, and the results need a folder.",
          "Name another folder, or move the file.");
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  /**
   * Fails as writing results into a folder would, but before their work is done, and makes nothing.
   */
  public static void requireWritable(Path folder) throws IOException {
    if (Files.exists(folder)) {
      new StagingFolder(folder).close();
    } else if (Files.exists(folder.toAbsolutePath().getParent())
        && !Files.isWritable(folder.toAbsolutePath().getParent())) {
      throw new AccessDeniedException(folder.toString());
    }
  }

  static boolean isDraft(Path folder) {
    return folder.toString().endsWith(SUFFIX);
  }

  public Path folder() {
    return folder;
  }

  /** Renames the draft in one step. A name that is taken gets a number. */
  public Path publishAs(String name) throws IOException {
    for (int number = 1; ; number++) {
      Path target = parent.resolve(number == 1 ? name : name + "-" + number);
      try {
        return Moves.move(folder, target);
      } catch (FileSystemException e) {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
          throw e;
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (Files.exists(folder)) {
      FileTree.remove(folder);
    }
  }

  private static void removeAbandoned(Path parent) throws IOException {
    long cutoff = Instant.now().minus(ABANDONED_AFTER).toEpochMilli();
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(parent, ".????????-????-????-????-????????????" + SUFFIX)) {
      for (Path draft : drafts) {
        // Another run may publish its draft at any moment, and java.io does not throw then.
        File @Nullable [] files = draft.toFile().listFiles();
        if (files != null
            && Files.isWritable(draft)
            && Stream.concat(Stream.of(draft.toFile()), Stream.of(files))
                .mapToLong(File::lastModified)
                .allMatch(modified -> modified > 0 && modified < cutoff)) {
          FileTree.remove(draft);
        }
      }
    }
  }
}
