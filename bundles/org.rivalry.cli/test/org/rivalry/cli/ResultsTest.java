package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.charts.results.ResultsFolder;
import org.rivalry.charts.results.SavedTable;
import org.rivalry.charts.results.StagingFolder;
import org.rivalry.common.BadInputException;
import org.rivalry.common.CsvOutput;
import org.rivalry.common.Progress;
import org.rivalry.common.io.Sha256;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.Project;
import org.rivalry.experiment.task.LoadedData;
import org.rivalry.experiment.task.Request;
import org.rivalry.experiment.task.Run;
import org.rivalry.explore.sweep.SweepTask;
import org.rivalry.extensions.Installed;
import org.rivalry.extensions.Tasks;
import org.rivalry.importers.Importers;

/** Results folders, as the commands write them and the workbench reads them. */
class ResultsTest {
  @TempDir Path folder;

  private Path experiment() {
    return Path.of(Invocation.of("init", folder.resolve("my study")).done().strip());
  }

  private static Map<String, String> hashes(Path root, String ending) throws IOException {
    Map<String, String> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(ending)).toList()) {
        hashes.put(
            root.relativize(file).toString(), Files.isDirectory(file) ? "" : Sha256.of(file));
      }
    }
    return hashes;
  }

  @Test
  void aRunCanBeReadBackAndRepeatedFromItsOwnFolder() throws IOException {
    Path file = experiment();
    Path first = Path.of(Invocation.of("run", file, "--set", "a=3.5").done().strip());
    assertEquals(folder.resolve("my study/results"), first.getParent());
    assertTrue(Files.readString(first.resolve("results.json")).contains(Sha256.of(file)));

    ResultsFolder results = ResultsFolder.open(first);
    assertEquals("The paper's baseline", results.title());
    assertEquals(
        List.of("equilibria", "hysteresis", "regime-diagram", "sweep", "theory", "trial"),
        results.figures().stream()
            .filter(each -> Files.exists(each.png()) && Files.exists(each.svg()))
            .map(each -> each.png().getFileName().toString().replace(".png", ""))
            .sorted()
            .toList());
    for (SavedTable table : results.tables()) {
      StringWriter again = new StringWriter();
      CsvOutput.write(table.read(Integer.MAX_VALUE), again);
      assertEquals(Files.readString(table.file()), again.toString());
    }
    assertEquals(
        Invocation.of("sweep", file, "--set", "a=3.5").done(),
        Files.readString(first.resolve("sweep.csv")));

    Path second = folder.resolve("again");
    Invocation.of("run", results.experiment().orElseThrow(), "--threads", 1, "--out", second)
        .done();
    assertEquals(hashes(first, ".csv"), hashes(second, ".csv"));

    Files.writeString(first.resolve("results.json"), "{\"format\": 1, \"figures\": 3}");
    assertThrows(BadInputException.class, () -> ResultsFolder.open(first));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Simulating", "Sweeping", "Drawing the figures"})
  void aCancelAtAnyStageLeavesEarlierResultsAsTheyWere(String stage) throws IOException {
    Path file = experiment();
    Path results = Project.resultsFolderFor(file);
    Files.writeString(results.resolve("sweep.csv"), "earlier");
    Map<String, String> before = hashes(results, "");
    Progress cancelling =
        new Progress() {
          private volatile boolean cancelled;

          @Override
          public void starting(String task) {
            cancelled |= task.equals(stage);
          }

          @Override
          public boolean isCancelled() {
            return cancelled;
          }
        };
    Experiment experiment = ExperimentFile.load(file).read(Invocation.FORMAT).orThrow("test");
    assertThrows(
        CancellationException.class,
        () ->
            Run.all(
                Tasks.ALL,
                request(experiment.with(Request.OUT, Optional.of(results)), file),
                cancelling));
    assertEquals(before, hashes(results, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "sweep", "plan", "fit"})
  void aCommandSavesOnlyWhatItUsedOfTheFile(String command) throws IOException {
    Files.writeString(folder.resolve("p1.csv"), "state,duration\nleft,1\nright,2\n");
    Path file =
        Files.writeString(
            folder.resolve("x.rivalry"),
            """
        format = 1
        sweep = { a = [3.4] }
        fit = { target = { "4.2" = 3 }, free = ["g_m"], starts = 1 }
        plan = { rates = [4.2], treatment = { a = 3.5 } }
        data = [{ files = ["p1.csv"] }]
        """);
    Path out = folder.resolve("deeper/out");
    Invocation.of(command, file, "--out", out).done();
    Experiment saved =
        ExperimentFile.load(out.resolve("resolved.rivalry"))
            .read(Invocation.FORMAT)
            .orThrow("saved");
    assertEquals(List.of(), saved.data(), "their paths would not start from the results");
    assertEquals(command.equals("sweep"), saved.has("sweep"));
    assertEquals(command.equals("plan"), saved.has("plan"));
    assertEquals(command.equals("fit"), saved.has("fit"));
  }

  @Test
  void aDraftNeverLooksCompleteAndIsClearedOnceAbandoned() throws IOException {
    Path killed = new StagingFolder(folder).folder();
    Path manifest = Files.writeString(killed.resolve("results.json"), "{}");
    assertFalse(ResultsFolder.isComplete(killed));
    assertEquals(folder.resolve("run"), new StagingFolder(folder).publishAs("run"));
    assertTrue(Files.exists(killed));

    Files.setLastModifiedTime(manifest, FileTime.fromMillis(1000));
    Files.setLastModifiedTime(killed, FileTime.fromMillis(1000));
    assertEquals(folder.resolve("run-2"), new StagingFolder(folder).publishAs("run"));
    assertFalse(Files.exists(killed));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paradigm=tcfs,tbr",
        "a=3.4",
        "a=0.1,0.2",
        "a=4:0.5:9 g_m=1:3:8 paradigm=tcfs,cfs",
        "a=3,3,3,3,3,3,3,3 m=1,1,1,1,1,1,1,1"
      })
  void aSweepOfAnyShapeWritesItsTable(String axes) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("sweep", "--format", "csv"));
    Stream.of(axes.split(" ")).forEach(axis -> arguments.addAll(List.of("--vary", axis)));
    String printed = Invocation.of(arguments.toArray()).done();
    arguments.addAll(List.of("--out", folder));
    assertEquals(printed, Invocation.of(arguments.toArray()).done());
    assertEquals(printed, Files.readString(folder.resolve("sweep.csv")));
    assertEquals(
        Set.of("parameters.csv", "sweep.csv", "sweep-summary.csv"),
        hashes(folder, ".csv").keySet());
  }

  @Test
  void aSweepsRowsAreKeptUntilItsResultsAreWritten() throws IOException {
    Experiment experiment =
        Invocation.FORMAT
            .read("format = 1\n[sweep]\na = [3.3, 3.4]")
            .orThrow("test")
            .with(Request.OUT, Optional.of(folder));
    SweepTask task = new SweepTask();
    task.compute(task.settings(request(experiment, folder.resolve("none.rivalry"))), Progress.NONE)
        .close();
    assertEquals(Set.of("sweep-1-of-1.csv"), hashes(folder, ".csv").keySet());

    Invocation again = Invocation.of("sweep", "--vary", "a=3.3,3.4", "--out", folder);
    assertTrue(again.err().contains("Resuming after 2 rows."), again.err());
    assertFalse(Files.exists(folder.resolve("sweep-1-of-1.csv")));
  }

  private static Request request(Experiment experiment, Path file) {
    return Request.of(
        experiment,
        Optional.of(file),
        new LoadedData(Importers.builtIn(), file.getParent()),
        Installed.builtIn("1.0").environment());
  }
}
