package org.rivalry.workbench.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.rivalry.charts.edit.EditsFile;
import org.rivalry.charts.edit.FigureEdit;
import org.rivalry.charts.figure.Figure;
import org.rivalry.charts.figure.Marks;
import org.rivalry.charts.render.Frame;
import org.rivalry.views.ExperimentView;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.projects.Projects;

class FinishingFiguresTest extends ViewTestBase {
  private Path edits() {
    return file().resolveSibling("test.figures");
  }

  private static void doubleClick(FigureCanvas canvas, double x, double y) {
    Event event = new Event();
    event.button = 1;
    event.x = (int) x;
    event.y = (int) y;
    canvas.notifyListeners(SWT.MouseDoubleClick, event);
  }

  private static void type(Shell dialog, String field, String text) {
    Widgets.named(dialog, Text.class, field).setText(text);
  }

  private static void tick(Shell dialog, String words) {
    Table list = Widgets.all(dialog, Table.class).get(0);
    TableItem item =
        Stream.of(list.getItems())
            .filter(each -> each.getText().contains(words))
            .findFirst()
            .orElseThrow();
    item.setChecked(!item.getChecked());
    Event event = new Event();
    event.item = item;
    event.detail = SWT.CHECK;
    list.notifyListeners(SWT.Selection, event);
  }

  private String exported(ExperimentView<?> view, Consumer<Shell> choices) throws IOException {
    Path svg = place.resolve("a.svg");
    Files.deleteIfExists(svg);
    inNextDialog(
        dialog -> {
          choices.accept(dialog);
          Widgets.all(dialog, Text.class).get(0).setText(svg.toString());
          Widgets.click(dialog, "Export");
        });
    press(view, "Export");
    return Files.readString(svg);
  }

  @Test
  void aDoubleClickEditsAnAxisAndTheEditFollowsTheExperiment() throws Exception {
    open(BASELINE);
    ExperimentView<?> trial = show("trial");
    FigureCanvas canvas = canvasOf(trial);
    Frame last = canvas.drawing().orElseThrow().frames().get(4);
    inNextDialog(
        dialog -> {
          type(dialog, "x to", "ten");
          assertShows(dialog, "'ten' is not a number");
          assertFalse(Widgets.button(dialog, "OK").isEnabled());
          type(dialog, "x to", "50,5");
          type(dialog, "x label", "Zeit");
          tick(dialog, "Adaptation");
          Widgets.click(dialog, "OK");
        });
    doubleClick(canvas, last.left() + 50, last.bottom() + 25);
    awaitViews(trial);
    Figure edited = canvas.figure().orElseThrow();
    assertEquals(4, edited.panels().size());
    assertEquals("Zeit", edited.panels().get(3).x().label());
    double[] times = ((Marks.Line) edited.panels().get(2).layers().get(0).marks()).x();
    assertEquals(50.5, times[times.length - 1], 0.1);

    String kept = Files.readString(edits());
    inNextDialog(
        dialog -> {
          Widgets.click(dialog, "Reset");
          Widgets.click(dialog, "Cancel");
        });
    press(trial, "Edit");
    assertEquals(4, canvas.figure().orElseThrow().panels().size());
    IResource resource = Projects.find(file()).orElseThrow();
    resource.move(resource.getFullPath().removeLastSegments(1).append("new.rivalry"), true, null);
    assertEquals(kept, Files.readString(file().resolveSibling("new.figures")));
  }

  @Test
  void chartsOfTwoViewsMakeOneLetteredFigure() throws Exception {
    open(BASELINE);
    show("hysteresis");
    FigureCanvas canvas = canvasOf(show("trial"));
    inNextDialog(
        dialog -> {
          Widgets.named(dialog, Combo.class, "Name").setText("Loops");
          tick(dialog, "Hysteresis");
          Widgets.click(dialog, "Earlier");
          Widgets.click(dialog, "OK");
        });
    canvas.getMenu().notifyListeners(SWT.Show, new Event());
    Stream.of(canvas.getMenu().getItems())
        .filter(item -> item.getText().contains("Other Charts"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    assertEquals(
        Map.of("Loops", FigureEdit.NONE.madeOf(List.of("hysteresis", "trial"))),
        EditsFile.read(edits()).byName());
  }

  @Test
  void anExportKeepsItsSizeAndFolderAndHasNoCursorOfAnotherView() throws Exception {
    open(BASELINE);
    ExperimentView<?> trial = show("trial");
    String alone = exported(trial, dialog -> choose(dialog, "1½ columns (114 mm)"));
    assertTrue(alone.contains("width=\"114mm\""));
    awaitViews(show("phase"), trial);
    int layers = canvasOf(trial).figure().orElseThrow().panels().get(0).layers().size();
    assertEquals(
        layers + 1,
        canvasOf(trial).drawing().orElseThrow().figure().panels().get(0).layers().size());
    assertEquals(
        alone,
        exported(
            trial,
            dialog ->
                assertEquals(
                    place.resolve("trial.svg").toString(),
                    Widgets.all(dialog, Text.class).get(0).getText())));
  }
}
