package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.charts.results.ResultsFolder;
import org.rivalry.charts.results.SavedTable;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.Reading;
import org.rivalry.extensions.Installed;

/** What was stored in format 1 must open in every version. Mend the code, never the files. */
class StoredFormatsTest {
  static final Path STUDY = Path.of("../../releng/format-1/study");
  static final Path EVERY_KEY = STUDY.resolve("experiments/every-key.rivalry");

  /** From an independent integration of the model, at 2.1, 4.2 and 6.3 dB/s. */
  private static final double[] DOMINANCE_MS = {4619.650831, 3113.241001, 2567.354735};

  @ParameterizedTest
  @ValueSource(strings = {"every-key.rivalry", "every-key-resolved.rivalry"})
  void everyKeyKeepsItsValue(String name) throws IOException {
    Reading reading =
        ExperimentFile.load(EVERY_KEY.resolveSibling(name)).read(Installed.builtIn("1").format());
    assertEquals(List.of(), reading.problems());

    Set<String> lost =
        settings(Files.readString(EVERY_KEY.resolveSibling("every-key-resolved.rivalry")));
    lost.removeAll(
        settings(
            ExperimentText.resolved(
                reading.orThrow(name), Installed.builtIn("1").format().sections())));
    assertEquals(Set.of(), lost);
  }

  @Test
  void everySectionRuns(@TempDir Path out) throws IOException {
    Invocation.of(
            "run",
            EVERY_KEY,
            "--set",
            "sigma=1e-5",
            "--duration",
            "30s",
            "--step",
            "5ms",
            "--out",
            out)
        .done();
    Map<String, Integer> rows =
        ResultsFolder.open(out).tables().stream()
            .collect(Collectors.toMap(SavedTable::name, SavedTable::rows));
    assertEquals(2 * 2 * 3, rows.get("sweep"));
    assertEquals(2 * 2 * 10, rows.get("data-periods"));
    assertTrue(rows.get("fit-comparison") >= 2, rows::toString);
    assertTrue(
        Files.readString(out.resolve("report.html"))
            .contains("<h1>Every key: &lt;b&gt; &amp; =1+1, Müller, 日本語</h1>"));
    assertTrue(rows.keySet().stream().anyMatch(table -> table.startsWith("plan")), rows::toString);
  }

  @Test
  void theResultsOpenWhole() throws IOException {
    ResultsFolder results = ResultsFolder.open(STUDY.resolve("results/rates"));
    assertEquals("The paper's baseline", results.title());
    assertEquals(
        List.of("parameters", "sweep"), results.tables().stream().map(SavedTable::name).toList());
    assertEquals(10, results.tables().get(0).read(100).rows().size());
    assertArrayEquals(
        DOMINANCE_MS, results.tables().get(1).read(100).numbers("dominance_ms"), 1e-5);
    assertTrue(
        Files.exists(results.figures().get(0).png())
            && Files.exists(results.figures().get(0).svg()));
  }

  @Test
  void theResultsAndTheProjectsFirstExperimentGiveTheirNumbersAgain() {
    Invocation again =
        Invocation.of("sweep", STUDY.resolve("results/rates/resolved.rivalry"), "--format", "json");
    for (int row = 0; row < DOMINANCE_MS.length; row++) {
      assertEquals(DOMINANCE_MS[row], again.json(row, "dominance_ms").getAsDouble(), 1e-5);
    }
    Invocation baseline =
        Invocation.of("sweep", STUDY.resolve("experiments/baseline.rivalry"), "--format", "json");
    assertEquals(DOMINANCE_MS[2], baseline.json(29, "dominance_ms").getAsDouble(), 1e-5);
  }

  /** Each line after the name of its section, so that a later version may add and reorder keys. */
  private static Set<String> settings(String text) {
    Set<String> settings = new HashSet<>();
    String section = "";
    for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
      section = line.startsWith("[") ? line : section;
      settings.add(section + " " + line);
    }
    return settings;
  }
}
