package org.rivalry.workbench.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Parameter;
import org.rivalry.views.ExperimentView;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.workbench.editor.ExperimentEditor;

/** The ends of each parameter's allowed range lie far beyond its slider, and can be typed. */
class ExtremeViewsTest extends ViewTestBase {
  @Test
  void eachViewShowsAFigureOrSaysWhyNot() throws Exception {
    for (String name :
        List.of("regime", "hysteresis", "phase", "trial", "theory", "distributions")) {
      tryAll(name);
      restoreTheLayout();
    }
  }

  private void tryAll(String name) throws Exception {
    ExperimentEditor editor = open(BASELINE);
    ExperimentView<?> view = show(name);
    for (Parameter parameter : Catalogue.builtIn().model("minimal").parameters()) {
      for (double value : List.of(parameter.allowed().min(), parameter.allowed().max())) {

        String line = parameter.id() + " = " + value;
        editor.document().document().set(BASELINE);
        editor.document().setParameters(Map.of(parameter.id(), value));
        assertEquals(value, editor.checkedRequest().experiment().setup().get(parameter.id()));
        settle();
        awaitViews(view);
        FigureCanvas canvas = canvasOf(view);

        assertTrue(canvas.figure().isPresent() || canvas.message().endsWith("."), line);
        assertFalse(canvas.message().contains("failed"), line + canvas.message());
      }
    }
  }
}
