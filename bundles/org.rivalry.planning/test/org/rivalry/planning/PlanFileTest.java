package org.rivalry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rivalry.common.toml.Problem;
import org.rivalry.engine.Catalogue;
import org.rivalry.experiment.Experiment;
import org.rivalry.experiment.ExperimentFormat;
import org.rivalry.experiment.ExperimentText;
import org.rivalry.experiment.Key;
import org.rivalry.experiment.Reading;
import org.rivalry.experiment.toml.Change;

class PlanFileTest {
  private static final ExperimentFormat FORMAT =
      new ExperimentFormat(Catalogue.builtIn(), List.of(PlanKeys.SECTION));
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
    return FORMAT.read(text);
  }

  @Test
  void eachConditionStartsFromTheExperimentsValues() {
    Reading reading = read(TEXT);
    assertEquals(List.of(), reading.problems(), "g_m is used, by the control");
    Experiment experiment = reading.orThrow("");
    Plan plan = Plan.of(experiment);
    assertEquals(PlanKeys.Design.BETWEEN, plan.design());
    assertEquals(List.of(2.1, 6.3), plan.rates());
    assertEquals(List.of(6, 18, 30_000.0, 0.4, 1.5, 0.05, 0.8, 20), numbers(plan));
    assertEquals(1.9, plan.get(PlanKeys.CONTROL).setupIn(experiment).get("g_m"));
    assertEquals(3, plan.get(PlanKeys.TREATMENT).setupIn(experiment).get("g_m"));
    assertEquals(1500, plan.get(PlanKeys.TREATMENT).setupIn(experiment).get("tau_h"));
  }

  @Test
  void theResolvedFileAsksForTheSameStudy() {
    Experiment first = read(TEXT).orThrow("");
    Experiment again = read(ExperimentText.resolved(first, FORMAT.sections())).orThrow("");
    Plan before = Plan.of(first);
    Plan after = Plan.of(again);
    assertEquals(
        List.of(before.design(), before.rates(), numbers(before)),
        List.of(after.design(), after.rates(), numbers(after)));
    for (Key<Condition> side : List.of(PlanKeys.CONTROL, PlanKeys.TREATMENT)) {
      assertEquals(before.get(side).setupIn(first), after.get(side).setupIn(again));
    }
  }

  @Test
  void anEditKeepsTheRest() {
    List<Change> changes =
        List.of(PlanKeys.DESIGN.change(PlanKeys.Design.WITHIN), PlanKeys.PAUSE.change(20_000.0));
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
          assertTrue(problems.get(0).message().toString().contains(words), problems::toString);
        });
  }

  private static List<Object> numbers(Plan plan) {
    return Stream.<Key<?>>of(
            PlanKeys.TRIALS,
            PlanKeys.REPORTS,
            PlanKeys.PAUSE,
            PlanKeys.SPREAD,
            PlanKeys.EFFECT_SPREAD,
            PlanKeys.ALPHA,
            PlanKeys.POWER,
            PlanKeys.PARTICIPANTS)
        .<Object>map(key -> plan.get(key))
        .toList();
  }
}
