package org.rivalry.explore.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Progress;
import org.rivalry.common.work.InOrder;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;

class SweepTest {
  private static final ExperimentFormat FORMAT =
      new ExperimentFormat(Catalogue.builtIn(), List.of(SweepKeys.SECTION));
  private static final Map<String, String> VERSIONS = Map.of("rivalry", "1");

  /** With fusion at a = 0.5, so that some cells are empty. */
  private static final String MIXED =
      "[sweep]\na = [0.5, 3.4, 3.5]\ngamma = { from = 2e-5, to = 6e-5, count = 11 }";

  private static Experiment experiment(String text) {
    return FORMAT.read("format = 1\n" + text).orThrow("test");
  }

  private static String csv(Sweep sweep) throws IOException {
    StringWriter out = new StringWriter();
    new CsvOutput(out).header(sweep.columns());
    sweep.writeRows(Sweep.RowFormat.CSV, out, Progress.NONE);
    return out.toString();
  }

  private static Path shard(String text, int number, int count, Path folder) throws IOException {
    return new ShardWriter(new Sweep(experiment(text), 2), new Shard(number, count), VERSIONS)
        .writeInto(folder, rows -> {}, Progress.NONE);
  }

  private static String merged(Path... places) throws IOException {
    StringWriter out = new StringWriter();
    Shards.find(List.of(places), FORMAT).join(out, Progress.NONE);
    return out.toString();
  }

  private static String refusal(Path... places) {
    return assertThrows(BadInputException.class, () -> merged(places)).getMessage();
  }

  @Test
  void rowsAreTheKnownCyclesWithTheLastAxisFastest() throws IOException {
    List<String[]> rows =
        csv(new Sweep(
                experiment("[sweep]\nparadigm = [\"tcfs\", \"tbr\"]\ngamma = [2.1e-5, 6.3e-5]"), 2))
            .lines()
            .map(line -> line.split(","))
            .toList();
    assertEquals(
        List.of("paradigm", "gamma", "status", "dominance_ms"), List.of(rows.get(0)).subList(0, 4));
    assertEquals(List.of("tbr", "2.1e-5", "periodic"), List.of(rows.get(3)).subList(0, 3));
    assertArrayEquals(
        new double[] {4619.650831, 2567.354735, 1575.568316, 1343.726550},
        rows.stream().skip(1).mapToDouble(row -> Double.parseDouble(row[3])).toArray(),
        1e-5);
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,3", "7,7", "16,40"})
  void neitherThreadsNorShardsChangeAByte(int threads, int shards, @TempDir Path folder)
      throws IOException {
    String expected = csv(new Sweep(experiment(MIXED), 1));
    assertEquals(34, expected.lines().count());
    assertEquals(expected, csv(new Sweep(experiment(MIXED), threads)));
    for (int number = shards; number >= 1; number--) {
      shard("title = \"part " + number + "\"\n" + MIXED, number, shards, folder);
    }
    assertEquals(expected, merged(folder));
  }

  @Test
  void mergingNamesWhatIsMissingForeignOrChanged(@TempDir Path folder) throws IOException {
    Path first = shard(MIXED, 1, 4, folder);
    shard(MIXED, 3, 4, folder);
    assertTrue(refusal(folder).contains("missing or unfinished: 2/4, 4/4."));

    shard(MIXED, 4, 4, folder);
    shard("[parameters]\nm = 0.9\n" + MIXED, 2, 4, folder);
    assertTrue(refusal(folder).contains("sweep-2-of-4.csv has m = 0.9"));

    shard(MIXED, 2, 4, folder);
    String whole = Files.readString(first);
    Files.writeString(first, whole.replaceFirst("fusion", "diverged"));
    assertTrue(refusal(folder).contains("Shard 1/4 was changed"));
    Files.writeString(first, whole.substring(0, whole.lastIndexOf("0.5,")));
    assertTrue(refusal(folder).contains("ends after 7 of its 8 rows"));

    // As Windows PowerShell saves a command's output.
    Files.write(
        first, ("\uFEFF" + whole.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
    assertEquals(csv(new Sweep(experiment(MIXED), 1)), merged(folder));
  }

  @Test
  void resumesFromWhereverAKillCutTheFile(@TempDir Path folder) throws IOException {
    ShardWriter writer = new ShardWriter(new Sweep(experiment(MIXED), 2), Shard.WHOLE, VERSIONS);
    StringWriter whole = new StringWriter();
    writer.writeTo(whole, Progress.NONE);
    assertThrows(
        CancellationException.class, () -> writer.writeInto(folder, rows -> {}, () -> true));
    Path unfinished;
    try (Stream<Path> files = Files.list(folder)) {
      unfinished = files.findFirst().orElseThrow();
    }
    assertTrue(refusal(folder).contains("No finished shard"));

    Random random = new Random(5);
    for (int i = 0; i < 40; i++) {
      String kept = whole.toString().substring(0, random.nextInt(whole.toString().length()));
      // After a power cut a file may end in zeros.
      Files.writeString(unfinished, kept + "\0".repeat(random.nextInt(2) * 9000));
      AtomicInteger resumedAfter = new AtomicInteger();
      Path finished = writer.writeInto(folder, resumedAfter::set, Progress.NONE);
      assertEquals(whole.toString(), Files.readString(finished));
      assertEquals(
          kept.substring(0, kept.lastIndexOf('\n') + 1)
              .lines()
              .filter(line -> line.matches("\\d.*"))
              .count(),
          resumedAfter.get());
      Files.delete(finished);
    }
  }

  @Test
  void aFailureOnAWorkerReachesTheCaller() {
    InOrder.Work<Integer> failing = (from, to, progress) -> 1 / (to > 50 ? 0 : 1);
    assertThrows(
        ArithmeticException.class,
        () -> new InOrder(3, Progress.NONE).run(0, 100, failing, batch -> {}));
  }

  @Test
  void figuresOfAHugeGridShowABoundedSliceThroughTheSetup() {
    Experiment experiment =
        experiment(
            """
        [sweep]
        m = { from = 0.1, to = 1, count = 10 }
        a = { from = 5, to = 2, count = 3000 }
        g_m = { from = 1, to = 3, count = 20 }
        """);
    SweepLayout layout = SweepLayout.of(experiment.get(SweepKeys.VARY), experiment.setup());
    assertEquals(List.of(1, 2, 1), List.of(layout.x(), layout.y(), layout.series().size()));
    int[] cells = layout.cells(layout.series().get(0));
    assertEquals(250 * 20, cells.length);
    assertArrayEquals(new int[] {7, 2999, 0}, experiment.get(SweepKeys.VARY).indices(cells[0]));
  }
}
