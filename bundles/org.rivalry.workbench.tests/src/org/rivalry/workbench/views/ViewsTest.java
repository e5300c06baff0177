package org.rivalry.workbench.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Markup;
import org.rivalry.charts.render.Frame;
import org.rivalry.charts.render.Span;
import org.rivalry.engine.Setup;
import org.rivalry.views.ExperimentView;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Projects;

class ViewsTest extends ViewTestBase {
  @Test
  void aViewFollowsTheEditorAndKeepsItsLastResultThroughAnError() throws Exception {
    ExperimentEditor editor = open(BASELINE);
    ExperimentView<?> trial = show("trial");
    // 3113 ms at 4.2 dB/s and 4620 ms at 2.1 dB/s, by an independent integrator.
    assertTrue(noteOf(trial).startsWith("Depth 13.1 dB; seen for 3.11 s"), noteOf(trial));
    editor.document().setParameters(Map.of("gamma", 2.1e-5));
    awaitViews(trial);
    assertTrue(noteOf(trial).startsWith("Depth 9.7 dB; seen for 4.62 s"), noteOf(trial));

    editor.document().document().set("format = ");
    await("the warning", () -> noteOf(trial).contains("has errors"));
    assertTrue(canvasOf(trial).figure().isPresent());
    page.closeAllEditors(false);
    await("the message", () -> canvasOf(trial).message().contains("Open an experiment"));
  }

  @Test
  void noiseBringsLeapsIntoTheFileInTheSameStep() throws Exception {
    ExperimentEditor editor = open(BASELINE);
    ExperimentView<?> trial = show("trial");
    editor.document().setParameters(Map.of("reaction_time", 400.0));
    awaitViews(trial);
    // 3474 ms, by an independent integrator.
    assertTrue(noteOf(trial).startsWith("Depth 14.6 dB; seen for 3.47 s"), noteOf(trial));
    String quiet = editor.document().document().get();
    assertFalse(quiet.contains("solver = \"leap\""));

    editor.document().setParameters(Map.of("sigma", 0.001));
    assertTrue(editor.document().document().get().contains("solver = \"leap\""));
    page.activate(editor);
    command("org.eclipse.ui.edit.undo");
    assertEquals(quiet, editor.document().document().get());
  }

  @Test
  void draggingTheRingEditsTheExperimentInOneStep() throws Exception {
    ExperimentEditor editor = open(BASELINE);
    FigureCanvas canvas = canvasOf(show("regime"));
    Frame frame = canvas.drawing().orElseThrow().frames().get(0);
    mouse(canvas, SWT.MouseDown, frame, 1.2, 3.4);
    mouse(canvas, SWT.MouseMove, frame, 1.2, 3.8);
    mouse(canvas, SWT.MouseMove, frame, 1.3, 4.2);
    mouse(canvas, SWT.MouseUp, frame, 1.3, 4.2);
    Setup setup = editor.document().experiment().orElseThrow().setup();
    assertEquals(4.2, setup.get("a"), 0.05);
    assertEquals(1.3, setup.get("s0"), 0.01);

    page.activate(editor);
    command("org.eclipse.ui.edit.undo");
    assertEquals(BASELINE, editor.document().document().get());
  }

  @Test
  void aPinStaysUnderLaterCurvesUntilItIsRemoved() throws Exception {
    ExperimentEditor editor = open(BASELINE);
    ExperimentView<?> trial = show("trial");
    assertTrue(noteOf(trial).endsWith("Pin these curves to compare."), noteOf(trial));
    press(trial, "Pin");
    editor.document().setParameters(Map.of("a", 3.5));
    awaitViews(trial);
    assertTrue(noteOf(trial).contains("Last pinned: depth 13.1 dB"), noteOf(trial));
    assertTrue(names(canvasOf(trial)).contains("Pinned: a = 3.4"), names(canvasOf(trial)));
    assertTrue(names(canvasOf(trial)).contains("Current: a = "), names(canvasOf(trial)));
    press(trial, "Remove the Pins");
    awaitViews(trial);
    assertFalse(names(canvasOf(trial)).contains("Pinned"));
  }

  @Test
  void zoomNarrowsTheAxisAndResetRestoresIt() throws Exception {
    open(BASELINE);
    ExperimentView<?> trial = show("trial");
    FigureCanvas canvas = canvasOf(trial);
    Span whole = canvas.drawing().orElseThrow().frames().get(0).x();
    Event plus = new Event();
    plus.character = '+';
    plus.keyCode = '+';
    canvas.notifyListeners(SWT.KeyDown, plus);
    awaitViews(trial);
    assertTrue(canvas.drawing().orElseThrow().frames().get(0).x().length() < 0.9 * whole.length());
    press(trial, "Reset Zoom");
    awaitViews(trial);
    assertEquals(whole, canvas.drawing().orElseThrow().frames().get(0).x());
  }

  @Test
  void aFigureIsExportedInEachFormatAtTheChosenSize() throws Exception {
    open(BASELINE);
    ExperimentView<?> regime = show("regime");
    for (String ending : List.of("svg", "pdf", "csv", "png")) {
      inNextDialog(
          dialog -> {
            choose(dialog, "One column (85 mm)");
            Widgets.all(dialog, Text.class).get(0).setText(place.resolve("a." + ending).toString());
            Widgets.click(dialog, "Export");
          });
      press(regime, "Export");
    }
    // 85 mm at 300 dpi.
    assertEquals(1004, new ImageData(place.resolve("a.png").toString()).width, 2);
    assertTrue(Files.readString(place.resolve("a.svg")).contains("</svg"));
    assertTrue(
        Files.readString(place.resolve("a.pdf"), StandardCharsets.ISO_8859_1).startsWith("%PDF"));
    assertTrue(Files.readString(place.resolve("a.csv")).contains("0.9313375"));
  }

  @Test
  void everyViewShowsSomethingForEachHardCase() throws Exception {
    ExperimentEditor editor = open(BASELINE);
    AtomicBoolean announced = new AtomicBoolean();
    editor.document().addListener(() -> announced.set(true));
    for (String name : List.of("regime", "hysteresis", "phase", "trial", "theory")) {
      ExperimentView<?> view = show(name);
      for (String text :
          List.of(
              "[parameters]\na = 0.5",
              "[parameters]\nepsilon = 50",
              "[parameters]\nm = 0\ns0 = 0",
              "paradigm = 'cfs'",
              "paradigm = 'bcfs'",
              "paradigm = 'rivalry'")) {
        announced.set(false);
        editor.document().document().set(BASELINE + text);
        // The views hear of typing only once it has paused.
        await("the edit", announced::get);
        assertTrue(editor.document().experiment().isPresent(), text);
        awaitViews(view);
        FigureCanvas canvas = canvasOf(view);
        assertTrue(canvas.figure().isPresent() || canvas.message().endsWith("."), name + text);
        assertFalse(canvas.message().contains("failed"), name + text + canvas.message());
      }
    }
  }

  private String noteOf(ExperimentView<?> view) {
    return Widgets.all(contentOf(view), StyledText.class).get(0).getText();
  }

  private static String names(FigureCanvas canvas) {
    return canvas.figure().orElseThrow().panels().stream()
        .flatMap(panel -> panel.layers().stream())
        .map(layer -> Markup.plain(layer.name()))
        .collect(Collectors.joining("\n"));
  }

  private static void mouse(Control canvas, int type, Frame frame, double x, double y) {
    Event event = new Event();
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.x = (int) Math.round(frame.pixelX(x));
    event.y = (int) Math.round(frame.pixelY(y));
    canvas.notifyListeners(type, event);
  }

  @Test
  void choosingRivalryInTheShippedExampleLeavesTheViewsAlive() throws Exception {
    open(Files.readString(Projects.home().resolve("baseline/experiments/baseline.rivalry")));
    ExperimentView<?> trial = show("trial");
    ExperimentView<?> regime = show("regime");
    Widgets.choose(window(), "Paradigm", "Binocular rivalry");
    assertFalse(Widgets.text(window()).contains("Go to line"), "no error and no warning");
    awaitViews(trial, regime);
    String before = Widgets.text(contentOf(trial));
    Widgets.enter(window(), "Inhibition", "2");
    awaitViews(trial, regime);
    assertNotEquals(before, Widgets.text(contentOf(trial)));
    assertShows(contentOf(trial), "First image seen for");
    assertTrue(canvasOf(regime).figure().isPresent());
  }
}
