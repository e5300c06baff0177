package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.io.Sha256;

class NoiseCommandsTest {
  private static final String NOISY =
      "simulate --set sigma=0.001 --duration 40s --trials 6 --format json";
  private static final String SWEEP =
      "sweep --vary sigma=0:0.001:3 --vary a=3.3,3.5 --duration 30s --trials 3";

  private static Invocation run(String typed, Object... more) {
    return Invocation.of(Stream.concat(Stream.of(typed.split(" ")), Stream.of(more)).toArray());
  }

  /**
   * Another program's 300 trials gave 2160 (SE 8) and 2106 (SE 6) ms, with CVs of 0.314 and 0.242.
   */
  @Test
  void simulatedReportsAreAnalysedToTheReferenceMeans(@TempDir Path folder) {
    Path reports = folder.resolve("reports.csv");
    Invocation simulated =
        run(
            "simulate --set sigma=0.001 --duration 120s --trials 300 --seed 2 --format json --reports",
            reports);
    Invocation analysed = run("analyze --format json", reports);
    double allowed = 3 * Math.sqrt(2);
    assertEquals(
        2.160, analysed.json("states", "dominance", "mean_s").getAsDouble(), allowed * 0.008);
    assertEquals(
        2.106, analysed.json("states", "suppression", "mean_s").getAsDouble(), allowed * 0.006);
    assertEquals(0.314, simulated.json("spread", "dominance_cv").getAsDouble(), allowed * 8 / 2160);
    assertEquals(
        0.242, simulated.json("spread", "suppression_cv").getAsDouble(), allowed * 6 / 2106);
    assertEquals(300, analysed.json("trials").getAsInt());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--paradigm tcfs",
        "--paradigm bcfs",
        "--paradigm rivalry --set m=1.2",
        "--paradigm cfs --set s0=1",
        "--model wilson2003 --step 0.5ms"
      })
  void analyzeReadsBackWhatSimulateCounted(String options, @TempDir Path folder) {
    Path reports = folder.resolve("reports.csv");
    Invocation simulated = run(NOISY + " --seed 3 " + options + " --reports", reports);
    Invocation analysed = run("analyze --format json", reports);
    assertEquals(
        simulated.json("spread", "suppression_n").getAsInt(),
        analysed.json("states", "suppression", "n").getAsInt());
    assertEquals(
        simulated.json("cycle", "suppression_ms").getAsDouble() / 1000,
        analysed.json("states", "suppression", "mean_s").getAsDouble(),
        1e-9);
  }

  @Test
  void aDrawnSeedIsToldAndRepeatsTheRunOnAnyThreads() {
    Invocation first = run(NOISY + " --threads 1");
    long seed = first.json("seed").getAsLong();
    assertTrue(first.err().contains("--seed " + seed), first.err());
    assertEquals(first.out(), run(NOISY + " --threads 5 --seed", seed).done());
    assertNotEquals(first.json("cycle"), run(NOISY + " --seed", seed + 1).json("cycle"));
  }

  @Test
  void aResolvedExperimentRepeatsARunThatHadNoSeed(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("x.rivalry"),
            "format = 1\n[parameters]\nsigma = 0.001\n[simulation]\ntrials = 3\nreports_per_trial = 7\ncontrast_limits = true\n");
    run("run", file, "--out", folder.resolve("out")).done();
    Path again = folder.resolve("again.csv");
    run("simulate", folder.resolve("out/resolved.rivalry"), "--reports", again).done();
    assertEquals(1 + 3 * 7, Files.readAllLines(again).size());
    assertEquals(
        Files.readString(again), Files.readString(folder.resolve("out/simulated-reports.csv")));
  }

  @Test
  void noisyShardsMergeToTheBytesOfTheUnsplitSweep(@TempDir Path folder) {
    for (int shard = 1; shard <= 4; shard++) {
      run(SWEEP + " --seed 9 --threads " + shard + " --shard " + shard + "/4 --out", folder).done();
    }
    assertEquals(run(SWEEP + " --seed 9 --threads 1").done(), run("merge", folder).done());
    assertEquals(
        run(SWEEP + " --seed 9 --format json").done(), run("merge --format json", folder).done());
    run(SWEEP + " --seed 10 --shard 2/4 --out", folder).done();
    Invocation mixed = run("merge", folder);
    assertEquals(2, mixed.status());
    assertTrue(mixed.err().contains("sweep-2-of-4.csv has seed = 10"), mixed.err());
  }

  @Test
  void aSweepThatDrewItsSeedResumesWithIt(@TempDir Path folder) throws IOException {
    String shard = run(SWEEP + " --seed 77 --shard 1/1").done();
    String opening =
        shard.substring(0, shard.indexOf("suppression_cv\n") + "suppression_cv\n".length());
    String cut = shard.substring(0, shard.lastIndexOf(",noisy,") + 12);
    Files.writeString(
        folder.resolve(
            "sweep-1-of-1." + new Sha256().add(opening).finish().substring(0, 12) + ".part"),
        cut);
    Invocation resumed = run(SWEEP + " --format csv --out", folder);
    assertTrue(resumed.err().contains("Resuming after 5 rows"), resumed.err());
    assertEquals(run(SWEEP + " --seed 77").done(), resumed.done());
  }

  @Test
  void aNoisyCellOfASweepIsWhatSimulateGives() {
    Invocation swept = run(SWEEP + " --seed 4 --format json");
    Invocation alone =
        run(
            "simulate --set sigma=0.001 --set a=3.5 --duration 30s --trials 3 --seed 4 --format json");
    assertEquals(alone.json("cycle", "depth"), swept.json(5, "depth"));
    assertEquals(alone.json("spread", "dominance_cv"), swept.json(5, "dominance_cv"));
    assertEquals("periodic", swept.json(0, "status").getAsString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simulate --trials 0 | --trials 0",
        "simulate --trials -3 | --trials -3",
        "simulate --trials 100001 | 100000",
        "simulate --trials NaN | not a count",
        "simulate --seed -1 | not a seed",
        "simulate --seed 9223372036854775808 | not a seed",
        "simulate --seed 1.5 | not a seed",
        "simulate --reports-per-trial 200001 | 200000",
        "simulate --set sigma=-1 | sigma cannot be",
        "simulate --participant= | needs a name",
        "sweep --vary sigma=0,0.001 --shard 1/2 | must share a seed"
      })
  void badOptionsAreRefused(String typed, String words) {
    Invocation refused = run(typed);
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains(words), refused.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simulate --model wilson2003 --duration 20s | Solved with adaptive steps.",
        "simulate --set sigma=0.001 --seed 5 --duration 20s | Euler-Maruyama steps of 0.5 ms. 1 noisy trial from seed 5.",
        "simulate --set sigma=0.001 --set a=0.5 --duration 20s | Status: fusion",
        "simulate --set sigma=0.001 --duration 3s --seed 1 | There is no mean",
        "simulate --paradigm bcfs --duration 1s | does not break through in 1 s",
        "simulate --paradigm bcfs --set sigma=0.001 --duration 2s --trials 50 --seed 1 | have no switch and are left out",
        "simulate --set sigma=0.001 --step 20ms | more than ten times the model",
        "regimes --set sigma=0.001 --seed 1 | mean thresholds",
        "theory --contrast-limits --set gamma=30dB/s | and its depth is"
      })
  void theWordsSuitWhatWasRun(String typed, String words) {
    Invocation run = run(typed);
    String said = run.done() + run.err();
    assertTrue(said.contains(words), said);
  }
}
