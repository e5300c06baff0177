package org.rivalry.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
  @TempDir Path cache;
  private final AtomicInteger attempts = new AtomicInteger();

  @Test
  void theSecondCommandOfEachInstallationMakesIt() throws IOException {
    start("a", 1);
    assertFalse(Files.exists(file()));
    start("a", 3);
    assertEquals("a", Files.readString(file()));
    start("b", 3);
    assertEquals("b", Files.readString(file()));
    assertEquals(2, attempts.get());
  }

  @Test
  void twoInstallationsInOneFolderDoNotTakeTurnsToMakeIt() {
    for (int i = 0; i < 5; i++) {
      start("a", 2);
      start("b", 2);
    }
    assertEquals(2, attempts.get());
  }

  @Test
  void commandsThatEndWhileItIsMadeLeaveItToTheFirst() {
    ClassArchive slow = new ClassArchive(file().getParent(), draft -> start("a", 3));
    slow.advance("a");
    slow.advance("a");
    assertEquals(0, attempts.get());
  }

  @Test
  void aFailureLeavesNoHalfArchiveAndIsRepeatedOnlyLater() throws IOException {
    ClassArchive failing =
        new ClassArchive(
            file().getParent(),
            draft -> {
              Files.writeString(draft, "half");
              throw new IOException("No space left on device");
            });
    failing.advance("a");
    failing.advance("a");
    start("a", 3);
    assertFalse(Files.exists(file()));

    file().resolveSibling("a.tried").toFile().setLastModified(1000);
    start("a", 2);
    assertEquals("a", Files.readString(file()));
  }

  private void start(String fingerprint, int times) {
    for (int i = 0; i < times; i++) {
      new ClassArchive(
              file().getParent(),
              draft -> {
                attempts.incrementAndGet();
                Files.writeString(draft, fingerprint);
              })
          .advance(fingerprint);
    }
  }

  private Path file() {
    return cache.resolve("command-classes").resolve(ClassArchive.FILE);
  }
}
