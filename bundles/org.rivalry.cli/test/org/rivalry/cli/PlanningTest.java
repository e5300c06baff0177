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

class PlanningTest {
  @TempDir Path place;

  @Test
  void optionsWinOverTheFileAndRunRepeatsThePlan() throws IOException {
    Path file =
        Files.writeString(
            place.resolve("a.rivalry"),
            "format = 1\n[plan]\ntrials = 9\nrates = [4.2]\n[plan.treatment]\na = 3.5");
    Path first = place.resolve("first");
    Invocation plan =
        Invocation.of(
            "plan",
            file,
            "--trials",
            1,
            "--reports-per-trial",
            10,
            "--pause",
            "1min",
            "--treatment",
            "a=3.2",
            "--format",
            "json",
            "--out",
            first);
    assertTrue(plan.json("effect_db").getAsDouble() < 0);
    double trialsS =
        plan.json("rates", 0, "trial_s").getAsDouble()
            + plan.json("rates", 1, "trial_s").getAsDouble();
    assertEquals(2 + trialsS / 60, plan.json("minutes_each").getAsDouble(), 1e-9);
    assertTrue(plan.err().contains("--seed " + plan.json("seed")), plan.err());

    String page = Files.readString(first.resolve("report.html"));
    assertTrue(page.indexOf("The predicted effect") < page.indexOf("the plan sets the rates"));
    assertFalse(page.contains("at 4.2 dB/s. Solved"));

    Path again = place.resolve("again");
    Invocation.of("run", first.resolve("resolved.rivalry"), "--out", again).done();
    for (String name :
        List.of("plan.csv", "plan-power.csv", "plan-rates.csv", "plan-alternatives.csv")) {
      assertEquals(Files.readString(first.resolve(name)), Files.readString(again.resolve(name)));
    }
  }

  @Test
  void aRateThatDoesNotChangeIsSaidToStay() {
    assertTrue(Invocation.typed("levelt").done().contains("alternations per minute stay at "));
  }

  @Test
  void withoutConditionsItComparesTbrWithTcfs() {
    assertTrue(Invocation.typed("plan").done().contains("Treatment (tbr)"));
  }

  @Test
  void warnsOfOptionsThatThePlanOverrides() {
    String warnings =
        Invocation.typed(
                "plan --control a=3.3 --treatment a=3.5 --set a=4 --set gamma=3dB/s --duration 5s")
            .err();
    for (String words :
        List.of("Both conditions set a", "Give --rates", "--duration is not used")) {
      assertTrue(warnings.contains(words), warnings);
    }
  }

  @Test
  void badOptionsAreNamed() {
    for (String option :
        List.of(
            "--alpha 0",
            "--power 1",
            "--spread -1",
            "--effect-spread NaN",
            "--participants 1e9",
            "--trials 5000",
            "--reports-per-trial 2",
            "--rates 2.1,",
            "--pause 10",
            "--design mixed",
            "--treatment a",
            "--treatment b=1",
            "--control paradigm=x")) {
      Invocation bad = Invocation.typed("plan " + option);
      assertEquals(2, bad.status(), option);
      assertTrue(bad.err().contains("rivalry: " + option + ": "), bad.err());
    }
    assertEquals(2, Invocation.typed("plan --treatment paradigm=tbr --treatment g_m=2").status());
    assertEquals(2, Invocation.typed("sensitivity --change 0").status());
    assertEquals(2, Invocation.typed("sensitivity --change NaN").status());
  }

  @Test
  void sensitivityListsTheStrongestFirst() {
    assertEquals(
        "a",
        Invocation.typed("sensitivity --change 10% --format json")
            .json("sensitivity", 0, "parameter")
            .getAsString());
    assertTrue(
        Invocation.typed("sensitivity --paradigm bcfs")
            .done()
            .contains("Suppression is most sensitive to S_0"));
  }
}
