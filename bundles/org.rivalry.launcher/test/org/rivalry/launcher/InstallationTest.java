package org.rivalry.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallationTest {
  @TempDir Path home;

  private Installation find() throws IOException {
    return Installation.at(home, home.resolve("mine"));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), text);
  }

  @Test
  void eachChangeOfProductOrPluginsNeedsANewState() throws IOException {
    Set<String> seen = new HashSet<>();
    write(Installation.BUNDLE_LIST, "#version=1\na,1.0,plugins/a.jar,4,false");
    assertTrue(seen.add(find().fingerprint()));
    write("mine/notes.txt", "");
    write("mine/._x.jar", "");
    assertFalse(seen.add(find().fingerprint()));

    Path shared = write("dropins/a.jar", "one");
    assertTrue(seen.add(find().fingerprint()));
    Path own = write("mine/x.JAR", "one");
    assertTrue(seen.add(find().fingerprint()));
    assertTrue(own.toFile().setLastModified(1000));
    assertTrue(seen.add(find().fingerprint()));
    write(Installation.BUNDLE_LIST, "#version=1\na,1.1,plugins/a.jar,4,false");
    assertTrue(seen.add(find().fingerprint()));
    assertEquals(List.of(own, shared), find().plugins());
  }

  @Test
  void theUsersFoldersFollowEachSystemUnlessTheyAreNamed() {
    String account = home.toString();
    assertEquals(
        home.resolve(".local/share/rivalry/plugins"),
        UserFolders.of("Linux", account, Map.of("XDG_DATA_HOME", "")).plugins());
    assertEquals(
        home.resolve("Library/Caches/rivalry/state"),
        UserFolders.of("Mac OS X", account, Map.of()).cache());
    assertEquals(
        home.resolve("rivalry/plugins"),
        UserFolders.of("Windows 11", "?", Map.of("APPDATA", account)).plugins());
    assertEquals(home, UserFolders.of("Linux", "?", Map.of("RIVALRY_PLUGINS", account)).plugins());
  }
}
