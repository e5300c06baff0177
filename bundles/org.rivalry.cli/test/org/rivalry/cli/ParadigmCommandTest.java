package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rivalry.experiment.ExperimentFile;
import org.rivalry.extensions.Installed;

class ParadigmCommandTest {
  private static Path uneven(Path folder) throws IOException {
    Path file = folder.resolve("uneven.paradigm");
    Invocation.of("paradigm", "show", "tcfs", "--out", file).done();
    return Files.writeString(
        file,
        Files.readString(file)
            .replace("start, gamma", "start, rise")
            .replaceFirst(
                "\\[\\[", "[parameters]\nrise = { value = 4.2e-5, unit = \"1/ms\" }\n[["));
  }

  @Test
  void theListHasEveryParadigm() {
    String listed = Invocation.of("paradigm").done();
    Installed.builtIn("1")
        .catalogue()
        .paradigms()
        .forEach(each -> assertTrue(listed.contains(each.id() + " "), listed));
  }

  @Test
  void resultsKeepACopyAndRepeatWithoutTheFile(@TempDir Path folder) throws IOException {
    Path file = uneven(folder);
    Path out = folder.resolve("out");
    Invocation.of("sweep", "--paradigm", file, "--vary", "rise=4.2dB/s,8.4dB/s", "--out", out)
        .done();
    Files.delete(file);
    Invocation again = Invocation.of("sweep", out.resolve("resolved.rivalry"), "--format", "json");
    assertEquals(3113.241001, again.json(0, "dominance_ms").getAsDouble(), 1e-5);
    assertEquals(
        2,
        again.json(1, "dominance_ms").getAsDouble() / again.json(1, "suppression_ms").getAsDouble(),
        1e-6);
  }

  @Test
  void shardsCarryTheParadigmsOfAnAxis(@TempDir Path folder) throws IOException {
    Path file = uneven(folder);
    Path shards = folder.resolve("shards");
    String axis = "paradigm=tbr," + file;
    String whole = Invocation.of("sweep", "--vary", axis).done();
    for (String shard : List.of("1/2", "2/2")) {
      Invocation.of("sweep", "--vary", axis, "--shard", shard, "--out", shards).done();
    }
    Files.delete(file);
    assertTrue(whole.contains("\nuneven,periodic,3113.24"), whole);
    assertEquals(whole, Invocation.of("merge", shards).done());
  }

  @Test
  void anExperimentFindsItsParadigmFromItsOwnFolder(@TempDir Path folder) throws IOException {
    uneven(folder);
    Path experiment =
        Files.writeString(
            folder.resolve("a.rivalry"),
            "format = 1\nparadigm = \"uneven.paradigm\"\n[parameters]\nrise = \"8.4dB/s\"\n");
    assertEquals(
        8.4e-5,
        ExperimentFile.load(experiment)
            .read(Installed.builtIn("1").format().finding(models -> models.from(folder)))
            .orThrow("")
            .setup()
            .get("rise"),
        1e-15);
    assertTrue(
        Invocation.of("sweep", experiment, "--paradigm", "tcfs", "--vary", "a=3.4")
            .done()
            .contains("3113.24"));
  }
}
