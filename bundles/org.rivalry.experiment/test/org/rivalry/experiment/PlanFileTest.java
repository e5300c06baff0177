package org.rivalry.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rivalry.engine.Catalogue;

class PlanFileTest {
  private static final String TEXT =
      """
      format = 1
      paradigm = "tbr"

      [parameters]
      g_m = 1.9

      [plan]
      design = "between"  # a patient group
      rates = [2.1, "6.3dB/s"]
      trials = 6
      pause = "0.5min"
      effect_spread = "1.5dB"
      control = { paradigm = "tcfs" }

      [plan.treatment]
      tau_h = "1.5s"
      """;

  private static Reading read(String text) {
    return ExperimentText.read(text, Catalogue.builtIn());
  }

  @Test
  void eachConditionStartsFromTheExperimentsValues() {
    Reading reading = read(TEXT);
    assertEquals(List.of(), reading.problems(), "g_m is used, by the control");
    Experiment experiment = reading.orThrow("");
    Plan plan = experiment.plan().orElseThrow();
    assertEquals(Plan.Design.BETWEEN, plan.design());
    assertEquals(List.of(2.1, 6.3), plan.rates());
    assertEquals(
        List.of(6.0, 18.0, 30.0, 0.4, 1.5, 0.05, 0.8, 20.0), List.copyOf(plan.numbers().values()));
    assertEquals(1.9, plan.control().setupIn(experiment).get("g_m"));
    assertEquals(3, plan.treatment().setupIn(experiment).get("g_m"));
    assertEquals(1500, plan.treatment().setupIn(experiment).get("tau_h"));
  }

  @Test
  void theResolvedFileAsksForTheSameStudy() {
    Experiment first = read(TEXT).orThrow("");
    Experiment again = read(ExperimentText.resolved(first)).orThrow("");
    Plan before = first.plan().orElseThrow();
    Plan after = again.plan().orElseThrow();
    assertEquals(
        List.of(before.design(), before.rates(), before.numbers()),
        List.of(after.design(), after.rates(), after.numbers()));
    for (Plan.Side side : Plan.Side.values()) {
      assertEquals(before.condition(side).setupIn(first), after.condition(side).setupIn(again));
    }
  }

  @Test
  void anEditKeepsTheRest() {
    List<Change> changes =
        List.of(PlanChanges.design(Plan.Design.WITHIN), PlanChanges.setting(PlanSetting.PAUSE, 20));
    assertEquals(
        TEXT.replace("between", "within").replace("0.5min", "20s"),
        ExperimentText.edit(TEXT, changes).applyTo(TEXT));
  }

  @Test
  void eachFaultIsNamedOnItsLine() {
    Map<String, String> faults = new LinkedHashMap<>();
    faults.put("trials = 0", "whole number from 1");
    faults.put("trials = 2.5", "whole number from 1");
    faults.put("reports_per_trial = 4", "from 6");
    faults.put("alpha = 5", "to 0.25");
    faults.put("power = nan", "not a number");
    faults.put("spread = -1", "from 0 to 2");
    faults.put("spread = \"3dB\"", "plain number");
    faults.put("pause = 10", "no unit");
    faults.put("rates = []", "different rates");
    faults.put("rates = [2, 2]", "different rates");
    faults.put("rates = [4.2e-5]", "in dB/s");
    faults.put("desing = \"within\"", "'design'");
    faults.put("treatment = { gamma = 1e-5 }", "plan's rates");
    faults.put("treatment = { paradigm = \"tbr\", g_m = 2 }", "g_m = g_s");
    faults.put("treatment = { paradigm = \"rivalry\" }", "has none");
    faults.put("treatment = { a = -1 }", "cannot be -1");
    faults.put("control = 3", "must be a section");
    faults.forEach(
        (line, words) -> {
          List<Problem> problems = read("format = 1\n[plan]\n" + line).problems();
          assertEquals(1, problems.size(), line);
          assertEquals(3, problems.get(0).line(), line);
          assertTrue(problems.get(0).message().contains(words), problems.get(0).message());
        });
  }
}
