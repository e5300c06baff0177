package org.rivalry.workbench.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Panel;
import org.rivalry.experiment.Experiment;
import org.rivalry.views.ExperimentView;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Projects;

class ParadigmTest extends ViewTestBase {
  private static final Pattern MASK_OR_TARGET = Pattern.compile("(?i)\\b(mask|target)\\b");

  @Test
  void whatAParadigmFixesIsGreyedAndComesBack() throws Exception {
    String text =
        Files.readString(Projects.home().resolve("baseline/experiments/baseline.rivalry"));
    ExperimentEditor editor = open(text);
    Widgets.choose(window(), "Paradigm", "Binocular rivalry");
    assertEquals(List.of(), editor.document().reading().faults());
    assertFalse(Widgets.named(window(), Text.class, "First image adaptation").isEnabled());
    assertShows(window(), "Equal to “Second image adaptation” in this paradigm. Your 1.7 is kept");
    turnTo("Sweep");
    assertFalse(Widgets.named(window(), Text.class, "gamma From").isEnabled());
    assertShows(window(), "Set aside");

    turnTo("Parameters");
    Widgets.choose(window(), "Paradigm", "Tracking continuous flash suppression");
    turnTo("Sweep");
    assertTrue(Widgets.named(window(), Text.class, "gamma From").isEnabled());
    assertShows(window(), "Run simulates 30 values.");
    assertEquals(text, editor.document().document().get());
  }

  @Test
  void aParadigmsOwnValuesAndSweepComeBackWithIt() throws Exception {
    ExperimentEditor editor =
        open(
            BASELINE
                + "paradigm = 'intermittent'\n[parameters]\non = 300\n[sweep]\noff = [200, 400]\n");
    Experiment before = editor.document().experiment().orElseThrow();
    Widgets.choose(window(), "Paradigm", "Binocular rivalry");
    assertEquals(List.of(), editor.document().reading().problems());
    Widgets.choose(window(), "Paradigm", before.setup().paradigm().title());
    assertEquals(before, editor.document().experiment().orElseThrow());
  }

  @Test
  void plainRivalrySpeaksOfNoMaskInTheMinimalModel() throws Exception {
    assertNoMaskAndNoTarget("parameters = { m = 1.2, a = 2.5, sigma = 0.001 }");
  }

  @Test
  void plainRivalrySpeaksOfNoMaskInAnotherModel() throws Exception {
    assertNoMaskAndNoTarget("model = 'wilson2003'");
  }

  private void assertNoMaskAndNoTarget(String line) throws Exception {
    open(BASELINE + "paradigm = 'rivalry'\nsimulation.duration = '30s'\n" + line);
    List<String> said = new ArrayList<>();
    for (String title : List.of("Simulation", "Sweep", "Parameters")) {
      turnTo(title);
      collect(window(), said);
    }
    for (String name :
        "regime hysteresis phase trial theory results levelt sensitivity distributions"
            .split(" ")) {
      ExperimentView<?> view = show(name);
      collect(contentOf(view), said);
      for (Combo list : Widgets.all(contentOf(view), Combo.class)) {
        for (int i = 1; "Show".equals(list.getData("name")) && i < list.getItemCount(); i++) {
          // The maps are slow, and share their words.
          if (!list.getItem(i).startsWith("Simulated")) {
            list.select(i);
            list.notifyListeners(SWT.Selection, new Event());
            awaitViews(view);
            collect(contentOf(view), said);
          }
        }
      }
    }
    assertTrue(said.contains("Second image"), "the legend of the trial");
    assertEquals(List.of(), said.stream().filter(MASK_OR_TARGET.asPredicate()).distinct().toList());
  }

  private static void collect(Control root, List<String> said) {
    said.addAll(Widgets.text(root).lines().toList());
    Widgets.all(root, Control.class)
        .forEach(each -> said.add(String.valueOf(each.getToolTipText())));
    Widgets.all(root, Combo.class).forEach(list -> said.addAll(List.of(list.getItems())));
    for (Table table : Widgets.all(root, Table.class)) {
      for (TableColumn column : table.getColumns()) {
        said.addAll(List.of(column.getText(), String.valueOf(column.getToolTipText())));
        Stream.of(table.getItems()).forEach(row -> said.add(row.getText(table.indexOf(column))));
      }
    }
    for (FigureCanvas canvas : Widgets.all(root, FigureCanvas.class)) {
      said.add(canvas.message());
      for (Figure figure : canvas.figure().stream().toList()) {
        said.addAll(List.of(figure.title(), figure.caption()));
        for (Panel panel : figure.panels()) {
          said.addAll(List.of(panel.title(), panel.x().label(), panel.y().label()));
          said.addAll(panel.y().categories());
          panel.layers().forEach(layer -> said.add(layer.name()));
        }
      }
    }
  }
}
