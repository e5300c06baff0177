package org.rivalry.workbench.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.rivalry.engine.Simulation;
import org.rivalry.views.ExperimentView;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;

class NoiseTest extends WindowTestBase {
  private static final String NOISY = "format = 1\n[parameters]\nsigma = 0.001\n";

  @Test
  void theSimulationPageEditsTheTrials() throws Exception {
    ExperimentEditor editor = open(NOISY);
    Widgets.turnTo(window(), "Simulation");
    assertShows(window(), "It is 0.5 ms now");
    Widgets.enter(window(), "Trials", "0");
    assertShows(window(), "There cannot be 0 trials");
    Widgets.enter(window(), "Trials", "3");
    Widgets.enter(window(), "Reports per trial", "18");
    Widgets.enter(window(), "Seed", "42");
    Widgets.click(window(), "Keep the contrast from 0.02 to 1");
    assertEquals(
        Simulation.DEFAULT.withTrials(3).withReports(18).withSeed(42).withContrastLimits(true),
        editor.checkedRequest().experiment().simulation());
    Widgets.enter(window(), "Seed", "");
    assertTrue(editor.checkedRequest().experiment().simulation().seed().isEmpty());
    Widgets.click(window(), "New Seed");
    assertTrue(editor.checkedRequest().experiment().simulation().seed().isPresent());
  }

  @Test
  void anotherModelDoesNotInheritValuesOfAnotherScale() throws Exception {
    ExperimentEditor editor = open(NOISY + "m = 0.9\ngamma = 2.1e-5\n");
    Widgets.choose(window(), "Model", "Wilson (2003), monocular stage");
    assertEquals(Map.of("gamma", 2.1e-5), editor.checkedRequest().experiment().given());
  }

  @Test
  void theModelLiesOverTheDataAndItsReportsAreListedWithThem() throws Exception {
    Files.createDirectories(file().getParent());
    StringBuilder periods =
        new StringBuilder("participant,trial,rate_db_per_s,time_s,report,contrast\n");
    for (String trial : List.of("1,2.1", "2,6.3")) {
      for (int report = 1; report <= 10; report++) {
        int timeS = report * (trial.equals("1,2.1") ? 4 : 2);
        periods.append(
            "x,"
                + trial
                + ","
                + timeS
                + (report % 2 == 1 ? ",suppression,0.1\n" : ",breakthrough,0.3\n"));
      }
    }
    Files.writeString(file().resolveSibling("reports.csv"), periods);
    open(NOISY + "[[data]]\nfiles = [\"reports.csv\"]\n");
    ExperimentView<?> view = (ExperimentView<?>) page.showView("org.rivalry.views.distributions");
    await("the distributions", view::isUpToDate);
    assertNoted("Dominance: data 3 s");
    Widgets.choose(window(), "Rate (dB/s)", "2.1");
    await("one rate's distributions", view::isUpToDate);
    assertNoted("Dominance: data 4 s (CV 0), model ");
    assertFalse(Widgets.named(window(), Combo.class, "Participant").isEnabled());

    ExperimentView<?> data = (ExperimentView<?>) page.showView("org.rivalry.workbench.data");
    await("the data", data::isUpToDate);
    assertTrue(
        Widgets.all(window(), Combo.class).stream()
            .anyMatch(list -> list.isVisible() && list.indexOf("Simulated reports") >= 0));
  }

  private void assertNoted(String words) {
    List<String> notes =
        Widgets.all(window(), StyledText.class).stream().map(StyledText::getText).toList();
    assertTrue(notes.stream().anyMatch(note -> note.contains(words)), notes::toString);
  }
}
