package org.rivalry.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Model;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.StandardParadigm;
import org.rivalry.engine.Status;
import org.rivalry.engine.Switch;
import org.rivalry.engine.Trial;
import org.rivalry.engine.models.MinimalModel;
import org.rivalry.engine.solving.PooledPeriods;

/** The expected values come from independent simulations of the same equations. */
class PublishedModelTest {
  @ParameterizedTest
  @CsvSource({
    "SHPIRO_2007, m=0.2;s0=0.2, 540.1657, 0.01",
    "SHPIRO_2007, m=0.3;s0=0.3, 822.0088, 0.01",
    "SHPIRO_2007, m=0.4;s0=0.4, 1147.0160, 0.01",
    "SHPIRO_2007, m=0.5;s0=0.5, 1548.7891, 0.01",
    "SHPIRO_2007, m=0.6;s0=0.6, 2119.6248, 0.01",
    "SHPIRO_2007, m=1.7;s0=1.7, 822.0088, 0.01",
    "SHPIRO_2007, m=0.6;s0=0.6;beta=0.75, 843.7827, 0.01",
    "NOEST_2007, m=1, 1047.918, 0.1",
    "LI_2017, smooth=1, 2969.63, 0.1",
    "LI_2017, smooth=0, 2941.04, 0.1"
  })
  void settledDurations(PublishedModel model, String settings, double ms, double tolerance) {
    Cycle cycle = Simulation.DEFAULT.cycle(Models.rivalry(model, settings), Progress.NONE);
    assertEquals(Status.PERIODIC, cycle.status());
    assertEquals(ms, cycle.dominanceMs(), tolerance);
    assertEquals(ms, cycle.suppressionMs(), tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "SHPIRO_2009, g=0.3;sigma=0.1, 2874, 70, 0.35, 0.02",
    "SHPIRO_2009, g=0.1;sigma=0.12, 3563, 180, 0.65, 0.05",
    "SHPIRO_2009, g=0.7;sigma=0.06, 1629, 20, 0.2, 0.015",
    "MORENO_BOTE_2007, sigma=0.7, 2506, 150, 0.92, 0.06"
  })
  void noisyDurations(
      PublishedModel model,
      String settings,
      double ms,
      double tolerance,
      double cv,
      double cvTolerance) {
    PooledPeriods pooled = new PooledPeriods();
    pooled.add(
        Simulation.DEFAULT
            .withDurationMs(1e7)
            .withSeed(1)
            .trial(Models.rivalry(model, settings), Progress.NONE));
    assertEquals(ms, pooled.cycle().durationMs(), tolerance);
    assertEquals(cv, (pooled.dominance().cv() + pooled.suppression().cv()) / 2, cvTolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "SHPIRO_2007, m=1.9;s0=1.9, FUSION",
    "SHPIRO_2007, m=0.1;s0=0.1, FUSION",
    "SHPIRO_2007, m=1;s0=1, NO_SWITCH",
    "LI_2017, wa=0, FUSION",
    "SHPIRO_2009, beta=0;sigma=0.005, FUSION",
    "MORENO_BOTE_2007, sigma=0, NO_SWITCH"
  })
  void whereNothingAlternates(PublishedModel model, String settings, Status status) {
    for (Simulation.Method method : List.of(Simulation.Method.ADAPTIVE, Simulation.Method.EULER)) {
      assertEquals(
          status,
          Simulation.DEFAULT
              .withMethod(method)
              .withDurationMs(60_000)
              .cycle(Models.rivalry(model, settings), Progress.NONE)
              .status(),
          method.id());
    }
  }

  @Test
  void roundingInTheFusedStateIsNoSwitch() {
    String lopsided =
        PublishedModel.SHPIRO_2007.text().replace("S - beta*u1 - g*a2", "-g*a2 - beta*u1 + S");
    for (Simulation.Method method : List.of(Simulation.Method.ADAPTIVE, Simulation.Method.EULER)) {
      Trial trial =
          Simulation.DEFAULT
              .withMethod(method)
              .trial(Models.rivalry(Models.of(lopsided), "m=1.9;s0=1.9"), Progress.NONE);
      assertEquals(Trial.Ending.COMPLETED, trial.ending());
      assertTrue(
          trial.switches().stream().allMatch(each -> each.timeMs() < 3000),
          trial.switches()::toString);
    }
  }

  @Test
  void norIsItInACopyOfTheMinimalModel() {
    String lopsided =
        ModelTexts.require(new MinimalModel())
            .replace("S + epsilon*e_s - a*e_m - g_s*h_s", "-g_s*h_s - a*e_m + epsilon*e_s + S");
    List<Switch> switches =
        Simulation.PAPER
            .trial(Models.rivalry(Models.of(lopsided), "a=0.5;s0=0.8"), Progress.NONE)
            .switches();
    // The difference spirals in from 1e-3 at about 14 per second.
    assertTrue(switches.stream().allMatch(each -> each.timeMs() < 2000), switches::toString);
  }

  @ParameterizedTest
  @EnumSource(PublishedModel.class)
  void eachFileIsCleanAndSaysHowFarItWasChecked(PublishedModel model) {
    ModelReading reading = ModelFormat.read(model.text());
    assertEquals(List.of(), reading.problems());
    TextModel read = reading.model().orElseThrow();
    assertEquals(List.of(model.id(), model.title()), List.of(read.id(), read.title()));
    assertTrue(read.reference().contains("hecked"));
  }

  @ParameterizedTest
  @CsvSource({
    "minimal, TCFS, 1e-9",
    "minimal, TBR, 0.001",
    "minimal, TCFS, 0.1",
    "minimal, RIVALRY, 1e-9",
    "minimal, BCFS, 0.001",
    "wilson2003, RIVALRY, 0.001"
  })
  void theTextOfABuiltInModelGivesItsSwitches(String id, StandardParadigm paradigm, String band) {
    Model java = Catalogue.builtIn().model(id);
    Model typed =
        Models.of(ModelTexts.require(java).replace("dead_band = 1e-9", "dead_band = " + band));
    Simulation simulation = Simulation.DEFAULT.withDurationMs(40_000);
    for (double reactionMs : new double[] {0, 400}) {
      List<Switch> expected =
          simulation
              .trial(
                  Setup.of(java, paradigm)
                      .with("s0", id.equals("minimal") ? 0.9 : 10)
                      .with("reaction_time", reactionMs),
                  Progress.NONE)
              .switches();
      List<Switch> found =
          simulation
              .trial(
                  Setup.of(typed, paradigm)
                      .with("s0", id.equals("minimal") ? 0.9 : 10)
                      .with("reaction_time", reactionMs),
                  Progress.NONE)
              .switches();
      assertTrue(expected.size() > 0);
      assertEquals(expected.size(), found.size());
      for (int i = 0; i < found.size(); i++) {
        assertEquals(
            expected.get(i).timeMs(),
            found.get(i).timeMs(),
            1e-6 * Math.max(1000, expected.get(i).timeMs()));
        assertEquals(expected.get(i).stimulus(), found.get(i).stimulus(), 1e-6);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"minimal", "wilson2003"})
  void theTextOfABuiltInModelHasItsParameters(String id) {
    Model java = Catalogue.builtIn().model(id);
    Model typed = Models.of(ModelTexts.require(java));
    Function<Model, Object> values =
        model ->
            model.parameters().stream()
                .map(each -> List.of(each.id(), each.defaultValue(), each.usual(), each.unit()))
                .toList();
    assertEquals(values.apply(java), values.apply(typed));
    assertEquals(java.roles(), typed.roles());
  }

  @Test
  void aPlugInKeepsItsId() {
    Model own = Models.of(ModelTexts.copy(PublishedModel.NOEST_2007, "li2017"));
    Catalogue catalogue = PublishedModel.addTo(new Catalogue(List.of(own), List.of()));
    assertEquals(own, catalogue.model("li2017"));
    assertEquals(PublishedModel.values().length, catalogue.models().size());
  }
}
