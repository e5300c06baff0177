package org.rivalry.workbench.editor;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.SplittableRandom;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.engine.Cycle;
import org.rivalry.engine.Decibels;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Simulation;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;

class FitPageTest extends WindowTestBase {
  @Test
  void aFitIsAppliedAndUndoneInOneStep() throws Exception {
    ExperimentEditor editor = open("format = 1\n");
    turnTo("Fit");
    Widgets.click(window(), "Fit");
    await("the fault", () -> Widgets.text(window()).contains("There is nothing to fit"));
    Widgets.enter(window(), "Mean durations", "2,1=4,61; 4,2=3,45; 6,3=3,08");
    Widgets.click(window(), "More options");
    Widgets.enter(window(), "m upper bound", "4");
    String before = editor.document().document().get();
    fit();
    assertShows(window(), "error of 0.094");

    Widgets.click(window(), "Apply");
    Setup applied = editor.checkedRequest().experiment().setup();
    // From an independent fit.
    assertEquals(1.88, applied.get("g_m"), 0.02);
    assertEquals(1.99, applied.get("m"), 0.02);
    assertFalse(Widgets.button(window(), "Applied").isEnabled());
    // With s0 left at 1.2 the cycle would lie far above full contrast, and no plan could be made.
    Cycle cycle = Simulation.DEFAULT.cycle(applied, Progress.NONE);
    assertEquals(
        -17,
        Decibels.contrast(cycle.breakthroughThreshold(), applied.get("s0")) - cycle.depthDb() / 2,
        2);
    assertFalse(Widgets.text(window()).contains("has changed since"));
    command(EDIT_UNDO);
    assertEquals(before, editor.document().document().get());

    Widgets.choose(window(), "Free", "Inhibition (a)");
    awaitWords("has changed since");
    Widgets.all(window(), Link.class).stream()
        .filter(each -> each.getText().contains("Remove it"))
        .forEach(each -> each.notifyListeners(SWT.Selection, new Event()));
    assertEquals("format = 1", editor.document().document().get().strip());
  }

  @Test
  void oneParticipantsFitCanBeApplied() throws Exception {
    // The cycles at g_m = 1.7 and 3, from an independent integration.
    StringBuilder rows = new StringBuilder("participant,trial,rate_db_per_s,time_s,report\n");
    for (int i = 1; i <= 24; i++) {
      rows.append(
          (i <= 12 ? "p1,1,2.1," + i * 4.619650831 : "p2,1,2.1," + (i - 12) * 1.575568316)
              + (i % 2 == 1 ? ",suppression\n" : ",breakthrough\n"));
    }
    Files.createDirectories(file().getParent());
    Files.writeString(file().resolveSibling("reports.csv"), rows);
    ExperimentEditor editor =
        open("format = 1\n[[data]]\nfiles = ['reports.csv']\n[fit]\nfree = ['g_m']\n");
    turnTo("Fit");
    Widgets.choose(window(), "Fit separately", "Each participant");
    fit();
    Widgets.choose(window(), "Fit to apply", "p2");
    Widgets.click(window(), "Apply");
    assertEquals(3, editor.checkedRequest().experiment().setup().get("g_m"), 1e-3);
  }

  @Test
  void dataSetTheFitAndAPlanTakesItsObserver() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder rows = new StringBuilder("participant,trial,Contrast,state,duration_s\n");
    for (int i = 0; i < 60; i++) {
      rows.append(
          "p1,"
              + i / 30
              + (i < 30 ? ",0.5" : ",1")
              + (i % 2 == 0 ? ",left," : ",right,")
              + 2 * Math.exp(0.3 * random.nextGaussian())
              + "\n");
    }
    Files.createDirectories(file().getParent());
    Files.writeString(file().resolveSibling("rivalry.csv"), rows);
    ExperimentEditor editor = open("format = 1\n[[data]]\nfiles = ['rivalry.csv']\n");
    turnTo("Plan");
    Widgets.click(window(), "Add a Plan");
    Widgets.click(window(), "Take from the Fit");
    awaitWords("or there is none");
    turnTo("Fit");
    awaitWords("Binocular rivalry: 1 participant, at 2 contrasts.");
    assertFalse(editor.document().document().get().contains("[fit]"));
    fit();
    assertTrue(editor.document().document().get().contains("loss = \"likelihood\""));
    assertShows(window(), "One participant. Log-likelihood = ");
    assertShows(window(), "Reading not confirmed");
    awaitWords("Kept in");
    turnTo("Plan");
    Widgets.click(window(), "Take from the Fit");
    awaitWords("1 participant: p1.");
  }

  @Test
  void dataThatCannotBeReadAreNamed() throws Exception {
    open("format = 1\n[[data]]\nfiles = ['gone.csv']\n");
    turnTo("Fit");
    fit();
    assertShows(window(), "gone.csv: There is no such file");
  }

  @Test
  void aLongFitCanBeCancelled() throws Exception {
    open("format = 1\n[fit]\ntarget = { 2.1 = 4.61 }\nfree = ['sigma']\nstarts = 1000\n");
    turnTo("Fit");
    Widgets.click(window(), "Fit");
    Widgets.click(window(), "Cancel");
    settle();
    assertTrue(Widgets.button(window(), "Fit").isEnabled());
    assertFalse(Widgets.button(window(), "Apply").isEnabled());
  }

  private void fit() {
    Widgets.click(window(), "Fit");
    await(
        "the fit",
        () ->
            Widgets.all(window(), Button.class).stream()
                .noneMatch(each -> each.getText().equals("Cancel")));
  }
}
