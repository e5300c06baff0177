package org.rivalry.workbench.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Axis;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.render.Frame;
import org.rivalry.engine.Setup;
import org.rivalry.views.ExperimentView;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.editor.ExperimentEditor;

class RegimeViewsTest extends ViewTestBase {
  private static String rivalryOf(String model) {
    return "format = 1\nmodel = \"" + model + "\"\nparadigm = \"rivalry\"\n";
  }

  private static Marks marks(Figure figure, String nameStart) {
    return figure.panels().stream()
        .flatMap(panel -> panel.layers().stream())
        .filter(layer -> layer.name().startsWith(nameStart))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no layer is named " + nameStart))
        .marks();
  }

  @Test
  void shpirosDiagramHasItsPointsAndEditsBothDrives() throws Exception {
    ExperimentEditor editor = open(rivalryOf("shpiro2007"));
    ExperimentView<?> view = show("regime");
    FigureCanvas canvas = canvasOf(view);
    // By another program.
    assertArrayEquals(
        new double[] {0.406423995, 1.593576005},
        ((Marks.Dots) marks(canvas.figure().orElseThrow(), "Pitchfork")).x(),
        1e-6);
    assertShows(contentOf(view), "Hopf at 0.1464, 0.6909, 1.309, 1.854");

    Frame frame = canvas.drawing().orElseThrow().frames().get(1);
    for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)) {
      Event event = new Event();
      event.button = type == SWT.MouseMove ? 0 : 1;
      event.x = (int) Math.round(frame.pixelX(type == SWT.MouseDown ? 0.5 : 1));
      event.y = (int) Math.round(frame.pixelY(0.3));
      canvas.notifyListeners(type, event);
    }
    Setup setup = editor.document().experiment().orElseThrow().setup();
    assertEquals(1, setup.get("m"), 0.02);
    assertEquals(setup.get("m"), setup.get("s0"));

    Widgets.choose(contentOf(view), "x axis", "Inhibition");
    awaitViews(view);
    assertTrue(canvas.figure().orElseThrow().panels().get(0).x().label().startsWith("Inhibition"));
    Widgets.choose(contentOf(view), "x axis", "Both drives");
  }

  @Test
  void bothViewsOpenWithAnEquilibriumForEveryModel() throws Exception {
    for (String model : List.of("wilson2003", "noest2007", "moreno-bote2007")) {
      open(rivalryOf(model));
      for (String name : List.of("regime", "phase")) {
        Marks stable = marks(canvasOf(show(name)).figure().orElseThrow(), "Stable");
        double[] y = stable instanceof Marks.Dots dots ? dots.y() : ((Marks.Line) stable).y();
        assertTrue(Arrays.stream(y).anyMatch(Double::isFinite), model + " in " + name);
      }
      page.closeAllEditors(false);
    }
  }

  @Test
  void aPinWithAnotherFullContrastStandsAtItsOwnDecibels() throws Exception {
    ExperimentEditor editor = open(BASELINE);
    ExperimentView<?> view = show("regime");
    press(view, "Pin");
    editor.document().setParameters(Map.of("m", 2.0, "s0", 2.6));
    awaitViews(view);
    Figure figure = canvasOf(view).figure().orElseThrow();
    press(view, "Remove the Pins");
    Axis axis = figure.panels().get(0).x();
    Axis.Unit decibels = axis.second().orElseThrow();
    double[] drives = ((Marks.Line) marks(figure, "Cycle (Pinned")).x();
    // The thresholds are 0.931337565 and 1.062093687 at a full contrast of 1.2.
    assertArrayEquals(
        new double[] {-26.866, -13.791},
        Arrays.stream(drives).map(each -> decibels.slope() * each + decibels.offset()).toArray(),
        1e-3);
    assertTrue(axis.from() < drives[0] && drives[1] < axis.to());
  }
}
