package org.rivalry.charts.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rivalry.common.io.FileFault;
import org.rivalry.common.io.FileTree;

class ReplacementTest {
  private static final Path OTHER_DISK = Path.of("/dev/shm");
  private static final Map<String, String> NEW =
      files("new", "results.json", "a.csv", "added.csv", "figures/a.png", "figures/added.png");
  private static final Map<String, String> NOTES = files("own", "notes.txt");

  /** What the folder holds before. */
  enum Before {
    NO_RESULTS,
    RESULTS,
    RESULTS_WITH_FIGURES_ON_ANOTHER_DISK
  }

  @TempDir Path scratch;
  private final List<Path> elsewhere = new ArrayList<>();

  @AfterEach
  void clearTheOtherDisk() throws IOException {
    for (Path folder : elsewhere) {
      FileTree.remove(folder);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theNewTakeThePlaceOfTheOldAndNothingElseIsLeft(Before before) throws IOException {
    Path folder = folder(before);
    assertEquals("", publish(folder, step -> false));
    assertEquals(joined(NEW, NOTES), content(folder));
  }

  @ParameterizedTest
  @EnumSource
  void oneFailureAtAnyStepLeavesAllTheOldOrAllTheNew(Before before) throws IOException {
    int refusals = 0;
    for (int i = 0, steps = steps(before); i < steps; i++) {
      int failing = i;
      Path folder = folder(before);
      Map<String, String> old = content(folder);
      String message = publish(folder, step -> step == failing);
      if (message.isEmpty()) {
        assertEquals(joined(NEW, NOTES), visible(folder), "step " + i);
        continue;
      }
      refusals++;
      assertEquals(old, visible(folder), "step " + i);
      assertTrue(content(folder).keySet().stream().noneMatch(name -> name.contains(".incomplete")));
      if (i > 0) {
        assertEquals(NEW, content(folder.resolve(Replacement.WAITING)), "step " + i);
        assertTrue(message.contains("unchanged. The new results are in " + folder), message);
      }
    }
    assertTrue(refusals > 2 * NEW.size(), "each file is laid out and moved");
  }

  /** Nothing can be taken back or tidied, as after a kill or when the disk has gone. */
  @ParameterizedTest
  @EnumSource
  void aStopAtAnyStepLeavesWholeResultsAndNoMixtureThatLooksComplete(Before before)
      throws IOException {
    for (int i = 1, steps = steps(before); i < steps; i++) {
      int last = i;
      Path folder = folder(before);
      Map<String, String> old = content(folder);
      String message = publish(folder, step -> step >= last);
      if (message.isEmpty()) {
        assertEquals(joined(NEW, NOTES), visible(folder), "step " + i);
        continue;
      }
      assertEquals(NEW, content(folder.resolve(Replacement.WAITING)), "step " + i);
      assertTrue(content(folder).values().containsAll(old.values()), "step " + i);
      if (!visible(folder).equals(old)) {
        assertFalse(ResultsFolder.isComplete(folder), "step " + i);
        assertTrue(message.contains("could not be put back"), message);
      }
    }
  }

  private int steps(Before before) throws IOException {
    AtomicInteger count = new AtomicInteger();
    publish(folder(before), step -> count.incrementAndGet() < 0);
    return count.get();
  }

  /** Returns what the user is told of a failure. */
  private static String publish(Path folder, IntPredicate fails) throws IOException {
    AtomicInteger number = new AtomicInteger();
    Replacement.Disk disk =
        step -> {
          if (fails.test(number.getAndIncrement())) {
            throw new IOException("Input/output error");
          }
          step.run();
        };
    try (StagingFolder draft = new StagingFolder(folder)) {
      write(draft.folder(), NEW);
      new Replacement(folder, disk).publish(draft, new Manifest("", Map.of()));
      return "";
    } catch (IOException e) {
      return FileFault.of(e).message();
    }
  }

  private Path folder(Before before) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "out");
    if (before == Before.RESULTS_WITH_FIGURES_ON_ANOTHER_DISK) {
      assumeTrue(Files.isWritable(OTHER_DISK));
      elsewhere.add(0, Files.createTempDirectory(OTHER_DISK, "figures"));
      Files.createSymbolicLink(folder.resolve("figures"), elsewhere.get(0));
    }
    write(folder, NOTES);
    if (before != Before.NO_RESULTS) {
      write(folder, files("old", "results.json", "a.csv", "figures/a.png"));
    }
    return folder;
  }

  private static Map<String, String> files(String age, String... names) {
    Map<String, String> files = new TreeMap<>();
    Stream.of(names).forEach(name -> files.put(name, age + " " + name));
    return files;
  }

  private static Map<String, String> joined(Map<String, String> some, Map<String, String> more) {
    Map<String, String> all = new TreeMap<>(some);
    all.putAll(more);
    return all;
  }

  private static void write(Path folder, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      StagingFolder.makeFolder(path.getParent());
      Files.writeString(path, file.getValue());
    }
  }

  private static Map<String, String> visible(Path folder) throws IOException {
    Map<String, String> files = content(folder);
    files
        .keySet()
        .removeIf(name -> name.contains(".incomplete") || name.startsWith(Replacement.WAITING));
    return files;
  }

  private static Map<String, String> content(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return files;
  }
}
