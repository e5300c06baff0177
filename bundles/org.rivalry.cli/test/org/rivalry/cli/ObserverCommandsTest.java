package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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

/** Reaction times and leaps, as the commands meet them. */
class ObserverCommandsTest {
  private static Invocation run(String typed, Object... more) {
    return Invocation.of(Stream.concat(Stream.of(typed.split(" ")), Stream.of(more)).toArray());
  }

  /** The period is from another program, by DOP853. */
  @Test
  void aResultsFolderStatesAReactionTimeOnlyIfThereIsOne(@TempDir Path folder) throws IOException {
    run("simulate --set reaction_time=0.4s --out", folder.resolve("late"));
    Path resolved = folder.resolve("late/resolved.rivalry");
    assertFalse(Files.readString(resolved).contains("reaction_sd"));
    assertEquals(
        3474.03096,
        run("simulate --format json", resolved).json("cycle", "dominance_ms").getAsDouble(),
        1e-4);
  }

  /** The targets are the periods at 400 ms, from the same program. */
  @Test
  void aFitFindsTheReactionTime() {
    String out =
        run("fit --target 2.1=5.15236102,4.2=3.47403096,6.3=2.896526 --free reaction_time --format csv")
            .out();
    assertEquals(
        400,
        Double.parseDouble(out.lines().toList().get(1).split("reaction_time,")[1].split(",")[0]),
        0.01,
        out);
  }

  @Test
  void aSweepByLeapsHasTheSameBytesOnAnyNumberOfThreads() {
    String sweep =
        "sweep --vary reaction_time=0:800:5 --vary sigma=0.0005,0.001 --set reaction_sd=100 --trials 8 --seed 4 --duration 30s";
    String leaps = run(sweep + " --solver leap --threads 1").out();
    assertEquals(11, leaps.lines().count());
    assertEquals(leaps, run(sweep + " --solver leap --threads 5").out());
    assertNotEquals(leaps, run(sweep).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simulate --solver leap | no noise to leap through, so the solver is exact",
        "simulate --solver leap --model wilson2003 --set sigma=0.01 --duration 5s | so the solver is euler",
        "simulate --set reaction_time=300 --set reaction_sd=50 --step 1ms | --step is not used",
        "theory --set reaction_time=300 | The theory has no reaction time",
        "plan --effect 2 --treatment a=3.5 | both a treatment",
        "plan --effect -30 | leaves no depth"
      })
  void saysWhatItCannotDo(String typed, String words) {
    String err = run(typed).err();
    assertTrue(err.contains(words), err);
  }

  @Test
  void anEffectOnTheCommandLineWinsOverTheFilesTreatment(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("plan.rivalry"), "format = 1\n[plan.treatment]\na = 3.5\n");
    assertEquals(
        -1.5,
        run("plan --effect -1.5dB --format json", file).json("effect_db").getAsDouble(),
        1e-12);
  }
}
