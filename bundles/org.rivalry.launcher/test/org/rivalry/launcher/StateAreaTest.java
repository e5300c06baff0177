package org.rivalry.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateAreaTest {
  private static final String NAME = "commands-0123456789abcdef";

  private static final String SAVED = "framework.info.1";

  @TempDir Path cache;

  @Test
  void aStateThatWasNotSavedOrIsDamagedIsMadeAgain() throws IOException {
    StateArea unsaved = StateArea.open(cache, NAME);
    unsaved.publish();
    unsaved.discard();
    StateArea saved = StateArea.open(cache, NAME);
    assertFalse(saved.isFinished());
    Files.writeString(saved.folder().resolve(SAVED), "whole");
    saved.publish();
    assertTrue(StateArea.open(cache, NAME).isFinished());
    Files.writeString(cache.resolve(NAME).resolve(SAVED), "cut");
    assertFalse(StateArea.open(cache, NAME).isFinished());
    assertFalse(Files.exists(cache.resolve(NAME)));
  }

  @Test
  void ofTwoFirstStartsTheOneThatEndsFirstIsKeptWhole() throws IOException {
    StateArea slow = StateArea.open(cache, NAME);
    StateArea fast = StateArea.open(cache, NAME);
    Files.writeString(slow.folder().resolve(SAVED), "slow");
    Files.writeString(fast.folder().resolve(SAVED), "fast");
    assertFalse(slow.isFinished() || fast.isFinished());
    for (StateArea area : List.of(fast, slow)) {
      area.publish();
      area.discard();
    }
    StateArea later = StateArea.open(cache, NAME);
    later.discard();
    assertTrue(later.isFinished());
    assertEquals("fast", Files.readString(later.folder().resolve(SAVED)));
    assertEquals(List.of(NAME), List.of(cache.toFile().list()));
  }

  @Test
  void aStartThatFailsLeavesNothing() throws IOException {
    StateArea.open(cache, NAME).discard();
    assertEquals(0, cache.toFile().list().length);
  }

  @Test
  void aCacheThatCannotBeMadeDoesNotStopTheStart() throws IOException {
    StateArea area = StateArea.open(Files.createFile(cache.resolve("file")), NAME);
    assertTrue(Files.isWritable(area.folder()));
    area.publish();
    area.discard();
    assertFalse(Files.exists(area.folder()));
  }

  @Test
  void onlyItsOwnLongUnusedStatesArePruned() throws IOException {
    for (String name :
        List.of("window-0000000000000001", "window-0000000000000002.123", "my-thesis")) {
      Files.createDirectories(cache.resolve(name).resolve("inner"));
      assertTrue(cache.resolve(name).toFile().setLastModified(0));
    }
    Files.createDirectory(cache.resolve("window-0000000000000003"));
    StateArea.open(cache, NAME).discard();
    assertEquals(Set.of("my-thesis", "window-0000000000000003"), Set.of(cache.toFile().list()));
  }
}
