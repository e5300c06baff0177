package org.rivalry.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LikelihoodCommandTest {
  @TempDir Path folder;

  private static Invocation run(String line, Object... paths) {
    return Invocation.of(Stream.concat(Stream.of(line.split(" ")), Stream.of(paths)).toArray());
  }

  private Path simulated(String options) {
    Path reports = folder.resolve("reports.csv");
    run("simulate --seed 5 " + options + " --reports", reports).done();
    return reports;
  }

  @Test
  void aPilotIsFittedAndAPlanTakesItsObserver() {
    Path reports =
        simulated(
            "--set g_m=1.55 --set sigma=0.0004 --trials 12 --reports-per-trial 20 --contrast-limits");
    Path results = folder.resolve("fit");
    Invocation fit =
        run("fit --loss likelihood --free g_m,sigma --format json --out", results, reports);
    assertEquals(1.55, fit.json("parameters", "g_m").getAsDouble(), 0.03);
    assertEquals(
        4 - 2 * fit.json("log_likelihood").getAsDouble(), fit.json("aic").getAsDouble(), 1e-9);
    assertEquals(3, fit.json("goodness", "df").getAsInt());
    assertTrue(Files.exists(results.resolve("figures/fit-distributions.svg")));

    Path planned = folder.resolve("plan");
    Invocation plan =
        run(
            "plan --rates 4.2 --effect 2dB --solver leap --format json --out",
            planned,
            "--pilot",
            results);
    assertEquals(
        run("analyze --format json", reports).json("thresholds", "depth_db").getAsDouble(),
        plan.json("control_db").getAsDouble(),
        0.6);
    assertEquals(
        plan.json("control_db"),
        run("plan --format json", planned.resolve("resolved.rivalry")).json("control_db"));
  }

  @Test
  void aReadingThatIsNotConfirmedIsSaidByTheFitTheOverlayAndThePlan() throws IOException {
    Path reports = simulated("--set sigma=0.0004 --trials 4 --reports-per-trial 20");
    // Without its usual header, the file does not describe itself.
    Files.writeString(
        reports,
        Files.readString(reports)
            .replaceFirst("participant", "subject")
            .replaceFirst("time_s", "secs"));
    for (String facts : List.of("", " --expect paradigm=tcfs,participants=1")) {
      Path results = folder.resolve("fit" + facts.length());
      Path planned = folder.resolve("plan" + facts.length());
      for (Invocation each :
          List.of(
              run(
                  "fit --loss likelihood --free g_m,sigma --format json" + facts + " --out",
                  results,
                  reports),
              run("overlay --format json" + facts, reports),
              run(
                  "plan --rates 4.2 --effect 2dB --solver leap --format json --out",
                  planned,
                  "--pilot",
                  results),
              run("plan --format json", planned.resolve("resolved.rivalry")))) {
        assertEquals(!facts.isEmpty(), each.json("confirmed").getAsBoolean());
      }
      assertEquals(
          facts.isEmpty(),
          Files.readString(planned.resolve("report.html")).contains("Reading not confirmed"));
    }
  }

  @Test
  void intermittentDataAreRefused() throws IOException {
    StringBuilder rows = new StringBuilder("participant,block,onset_s,percept\n");
    for (int i = 0; i < 60; i++) {
      rows.append("p1,1," + 1.5 * i + (i / 7 % 2 == 0 ? ",left\n" : ",right\n"));
    }
    Path file = Files.writeString(folder.resolve("probes.csv"), rows);
    for (String command : List.of("fit", "fit --loss likelihood", "overlay")) {
      Invocation refused = run(command + " --expect paradigm=intermittent", file);
      assertEquals(2, refused.status());
      assertTrue(refused.err().contains("Intermittent data can be analysed"), refused.err());
    }
  }

  @Test
  void aFitWithoutNoiseToNoisyReportsSaysThatItIsBiased() {
    String fit = "fit --free g_m --resamples 0 --format json";
    assertTrue(
        run(fit, simulated("--set sigma=0.0004"))
            .json("warnings")
            .toString()
            .contains("--loss likelihood"));
    assertFalse(
        run(fit, simulated("--set sigma=0")).json("warnings").toString().contains("biased"));
  }

  @Test
  void aModelThatSwitchesOnlyByNoiseGetsAStableStep() {
    String model = "--model moreno-bote2007 --paradigm rivalry ";
    Path reports = simulated(model + "--set sigma=0.9 --duration 30s --trials 2");
    assertEquals(
        0.9,
        run("fit " + model + "--loss likelihood --free sigma --format json", reports)
            .json("parameters", "sigma")
            .getAsDouble(),
        0.15);
  }

  @Test
  void aModelTypedAsTextIsFitted() {
    String model = "--model shpiro2007 --paradigm rivalry --step 2ms --set sigma=0.005 ";
    Path reports = simulated(model + "--set tau_a=40 --duration 30s --trials 3");
    Invocation fit = run("fit " + model + "--loss likelihood --free tau_a --format json", reports);
    assertEquals(40, fit.json("parameters", "tau_a").getAsDouble(), 6);
    assertTrue(fit.json("goodness", "p").getAsDouble() > 0.001);
  }

  /**
   * In the minimal model a higher contrast hardly shortens the periods, and here it halves them.
   */
  @Test
  void aColumnOfContrastsIsModelledAndItsMisfitComesFirst() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder rows = new StringBuilder("trial,Contrast,state,duration_s\n");
    for (int i = 0; i < 240; i++) {
      int trial = i / 60;
      rows.append(
          trial
              + ","
              + List.of(0.25, 1.0).get(trial % 2)
              + (i % 2 == 0 ? ",left," : ",right,")
              + Math.exp(0.3 * random.nextGaussian()) * (3 - 1.5 * (trial % 2))
              + "\n");
    }
    Path file = Files.writeString(folder.resolve("rivalry.csv"), rows);
    String text = run("fit --loss likelihood --free tau_h,sigma --details", file).done();
    assertTrue(text.strip().startsWith("The model does not describe these data"), text);
    assertTrue(text.contains("-12.0"), text);

    Invocation pooled = run("fit --resamples 0 --compare minimal:a=3.5 --format json", file);
    assertTrue(pooled.json("comparison", 1).toString().contains("tau_h"));
    assertEquals(1, pooled.json("residuals").getAsJsonArray().size());
    assertTrue(pooled.json("warnings").toString().contains("--contrast-by Contrast"));
  }
}
