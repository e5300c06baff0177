package org.rivalry.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Simulation;

class SimulationSectionTest {
  private static final ExperimentFormat FORMAT =
      new ExperimentFormat(Catalogue.builtIn(), List.of());

  private static Reading read(String lines) {
    return FORMAT.read("format = 1\n[simulation]\n" + lines);
  }

  @Test
  void everyDigitOfASeedSurvivesReadingAndWriting() {
    Experiment read =
        read("seed = 9007199254740993\ntrials = 40\nreports_per_trial = 18\ncontrast_limits = true\n")
            .orThrow("x");
    assertEquals(
        Simulation.DEFAULT
            .withSeed(9007199254740993L)
            .withTrials(40)
            .withReports(18)
            .withContrastLimits(true),
        read.simulation());
    assertEquals(
        read.simulation(),
        FORMAT.read(ExperimentText.resolved(read, FORMAT.sections())).orThrow("y").simulation());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "trials = 0",
        "trials = 2.5",
        "trials = nan",
        "trials = \"many\"",
        "seed = -1",
        "seed = 1e30",
        "seed = 9007199254740993.0",
        "reports_per_trial = -2",
        "contrast_limits = 1"
      })
  void aBadValueIsAnErrorAtItsKey(String line) {
    assertEquals(
        List.of("simulation." + line.split(" ")[0]),
        read(line).problems().stream().filter(Problem::isError).map(Problem::key).toList());
  }
}
