package org.rivalry.workbench.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.rivalry.planning.Condition;
import org.rivalry.planning.Plan;
import org.rivalry.planning.PlanKeys;
import org.rivalry.views.ExperimentView;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;

class PlanPageTest extends WindowTestBase {
  @Test
  void aPlanIsMadeComputedAndMarkedWhenOutOfDate() throws Exception {
    ExperimentEditor editor = open("format = 1  # mine\n");
    turnTo("Plan");
    Widgets.click(window(), "Add a Plan");
    Widgets.choose(window(), "Treatment change", "Inhibition (a)");
    Widgets.enter(window(), "Treatment a", "3,5");
    Widgets.click(window(), "More options");
    Widgets.enter(window(), "Contrast rates", "2.1; 6.3");
    Widgets.enter(window(), "Target power", "80");
    assertShows(window(), "This cannot be 80");
    Widgets.click(window(), "Compute");
    assertShows(window(), "A field on this page cannot be read");
    Widgets.enter(window(), "Target power", "0.9");
    Plan plan = Plan.of(editor.checkedRequest().experiment());
    assertEquals(
        Plan.STANDARD
            .with(PlanKeys.DESIGN, PlanKeys.Design.WITHIN)
            .with(PlanKeys.RATES, List.of(2.1, 6.3))
            .with(PlanKeys.POWER, 0.9)
            .with(PlanKeys.TREATMENT, Condition.UNCHANGED.with("a", 3.5)),
        plan);

    Widgets.click(window(), "Compute");
    await("the plan", () -> Widgets.text(window()).contains("For 90% power you need"));
    assertShows(window(), "the predicted change in depth of +");
    Widgets.choose(window(), "Design", "Between participants");
    awaitWords("has changed since");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    await("the mark to go", () -> !Widgets.text(window()).contains("has changed since"));

    Widgets.click(window(), "Remove the Plan");
    assertEquals("format = 1  # mine", editor.document().document().get().strip());
  }

  @Test
  void aPlanStoredBeforeAKeyExistedIsNotOutOfDate() throws Exception {
    open("format = 1\n[plan.treatment]\na = 3.5\n");
    turnTo("Plan");
    Widgets.click(window(), "Compute");
    awaitWords("Kept in");
    Path stored;
    try (Stream<Path> files = Files.walk(place)) {
      stored = files.filter(each -> each.endsWith("page.json")).findFirst().orElseThrow();
    }
    String now = Files.readString(stored);
    String earlier = now.replaceFirst("\"max_variables[^\"]*\",", "");
    assertNotEquals(now, earlier);
    Files.writeString(stored, earlier);
    reopen();
    turnTo("Plan");
    awaitWords("Kept in");
    assertFalse(Widgets.text(window()).contains("Out of date"));
  }

  @Test
  void aLongPlanCanBeCancelledAndAnImpossibleOneSaysWhy() throws Exception {
    open(
        "format = 1\n[plan]\nreports_per_trial = 200\n[plan.control]\nsigma = 0.001\n[plan.treatment]\n");
    turnTo("Plan");
    Widgets.click(window(), "Compute");
    Widgets.click(window(), "Cancel");
    Widgets.choose(window(), "Control change", "Inhibition (a)");
    Widgets.enter(window(), "Control sigma", "0");
    Widgets.enter(window(), "Control a", "0.5");
    Widgets.click(window(), "Compute");
    await("the refusal", () -> Widgets.text(window()).contains("control condition cannot be run"));
    assertFalse(Widgets.text(window()).contains("the predicted change"));
  }

  @Test
  void theSensitivityViewFollowsTheEditor() throws Exception {
    ExperimentEditor editor = open("format = 1\n");
    ExperimentView<?> view = (ExperimentView<?>) page.showView("org.rivalry.views.sensitivity");
    try {
      await("the view", view::isUpToDate);
      assertTrue(hasNote("Changes are from: depth 13.1 dB"));
      editor.document().setParameters(Map.of("gamma", 2.1e-5));
      await("the view", view::isUpToDate);
      assertTrue(hasNote("Changes are from: depth 9.70 dB, duration 4.62 s"));
    } finally {
      page.showView("org.rivalry.views.trial");
    }
  }

  private boolean hasNote(String words) {
    return Widgets.all(window(), StyledText.class).stream()
        .anyMatch(each -> each.getText().contains(words));
  }
}
