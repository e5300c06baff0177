package org.rivalry.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class WindowMainTest {
  @Test
  void aRestartKeepsJavasOptionsButWritesNoSecondClassArchive() {
    assertEquals(
        List.of("-Xmx2g", "-XX:SharedArchiveFile=classes.jsa"),
        WindowMain.optionsForRestart(
            List.of(
                "-Xmx2g",
                "-XX:ArchiveClassesAtExit=classes.jsa.1",
                "-XX:SharedArchiveFile=classes.jsa")));
  }
}
