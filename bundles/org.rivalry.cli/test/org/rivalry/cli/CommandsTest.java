package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @Test
  void peopleSeeThresholdsOnlyWhereTheContrastMoves() {
    String tracking = Invocation.typed("simulate").done();
    assertTrue(
        tracking.contains("Depth") && tracking.contains("--format csv for the switches"), tracking);
    String constant = Invocation.typed("simulate --paradigm rivalry --set s0=0.8").done();
    assertTrue(constant.contains("First image seen") && !constant.contains("Depth"), constant);
    String fused = Invocation.typed("simulate --set a=0.5").done();
    assertTrue(fused.contains("Status: fusion") && !fused.contains("Depth"), fused);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate",
        "theory",
        "regimes",
        "sensitivity",
        "levelt",
        "sweep --vary a=3.3,3.4 --format table"
      })
  void plainRivalryDoesNotSpeakOfAMask(String command) {
    Invocation run = Invocation.typed(command + " --paradigm rivalry --set s0=0.8 --details");
    String said = run.done() + run.err();
    assertFalse(said.matches("(?is).*\\b(mask|target)\\b.*"), said);
  }

  @Test
  void simulateGivesTheKnownCycleUnderThePromisedKeys() {
    Invocation run = Invocation.typed("simulate --set gamma=2.1dB/s --format json");
    assertEquals(4619.650831, run.json("cycle", "dominance_ms").getAsDouble(), 1e-5);
    assertEquals(
        List.of(
            "status",
            "dominance_ms",
            "suppression_ms",
            "breakthrough_threshold",
            "suppression_threshold",
            "depth",
            "depth_db",
            "multiplier"),
        List.copyOf(run.json("cycle").getAsJsonObject().keySet()));
    assertEquals("breakthrough", run.json("switches", 1, "kind").getAsString());
    assertEquals("", run.err());
  }

  @Test
  void aMissingValueIsNullInJson() {
    assertTrue(
        Invocation.typed("simulate --set a=0.5 --format json").json("cycle", "depth").isJsonNull());
    Invocation theory = Invocation.typed("theory --set a=0.5 --format json");
    assertEquals("not-applicable", theory.json("status").getAsString());
    assertFalse(theory.json("reason").getAsString().isEmpty());
  }

  @Test
  void optionsWinOverTheFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("x.rivalry"),
            """
        format = 1
        paradigm = "tbr"
        parameters = { g_m = 1.7, gamma = 1e-5 }
        sweep = { gamma = [1e-5, 2e-5], a = [3.4] }
        """);
    assertTrue(
        Invocation.of("theory", file)
            .err()
            .contains("line 3, column 16: The paradigm 'tbr' sets g_m = g_s"));
    Invocation sweep =
        Invocation.of(
            "sweep", file, "--paradigm", "tcfs", "--set", "gamma=6.3e-5", "--format", "json");
    assertEquals(1, sweep.json().getAsJsonArray().size());
    assertEquals(2567.354735, sweep.json(0, "dominance_ms").getAsDouble(), 1e-5);
    assertEquals("", sweep.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"simulate", "theory", "regimes", "sweep --vary gamma=2.1e-5,0 --vary a=0.5:3.5:3"})
  void everyFormatIsTheSameInEveryLocale(String command) {
    Locale before = Locale.getDefault();
    try {
      for (String format : List.of("table", "csv", "json")) {
        Locale.setDefault(Locale.US);
        String expected = Invocation.typed(command + " --format " + format).done();
        for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
          Locale.setDefault(Locale.forLanguageTag(tag));
          assertEquals(
              expected,
              Invocation.typed(command + " --format " + format.toUpperCase(Locale.ROOT)).done());
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      simulat                                   | Did you mean 'simulate'?
      simulate --duraton 2s                     | Did you mean --duration?
      simulate missing.rivalry                  | missing.rivalry: There is no such file.
      simulate --set a                          | --set a: This lacks an equals sign.
      simulate --set a=1,5                      | decimal point
      simulate --set a=NaN                      | not a number
      simulate --set a=1e999                    | cannot be Infinity
      simulate --set gm=1                       | Did you mean 'g_m'?
      simulate --duration 200                   | has no unit
      simulate --duration -1s                   | --duration -1s: A trial cannot last
      simulate --solver euler --step 0ms        | --step 0ms:
      simulate --format xml                     | table, csv, json
      simulate --trace a.csv --reports ./a.csv  | named twice
      theory --delay fited                      | Did you mean 'fitted'?
      sweep                                     | nothing to vary
      sweep --vary a=3:4:0.1                    | not the step
      sweep --vary a=3:4:99999999999999999999   | 100,000,000
      sweep --vary a=1:2:20000 --vary m=1:2:20000 | 400,000,000 combinations
      sweep --vary a=1,2 --vary a=3             | varied twice
      sweep --vary a=1,2 --set a=3              | both set and varied
      sweep --vary g_m=1,2 --paradigm tbr       | cannot be varied
      sweep --vary a=1,2 --threads 0            | from 1 to
      sweep --vary a=1,2 --shard 0/2            | K runs from 1 to N
      merge nowhere                             | no such file or folder
      run                                       | FILE
      """)
  void badInputExitsWithTwoAndOneLineOfAdvice(String line, String advice) {
    Invocation run = Invocation.typed(line);
    assertEquals(
        List.of(2, "", 1L), List.of(run.status(), run.out(), run.err().lines().count()), run.err());
    assertTrue(run.err().contains(advice), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      simulate --trace-every 1ms   | --trace-every is not used
      simulate --participant p1    | --participant is not used
      simulate --trials 3          | every trial is the same
      sweep --vary a=3 --trials 3  | every trial is the same
      simulate --paradigm tbr --set g_m=2 | warning: The paradigm
      levelt --paradigm tcfs       | --paradigm is not used
      levelt --set g_m=2           | sets g_m itself
      levelt --set s0=1            | sets s0 itself
      """)
  void anOptionWithNoEffectGetsOneWarning(String line, String words) {
    Invocation run = Invocation.typed(line);
    assertEquals(List.of(0, 1L), List.of(run.status(), run.err().lines().count()), run.err());
    assertTrue(run.err().contains(words), run.err());
  }

  @Test
  void aSweepThatTheParadigmFixesIsSetAsideAndComesBack(@TempDir Path project) throws IOException {
    Path file =
        Files.writeString(
            project.resolve("x.rivalry"),
            "format = 1\nparadigm = 'rivalry'\nparameters.g_m = 2\nsweep = { gamma = [2e-5, 4e-5], a = [2, 3, 4] }");
    Invocation without = Invocation.of("sweep", file);
    assertEquals(List.of(0, 1 + 3L), List.of(without.status(), without.out().lines().count()));
    assertTrue(without.err().contains("sweep over gamma is set aside"), without.err());
    assertFalse(without.err().contains("warning"), without.err());

    Invocation with = Invocation.of("sweep", file, "--paradigm", "tcfs");
    assertEquals(List.of("", 1 + 6L), List.of(with.err(), with.out().lines().count()));
    assertEquals(2, Invocation.of("sweep", file, "--vary", "g_m=1,2", "--vary", "a=3").status());
  }

  @Test
  void soIsASweepOverAParameterOfTheParadigmThatIsLeft(@TempDir Path project) throws IOException {
    Path file =
        Files.writeString(
            project.resolve("x.rivalry"),
            "format = 1\nparadigm = 'intermittent'\nsweep = { off = [200, 400], a = [2, 3, 4] }");
    Invocation run = Invocation.of("sweep", file, "--paradigm", "tcfs");
    assertEquals(List.of(0, 1 + 3L), List.of(run.status(), run.out().lines().count()), run.err());
    assertTrue(run.err().contains("no off, so the sweep over it is set aside"), run.err());
  }

  @Test
  void onlyDebugShowsAStackTrace() {
    assertTrue(Invocation.typed("simulate --set a=-1 --debug").err().contains("\tat org.rivalry"));
    assertFalse(Invocation.typed("simulate --set a=-1").err().contains("\tat "));
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe,0,0", "No space left on device,1,1"})
  void aClosedPipeIsNoFailureButAFullDiskIs(String cause, int status, int messages) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertEquals(
        status,
        Invocation.commands(new Terminal(failing, err, false, false))
            .run(List.of("sweep", "--vary", "a=3:4:100000000")));
    assertEquals(messages, err.toString().lines().count());
  }

  @Test
  void everyCommandHasHelpAndIsKnownToTheLauncher() {
    assertFalse(PlainEntry.isCommand("study"));
    for (String name : Invocation.commands(Terminal.ofProcess()).names()) {
      assertTrue(Invocation.of("help", name).done().startsWith("Usage: rivalry " + name), name);
      assertTrue(PlainEntry.isCommand(name), name);
    }
  }

  @Test
  void everyCommandOfTheRehearsalSucceeds(@TempDir Path folder) {
    assertEquals(
        List.of(ExitReport.DONE), PlainEntry.rehearse(folder).stream().distinct().toList());
  }

  @Test
  void mergePrintsWhatTheUnsplitSweepPrints(@TempDir Path folder) throws IOException {
    String sweep = "sweep --vary paradigm=tcfs,tbr --vary a=0.5:4:8";
    for (int shard = 1; shard <= 3; shard++) {
      Files.writeString(
          folder.resolve(shard + ".csv"),
          Invocation.typed(sweep + " --shard " + shard + "/3").done());
    }
    for (String format : List.of("csv", "json", "table")) {
      assertEquals(
          Invocation.typed(sweep + " --format " + format).done(),
          Invocation.of("merge", folder, "--format", format).done());
    }
  }
}
