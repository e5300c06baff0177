package org.rivalry.extensions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.BadInputException;

class PluginFoldersTest {
  @TempDir Path place;
  private PluginFolders folders;

  @BeforeEach
  void nameFolders() {
    folders = new PluginFolders(place.resolve("own"), place.resolve("dropins"));
  }

  private Path jar(String name, String... headers) throws IOException {
    Path file = place.resolve(name);
    Files.createDirectories(file.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      zip.write((String.join("\n", headers) + "\n").getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("plugin.xml"));
    }
    return file;
  }

  private Path lab(String name, String version) throws IOException {
    return jar(name, "Bundle-SymbolicName: a.lab;singleton:=true", "Bundle-Version: " + version);
  }

  @Test
  void anInstalledJarTakesThePlaceOfItsOtherVersions() throws IOException {
    lab("own/copied by hand.jar", "2.0.0");
    PluginJar copy = folders.install(PluginJar.read(lab("new.jar", "1.0.0")));
    folders.install(copy);
    assertEquals(List.of("a.lab.jar"), List.of(folders.own().toFile().list()));
    assertEquals(-1, Files.mismatch(place.resolve("new.jar"), copy.file()));
    assertEquals(List.of(copy.file()), folders.remove("a.lab"));
    assertEquals(List.of(), folders.list(List.of()));
  }

  @Test
  void aJarThatChangedSinceTheStartWaitsForARestart() throws IOException {
    Path file = lab("own/a.jar", "1.0.0");
    List<Plugin> running = List.of(Plugin.of(PluginJar.read(file), Plugin.State.LOADED));
    assertEquals(running, folders.list(running));
    assertTrue(file.toFile().setLastModified(1000));
    assertEquals(Plugin.State.NEEDS_RESTART, folders.list(running).get(0).state());
  }

  @Test
  void onlyTheUsersOwnJarsAreRemoved() throws IOException {
    Path shared = lab("dropins/a.jar", "1.0.0");
    Path outside = lab("outside.jar", "1.0.0");
    assertEquals(
        shared.toString(),
        assertThrows(BadInputException.class, () -> folders.remove("a.lab")).place());
    Files.createDirectories(folders.own());
    assertThrows(BadInputException.class, () -> folders.remove("../outside.jar"));
    assertTrue(Files.exists(shared) && Files.exists(outside));

    Files.writeString(folders.own().resolve("damaged.jar"), "no zip");
    assertEquals(1, folders.remove("damaged.jar").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Manifest-Version: 1.0 | Created-By: hand | no Bundle-SymbolicName",
        "Bundle-SymbolicName: a.lab | Bundle-Version: 1 | singleton",
        "Bundle-SymbolicName: ../up;singleton:=true | Bundle-Version: 1 | letters",
        "Bundle-SymbolicName: a.lab;singleton:=true | Bundle-Version: one | not valid",
        "Bundle-SymbolicName: a.lab;singleton:=true | Fragment-Host: b | fragment"
      })
  void whatIsNoPluginIsRefusedByName(String first, String second, String words) throws IOException {
    Path file = jar("x.jar", first, second);
    BadInputException refusal = assertThrows(BadInputException.class, () -> PluginJar.read(file));
    assertEquals(file.toString(), refusal.place());
    assertTrue(refusal.getMessage().contains(words), refusal::getMessage);
  }
}
