package org.rivalry.workbench.projects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.common.io.FileTree;

class ZipTest {
  @TempDir Path place;

  @Test
  void aProjectComesBackAsItWas() throws IOException {
    Path project = place.resolve("study");
    Map<String, String> files =
        Map.of(
            "experiments/a b.rivalry",
            "format = 1\r\n",
            "data/p1/x.csv",
            "1,2",
            ".gitignore",
            "results");
    for (var file : files.entrySet()) {
      Files.createDirectories(project.resolve(file.getKey()).getParent());
      Files.writeString(project.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(project.resolve(".project"), "");
    Files.writeString(
        Files.createDirectories(project.resolve("results/.1.incomplete")).resolve("sweep.csv"), "");
    Path zip = ZipExport.write(project, project.resolve("study.zip"), Progress.NONE);

    assertEquals(files, contents(unpack(zip)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "experiments/a.rivalry",
        "./experiments/a.rivalry",
        "top/experiments/a.rivalry",
        "top\\experiments\\a.rivalry"
      })
  void theLayoutsOfOtherZipProgramsGiveTheSameProject(String name) throws IOException {
    Path zip = zip(StandardCharsets.UTF_8, name, "__MACOSX/top/._a.rivalry", ".DS_Store");
    assertEquals(Map.of("experiments/a.rivalry", "content"), contents(unpack(zip)));
  }

  @Test
  void namesFromWindowsAreRead() throws IOException {
    Path zip = zip(Charset.forName("IBM437"), "Müller/experiments/a.rivalry");
    assertEquals(Map.of("experiments/a.rivalry", "content"), contents(unpack(zip)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../out.txt",
        "data/../../out.txt",
        "..\\out.txt",
        "C:\\out.txt",
        "top/C:/out.txt",
        "PLACE/out.txt"
      })
  void nothingLandsOutsideTheProject(String name) throws IOException {
    assertRefused(
        zip(StandardCharsets.UTF_8, "data/a.csv", name.replace("PLACE", place.toString())),
        "outside");
  }

  @Test
  void aNameThatComesTwiceIsRefused() throws IOException {
    assertRefused(zip(StandardCharsets.UTF_8, "data/a", "data//a"), "twice");
  }

  @Property(seed = "4", tries = 150)
  void aDamagedZipGivesTheTrueContentOrAMessage(
      @ForAll @IntRange(max = 1000) int at, @ForAll boolean cut) throws IOException {
    place = Files.createTempDirectory("zip");
    try {
      Path zip = zip(StandardCharsets.UTF_8, "data/a.csv");
      byte[] bytes = Files.readAllBytes(zip);
      bytes[at % bytes.length] ^= 0x10;
      Files.write(zip, cut ? Arrays.copyOf(bytes, at % bytes.length) : bytes);
      assertEquals(List.of("content"), List.copyOf(contents(unpack(zip)).values()));
    } catch (BadInputException e) {
      assertEquals(List.of("in.zip"), List.of(place.toFile().list()));
    } finally {
      FileTree.remove(place);
    }
  }

  @Test
  void aCancelLeavesNothing() throws IOException {
    Path zip = zip(StandardCharsets.UTF_8, "data/a.csv");
    assertThrows(
        CancellationException.class,
        () -> new ZipImport(zip).unpack(place.resolve("new"), () -> true));
    assertEquals(List.of("in.zip"), List.of(place.toFile().list()));
  }

  private void assertRefused(Path zip, String cause) {
    assertTrue(assertThrows(BadInputException.class, () -> unpack(zip)).problem().contains(cause));
    assertEquals(List.of("in.zip"), List.of(place.toFile().list()));
  }

  private Path unpack(Path zip) throws IOException {
    return new ZipImport(zip).unpack(place.resolve("new"), Progress.NONE);
  }

  private Path zip(Charset charset, String... names) throws IOException {
    Path zip = place.resolve("in.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), charset)) {
      for (String name : names) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(java.time.LocalDateTime.of(2020, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write("content".getBytes(StandardCharsets.UTF_8));
      }
    }
    return zip;
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return contents;
  }
}
