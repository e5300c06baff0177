package org.rivalry.common.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class MovesTest {
  private static final Path MOVED = Path.of("moved");
  private int attempts;

  @Test
  void aFileThatIsHeldForAMomentIsMoved() throws IOException {
    IOException inUse = new FileSystemException("a", "b", "It is being used by another process");
    assertEquals(MOVED, Moves.repeated(failing(3, inUse), Duration.ofSeconds(5)));
  }

  @Test
  void aFileThatStaysHeldIsGivenUp() {
    assertThrows(
        AccessDeniedException.class,
        () -> Moves.repeated(failing(99, new AccessDeniedException("a")), Duration.ofMillis(30)));
  }

  @Test
  void aNameThatIsTakenIsNotWaitedFor() {
    assertThrows(
        FileAlreadyExistsException.class,
        () ->
            Moves.repeated(failing(1, new FileAlreadyExistsException("b")), Duration.ofSeconds(5)));
  }

  private Moves.Attempt failing(int times, IOException failure) {
    return () -> {
      if (attempts++ < times) {
        throw failure;
      }
      return MOVED;
    };
  }
}
