package org.rivalry.workbench.application;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.rivalry.common.io.AtomicFile;

/**
 * Lets a second start, such as a double click on an experiment, hand its files to the window that
 * holds the workspace. A request is a file there, so only who may write to the workspace can ask.
 */
final class OpenRequests {
  private static final String ENDING = ".request";
  private static final long POLL_MS = 250;
  private static final int POLLS_AWAITED = 20;

  private final Path folder;

  OpenRequests(Path workspace) {
    folder = workspace.resolve(".metadata/open-requests");
  }

  /** Returns whether a window took the request. */
  boolean send(List<Path> paths) {
    Path request = folder.resolve(UUID.randomUUID() + ENDING);
    String lines = paths.stream().map(path -> path.toUri() + "\n").collect(Collectors.joining());
    try {
      Files.createDirectories(folder);
      AtomicFile.write(request, out -> out.write(lines.getBytes(StandardCharsets.UTF_8)));
      for (int poll = 0; poll < POLLS_AWAITED && Files.exists(request); poll++) {
        Thread.sleep(POLL_MS);
      }
      return !Files.deleteIfExists(request);
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Hands over each path that is asked for, on another thread, until the result is run. */
  Runnable serve(Consumer<Path> opener) {
    ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    thread.scheduleWithFixedDelay(() -> take(opener), 0, POLL_MS, TimeUnit.MILLISECONDS);
    return thread::shutdownNow;
  }

  private void take(Consumer<Path> opener) {
    try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + ENDING)) {
      for (Path request : requests) {
        List<String> lines = Files.readAllLines(request);
        Files.delete(request);
        lines.forEach(line -> opener.accept(Path.of(URI.create(line))));
      }
    } catch (NoSuchFileException e) {
      // Nothing was ever asked, or the sender has given up.
    } catch (IOException | IllegalArgumentException e) {
      ILog.get().warn("A request to open a file could not be read", e);
    }
  }
}
