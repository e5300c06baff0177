package org.rivalry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.rivalry.common.BadInputException;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.engine.Switch;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;

class PlannedStudyTest {
  private static final String NOISY =
      "[parameters]\nsigma = 0.001\n[simulation]\nseed = 3\nstep = \"1ms\"\n[plan]\nrates = [6.3]\nreports_per_trial = 8\n";

  private static Experiment read(String text) {
    return new ExperimentFormat(Catalogue.builtIn(), List.of(PlanKeys.SECTION))
        .read("format = 1\n" + text)
        .orThrow("");
  }

  private static PlannedStudy plan(String text) {
    return PlannedStudy.of(read(text), 2, Progress.NONE);
  }

  private static double threeErrors(double share, int studies) {
    return 3 * Math.sqrt(share * (1 - share) / studies);
  }

  @Test
  void withNoTrueEffectOneStudyInTwentyRejects() {
    for (PlanKeys.Design design : PlanKeys.Design.values()) {
      PlannedStudy study = plan(NOISY + "design = \"" + design.id() + "\"\nparticipants = 30");
      assertEquals(0, study.analysis().effectDb());
      assertEquals(
          0.05, study.asked().simulated(), threeErrors(0.05, PlannedStudy.SIMULATED_STUDIES));
      assertEquals(
          0.05, study.asked().falsePositives(), threeErrors(0.05, PlannedStudy.SIMULATED_STUDIES));
      assertTrue(new PlanWords(study).warnings().get(0).contains("the same"));
    }
  }

  /** With no noise and no spread in depth, 1 dB over an SD of 2 is a d of 0.5: 34 pairs. */
  @Test
  void anEffectInDecibelsNeedsTheTextbooksNumber() {
    PlannedStudy study = plan("[plan]\neffect = \"1dB\"\nspread = 0\nparticipants = 34");
    assertEquals(1, study.analysis().effectDb(), 1e-12);
    assertEquals(34, study.analysis().needed().orElseThrow());
    assertEquals(
        0.8078, study.asked().simulated(), threeErrors(0.8, PlannedStudy.SIMULATED_STUDIES));
    assertTrue(new PlanWords(study).answer().endsWith("the assumed change in depth of +1 dB."));
    assertTrue(
        new PlanWords(study)
            .warnings().stream().noneMatch(each -> each.contains("conditions are the same")));
  }

  /** Each observer alone is a plan without observers, with those values as its parameters. */
  @Test
  void observersGiveTheDepthItsSpreadAndTheEffect() {
    String design = "[plan]\nrates = [4.2]\n";
    double[] inhibitions = {3.3, 3.4, 3.5};
    List<PowerAnalysis> alone =
        Arrays.stream(inhibitions)
            .mapToObj(
                a ->
                    plan("[parameters]\na = "
                            + a
                            + "\n"
                            + design
                            + "treatment = { a = "
                            + (a + 0.05)
                            + " }")
                        .analysis())
            .toList();
    PlannedStudy study =
        plan(
            design
                + "spread = 1\nobservers = ['x: a=3.3', 'y: a=3.4', 'z: a=3.5']\ntreatment = { a = 3.45 }");
    DescriptiveStatistics depths =
        new DescriptiveStatistics(
            alone.stream().mapToDouble(each -> each.control().depthDb()).toArray());
    assertEquals(depths.getMean(), study.analysis().control().depthDb(), 1e-6);
    assertEquals(
        depths.getStandardDeviation() / depths.getMean(), study.plan().get(PlanKeys.SPREAD), 1e-6);
    assertEquals(
        alone.stream().mapToDouble(PowerAnalysis::effectDb).average().orElseThrow(),
        study.analysis().effectDb(),
        1e-6);
    assertEquals(0, study.analysis().noiseShare(), 1e-12);
  }

  @Test
  void anObserverWhoGivesNoDepthIsNamed() {
    String message =
        String.valueOf(
            assertThrows(
                    BadInputException.class,
                    () -> plan("[plan]\nobservers = ['x: a=3.3', 'y: a=0.5']"))
                .getMessage());
    assertTrue(message.contains("cannot be run for y"), message);
  }

  /** Here every participant runs trials of their own, and nothing of the planner is used. */
  @Test
  void studiesSimulatedTrialByTrialRejectAsOftenAsForecast() {
    String text =
        NOISY
            + "trials = 1\nspread = 0\neffect_spread = 0\nparticipants = 6\ntreatment = { a = 3.6 }";
    Experiment experiment = read(text);
    Setup control = experiment.setup().withRate(6.3e-5);
    Simulation simulation = experiment.simulation().withReports(8).withSeed(77);
    int studies = 400;
    int found = 0;
    int falsePositives = 0;
    for (int study = 0; study < studies; study++) {
      double[] first = depths(control, simulation, 18 * study);
      found +=
          new TTest()
                  .pairedTTest(
                      first, depths(control.with("a", 3.6), simulation, 18 * study + 6), 0.05)
              ? 1
              : 0;
      falsePositives +=
          new TTest().pairedTTest(first, depths(control, simulation, 18 * study + 12), 0.05)
              ? 1
              : 0;
    }
    assertEquals(0.05, (double) falsePositives / studies, threeErrors(0.05, studies));
    double power = plan(text).asked().power();
    assertTrue(power > 0.15 && power < 0.85, "the comparison needs a middling power, not " + power);
    assertEquals(power, (double) found / studies, threeErrors(0.5, studies));
  }

  private static double[] depths(Setup setup, Simulation simulation, int firstTrial) {
    return IntStream.range(firstTrial, firstTrial + 6)
        .mapToDouble(
            number -> {
              List<Switch> s = simulation.trial(setup, number, Progress.NONE).switches();
              return 50
                  * Math.abs(
                      s.get(5).stimulus()
                          + s.get(7).stimulus()
                          - s.get(4).stimulus()
                          - s.get(6).stimulus());
            })
        .toArray();
  }

  /** The settled cycles' depths and durations at 6.3 dB/s come from an independent integrator. */
  @Test
  void longTrialsWithoutNoiseGiveTheSettledDepths() {
    PlannedStudy study =
        plan(
            "[plan]\nrates = [6.3]\nreports_per_trial = 200\ntrials = 1\npause = \"0s\"\ntreatment = { paradigm = \"tbr\" }");
    assertEquals(8.4655 - 16.1743, study.analysis().effectDb(), 0.05);
    assertEquals(200 * 2.5674 / 60, study.analysis().minutes(study.analysis().control()), 0.1);
    assertEquals("Treatment (tbr)", study.label(study.analysis().treatment()));
    String warnings = String.join("\n", new PlanWords(study).doubts());
    assertTrue(
        warnings.contains("no noise")
            && warnings.matches(
                "(?s).*the reports, \\d+% in the treatment come at contrasts outside.*"),
        warnings);
  }

  @Test
  void contrastLimitsCutTheDepthShort() {
    String plan = "[plan]\nrates = [6.3]\ntreatment = { s0 = 1.06 }";
    assertEquals(0, plan(plan).analysis().effectDb(), 0.1);
    PlannedStudy limited = plan("[simulation]\ncontrast_limits = true\n" + plan);
    assertTrue(limited.analysis().effectDb() < -1);
    assertTrue(String.join("", new PlanWords(limited).doubts()).contains("at a limit"));
  }

  @Test
  void threadsChangeNoDigit() {
    Experiment experiment = read(NOISY + "treatment = { paradigm = \"tbr\" }");
    assertEquals(
        new PlanTables(PlannedStudy.of(experiment, 1, Progress.NONE)).power(),
        new PlanTables(PlannedStudy.of(experiment, 3, Progress.NONE)).power());
  }

  @Test
  void slowerAdaptationDeepensSuppressionInWilsonsModelToo() {
    assertTrue(
        plan("model = \"wilson2003\"\n[plan]\nrates = [4.2]\nreports_per_trial = 8\ntreatment = { tau_h = 1200 }")
                .analysis()
                .effectDb()
            > 1);
  }

  @Test
  void refusesWhatCannotBePlanned() {
    assertTrue(
        assertThrows(BadInputException.class, () -> plan("[plan.treatment]\na = 0.5"))
            .getMessage()
            .contains("treatment condition cannot be run. At 2.1 dB/s"));
    assertTrue(
        assertThrows(BadInputException.class, () -> plan("[plan]\neffect_spread = 0"))
            .getMessage()
            .contains("the scores have no variance"));
    assertThrows(CancellationException.class, () -> PlannedStudy.of(read(NOISY), 2, () -> true));
  }
}
