package org.rivalry.workbench.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rivalry.equations.ModelTexts;
import org.rivalry.fitting.FitKeys;
import org.rivalry.views.ExperimentSource;
import org.rivalry.views.ExperimentView;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Opening;

class ModelEditorTest extends ViewTestBase {
  private static final String RIVALRY =
      "format = 1\nmodel = \"../models/mine.model\"\nparadigm = \"rivalry\"\n";

  /** Shpiro's 154.88 units of 10 ms, which the starter's equations are; and at twice the pace. */
  private static final String PUBLISHED = "1.55 s";

  private static final String HALF = "0.774 s";

  @Test
  void theChartsFollowUnsavedTextAndErrorsShowAsItIsTyped() throws Exception {
    ExperimentEditor experiment = openWithModel();
    ExperimentView<?> trial = show("trial");
    assertShows(contentOf(trial), PUBLISHED);
    Widgets.follow(window(), "Equations");
    settle();
    press(trial, "Pin");

    // The pinned model has a parameter that the new one lacks.
    type("/ k)", "/ 0.1)");
    type("k = 0.1", "");
    type("\"1ms\"", "\"0.5ms\"");
    awaitWords("First image seen for " + HALF);
    assertNotNull(text().getStyleRangeAtOffset(text().getText().indexOf("exp(")).foreground);
    type("g*a2", "g*aa2");
    awaitWords("Unknown name 'aa2'. Did you mean 'a2'?");
    assertTrue(text().getStyleRangeAtOffset(text().getText().indexOf("aa2")).underline);
    assertTrue(experiment.document().experiment().isEmpty());

    page.closeEditor(page.getActiveEditor(), false);
    awaitWords("First image seen for " + PUBLISHED);
    assertEquals(ModelTexts.starter("mine"), Files.readString(model()));
  }

  @Test
  void aFitCanBeComparedWithAModelOfTheProject() throws Exception {
    ExperimentEditor experiment = openWithModel();
    Widgets.choose(window(), "Model", "Minimal model (Whyte et al. 2025)");
    Widgets.turnTo(window(), "Fit");
    Widgets.choose(window(), "Compare with", "models/mine.model");
    assertEquals(
        "../models/mine.model",
        FitKeys.COMPARE.type().text(experiment.checkedRequest().experiment().get(FitKeys.COMPARE)));
  }

  @Test
  void aParameterThatAnotherProgramAddsGetsASlider() throws Exception {
    openWithModel();
    Files.writeString(
        model(),
        ModelTexts.starter("mine")
            .replace("f(m -", "f(m + bias -")
            .replace("k = 0.1", "k = 0.1\nbias = 0"));
    await(
        "the slider",
        () ->
            Widgets.all(window(), Canvas.class).stream()
                .anyMatch(each -> "bias slider".equals(each.getData("name"))));
    Files.delete(model());
    awaitWords("mine.model: There is no such file.");
  }

  @Test
  void aBuiltInModelShowsItsEquationsAndItsCopyTakesItsPlace() throws Exception {
    ExperimentEditor experiment = open("format = 1\n[parameters]\na = 3.5\n");
    Widgets.follow(window(), "Equations");
    awaitWords("e_s' = (max(target_input, 0) - e_s) / tau_e");
    inNextDialog(
        dialog -> {
          Widgets.all(dialog, Text.class).get(0).setText("mine");
          Widgets.click(dialog, "OK");
        });
    Widgets.named(window(), Link.class, "New model from this one")
        .notifyListeners(SWT.Selection, new Event());
    settle();
    assertTrue(Files.readString(model()).contains("id = \"mine\""));
    assertEquals("mine.model", page.getActiveEditor().getTitle());
    assertEquals("mine", experiment.document().experiment().orElseThrow().setup().model().id());

    type("a*e_s", "inhibition*e_s");
    type("a*e_m - g_s", "inhibition*e_m - g_s");
    type("a = { value = 3.4", "inhibition = { value = 3.4");
    awaitWords("In test.rivalry: ");
    page.closeEditor(page.getActiveEditor(), false);
    page.activate(experiment);
    settle();
    Widgets.choose(window(), "Model", experiment.document().catalogue().model("minimal").title());
    Widgets.choose(window(), "Model", "models/mine.model");
    assertEquals(Map.of("a", 3.5), experiment.document().experiment().orElseThrow().given());
    assertTrue(experiment.document().document().get().contains("\"../models/mine.model\""));
  }

  @Test
  void aModelAloneIsChartedAndAChartEditsItsValues() throws Exception {
    openWithModel();
    // An experiment that only compares its own model with this one is not what the charts show.
    open("format = 1\n[levelt]\ncompare = ['../models/mine.model']\n");
    Opening.open(page, model());
    settle();
    ExperimentView<?> trial = show("trial");
    assertEquals(
        "Its default values: Tracking continuous flash suppression",
        Widgets.named(window(), Combo.class, "The charts show").getText());
    Widgets.choose(window(), "The charts show", "Its default values: Binocular rivalry");
    awaitViews(trial);
    assertShows(contentOf(trial), PUBLISHED);

    page.getActiveEditor()
        .getAdapter(ExperimentSource.class)
        .setParameters(Map.of("beta", 0.75, "m", 0.6, "s0", 0.6));
    awaitWords("0.844 s");
    page.saveEditor(page.getActiveEditor(), false);
    assertTrue(Files.readString(model()).contains("beta = { value = 0.75, from = 0, to = 2 }"));
    assertFalse(page.getActiveEditor().isDirty());
  }

  @Test
  void aFitStaysCurrentWhenAppliedAndNotWhenItsEquationsChange() throws Exception {
    Files.createDirectories(model().getParent());
    Files.writeString(model(), ModelTexts.starter("mine"));
    ExperimentEditor editor = open(RIVALRY + "[fit]\nfree = ['tau_a']\nstarts = 1\n");
    turnTo("Fit");
    Widgets.enter(window(), "Mean durations", "2");
    Widgets.click(window(), "Fit");
    awaitWords("Kept in");
    Widgets.click(window(), "Apply");
    // Durations grow nearly in proportion to it.
    assertEquals(1000 * 2 / 1.549, editor.checkedRequest().experiment().setup().get("tau_a"), 50);
    page.saveEditor(editor, false);
    reopen();
    turnTo("Fit");
    awaitWords("Kept in");
    assertFalse(Widgets.text(window()).contains("Out of date"));
    Files.writeString(model(), ModelTexts.starter("mine").replace("g*a2", "1.1*g*a2"));
    awaitWords("Out of date");
  }

  private ExperimentEditor openWithModel() throws Exception {
    Files.createDirectories(model().getParent());
    Files.writeString(model(), ModelTexts.starter("mine"));
    return open(RIVALRY);
  }

  private Path model() {
    return place.resolve("study/models/mine.model");
  }

  private StyledText text() {
    return Widgets.all(window(), StyledText.class).stream()
        .filter(each -> each.getText().contains("equations ="))
        .findFirst()
        .orElseThrow();
  }

  private void type(String old, String typed) {
    text().replaceTextRange(text().getText().indexOf(old), old.length(), typed);
  }
}
