package org.rivalry.workbench.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.rivalry.common.Progress;
import org.rivalry.engine.Catalogue;
import org.rivalry.engine.Parameter;
import org.rivalry.engine.Setup;
import org.rivalry.engine.Status;
import org.rivalry.experiment.Experiment;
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
        check(name, editor.checkedRequest().experiment(), canvasOf(view), name + ", " + line);
      }
    }
  }

  /**
   * A view may lack a figure only where the engine gives it nothing to draw, and must then say
   * that.
   */
  private static void check(
      String name, Experiment experiment, FigureCanvas canvas, String context) {
    Setup setup = experiment.setup();
    Status status = experiment.simulation().cycle(setup, Progress.NONE).status();
    List<String> reasons =
        switch (name) {
          case "hysteresis", "theory" ->
              status == Status.PERIODIC
                  ? List.of()
                  : List.of(status.meaning(), "no periodic alternation");
          case "distributions" -> setup.isNoisy() ? List.of() : List.of("Without noise");
          default -> List.of();
        };
    assertTrue(
        canvas.figure().isPresent() || reasons.stream().anyMatch(canvas.message()::contains),
        context + ": " + canvas.message());
  }
}
