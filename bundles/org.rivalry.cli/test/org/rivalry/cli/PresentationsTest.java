package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands under paradigms whose phases follow a clock. */
class PresentationsTest {
  private static final String NOEST = " --model noest2007 --paradigm intermittent";

  @TempDir Path folder = Path.of("");

  /** The leads are from a separate integrator, DOP853. */
  @Test
  void simulateGivesEachPresentationAndTheSurvival() {
    Invocation run = Invocation.typed("simulate --duration 90s --format json" + NOEST);
    assertEquals(60, run.json("presentations").getAsJsonArray().size());
    assertEquals(0.732247, run.json("presentations", 59, "mean_lead").getAsDouble(), 1e-5);
    assertEquals(88_500, run.json("presentations", 59, "start_ms").getAsDouble());
    assertEquals("target", run.json("presentations", 59, "percept").getAsString());
    assertEquals(1, run.json("survival").getAsDouble());
    assertTrue(
        Invocation.typed("simulate --duration 90s" + NOEST)
            .done()
            .startsWith("The second image is seen in all 60 presentations"));
  }

  /** The shortest blanks that stabilise the percept are from a separate program. */
  @ParameterizedTest
  @CsvSource({"250, 221", "500, 396", "1000, 537"})
  void survivalAgainstTheBlankIsOneSweep(int on, int blank) {
    Invocation run =
        Invocation.typed(
            "sweep --reports-per-trial 60 --format json --set on=%d --vary off=%d,%d"
                    .formatted(on, blank - 3, blank + 3)
                + NOEST);
    assertTrue(run.json(0, "survival").getAsDouble() < 0.3, run.done());
    assertTrue(run.json(1, "survival").getAsDouble() > 0.95, run.done());
  }

  @Test
  void aNoisySweepKeepsItsSurvivalThroughAFolder() throws IOException {
    String values =
        " --paradigm intermittent --duration 20s --trials 3 --seed 4 --set sigma=0.01 --set s0=0.8";
    String sweep = "sweep --vary off=200,900" + values;
    Invocation saved = Invocation.typed(sweep + " --format json --out " + folder.resolve("out"));
    assertEquals(
        Invocation.typed("simulate --format json --set off=900" + values)
            .json("survival")
            .getAsDouble(),
        saved.json(1, "survival").getAsDouble());
    assertEquals(Invocation.typed(sweep).done(), Files.readString(folder.resolve("out/sweep.csv")));
  }

  @Test
  void aParadigmsParameterMovesSurvivalInTheSensitivity() {
    Invocation run =
        Invocation.typed("sensitivity --set off=400 --duration 20s --format csv" + NOEST);
    String[] blank =
        run.done()
            .lines()
            .filter(line -> line.startsWith("off,survival"))
            .findFirst()
            .orElseThrow()
            .split(",");
    assertTrue(Double.parseDouble(blank[4]) < -0.7, run.done());
    assertEquals(0, Double.parseDouble(blank[5]));
  }

  @Test
  void regimesAreThoseOfANamedPhase() {
    String flash = "regimes --format json --paradigm flash-suppression";
    assertEquals("both", Invocation.typed(flash).json("phase").getAsString());
    assertEquals(
        Invocation.typed("regimes --format json --paradigm rivalry").json("boundaries"),
        Invocation.typed(flash).json("boundaries"));
    assertEquals(
        Invocation.typed("regimes --format json --paradigm rivalry --set m=0 --set s0=0")
            .json("boundaries"),
        Invocation.typed(flash + " --phase gap").json("boundaries"));
    assertTrue(Invocation.typed(flash + " --phase bot").err().contains("Did you mean 'both'?"));
  }

  @Test
  void aModelThatReadsTheTimeGetsNoVerdictOnItsRest() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("pulsed.model"),
            """
        format = 1
        id = "pulsed"
        equations = '''
        on = max(sin(t / 200), 0)
        x' = (m * on - x) / 20
        y' = (S * on - y) / 20
        lead = y - x
        '''
        [parameters]
        m = 0.5
        s0 = 1
        """);
    for (String command : List.of("simulate", "regimes")) {
      Invocation run =
          Invocation.of(
              command, "--model", model, "--paradigm", "cfs", "--duration", "5s", "--details");
      String said = run.done() + run.err();
      assertFalse(said.matches("(?is).*(neither population|fus|no equilibrium|for good).*"), said);
      assertTrue(
          said.contains(command.equals("regimes") ? "depend on time" : "does not switch in 5 s"),
          said);
    }
  }

  /** A run of 2.13 s is from a separate program. */
  @Test
  void aResultsFolderRunsAgainFromItsCopyOfTheParadigm() throws IOException {
    Path file =
        Files.copy(
            Path.of("../../examples/projects/paradigms/paradigms/eye-swaps.paradigm"),
            folder.resolve("swaps.paradigm"));
    Path out = folder.resolve("out");
    Invocation.of(
            "simulate", "--model", "li2017", "--paradigm", file, "--duration", "20s", "--out", out)
        .done();
    Files.delete(file);
    Path resolved = out.resolve("resolved.rivalry");
    assertEquals(
        Files.readString(out.resolve("presentations.csv")),
        Invocation.of("simulate", resolved, "--format", "csv").done());
    assertTrue(
        Invocation.of("simulate", resolved, "--duration", "120s").done().contains("lasts 2.13 s"));
  }
}
