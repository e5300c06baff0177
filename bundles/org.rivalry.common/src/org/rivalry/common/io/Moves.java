package org.rivalry.common.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Moves files and folders. Windows refuses while another program has one open, as a virus scanner
 * or a backup has a new file for a moment, so there a move is tried for some seconds.
 */
public final class Moves {
  private static final Duration PATIENCE = Duration.ofSeconds(File.separatorChar == '\\' ? 5 : 0);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(10);

  @FunctionalInterface
  interface Attempt {
    Path run() throws IOException;
  }

  private Moves() {}

  /** As {@link Files#move}. */
  public static Path move(Path source, Path target, CopyOption... options) throws IOException {
    return repeated(() -> Files.move(source, target, options), PATIENCE);
  }

  static Path repeated(Attempt attempt, Duration patience) throws IOException {
    Duration waited = Duration.ZERO;
    while (true) {
      try {
        return attempt.run();
      } catch (FileSystemException e) {
        if (!mayPass(e) || waited.compareTo(patience) >= 0) {
          throw e;
        }
      }
      Duration pause = FIRST_PAUSE.plus(waited.dividedBy(2));
      LockSupport.parkNanos(pause.toNanos());
      waited = waited.plus(pause);
    }
  }

  /** A file in use has no exception of its own, and its reason is in the user's language. */
  private static boolean mayPass(FileSystemException failure) {
    return failure instanceof AccessDeniedException
        || failure.getClass() == FileSystemException.class;
  }
}
