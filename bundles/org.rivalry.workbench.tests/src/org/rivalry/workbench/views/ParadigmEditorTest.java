package org.rivalry.workbench.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.rivalry.views.canvas.FigureCanvas;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.editor.ExperimentEditor;
import org.rivalry.workbench.projects.Opening;

class ParadigmEditorTest extends ViewTestBase {
  private static final String PULSES =
      """
      format = 1
      id = "pulses"
      tie = true

      [parameters]
      on = 500
      off = 1000

      # Both images.
      [[phase]]
      name = "shown"
      duration = "on"  # in ms
      observe = "once"

      [[phase]]
      name = "blank"
      duration = "off"
      observe = "none"
      target = "0"
      set = { m = "0" }
      """;
  private static final String EXPERIMENT =
      "format = 1\nmodel = 'noest2007'\nparadigm = '../paradigms/mine.paradigm'\n[simulation]\nduration = '15s'\n";

  @Test
  void aCellEditsTheTextAndTheExperimentFollowsItUntilItIsUndone() throws Exception {
    ExperimentEditor experiment = openWithParadigm();
    show("trial");
    awaitWords("all 10 presentations");
    Widgets.follow(window(), "Phases");
    settle();
    await("the picture", () -> picture().figure().isPresent());

    // A blank below 396 ms makes this model alternate.
    enter(1, "Duration (ms)", "off / 4");
    assertEquals(PULSES.replace("\"off\"", "\"off / 4\""), text().getText());
    IEditorPart editor = page.getActiveEditor();
    page.activate(experiment);
    awaitWords("of 20 presentations");

    page.activate(editor);
    settle();
    command("org.eclipse.ui.edit.undo");
    await("the cell", () -> table().getItem(1).getText(1).equals("off"));
    assertEquals(PULSES, text().getText());
  }

  @Test
  void anErrorThatNeedsTheModelIsShownAtItsLine() throws Exception {
    ExperimentEditor experiment = openWithParadigm();
    Widgets.follow(window(), "Phases");
    settle();
    enter(1, "Sets", "mm = 0");
    awaitWords("A phase sets 'mm', which is no parameter of the model 'noest2007'.");
    assertShows(window(), "Go to line 20");
    assertTrue(picture().figure().isEmpty());
    assertTrue(experiment.document().experiment().isEmpty());
  }

  @Test
  void aParadigmAloneIsShownOnAModelThatSuitsIt() throws Exception {
    open("format = 1\n");
    Files.createDirectories(paradigm().getParent());
    Opening.open(page, Files.writeString(paradigm(), PULSES.replace("{ m =", "{ right1 =")));
    settle();
    await("the picture", () -> picture().figure().isPresent());
    Widgets.choose(
        window(), "The picture shows", "Its default values: Minimal model (Whyte et al. 2025)");
    awaitWords("which is no parameter of the model 'minimal'");
  }

  @Test
  void theCopyOfABuiltInParadigmTakesItsPlaceAndKeepsItsValues() throws Exception {
    ExperimentEditor experiment =
        open("format = 1\nparadigm = 'intermittent'\n[parameters]\noff = 300\n");
    Widgets.follow(window(), "Phases");
    awaitWords("This paradigm comes with the product.");
    nameTheNextFile();
    Widgets.named(window(), Link.class, "New paradigm from this one")
        .notifyListeners(SWT.Selection, new Event());
    settle();
    assertTrue(Files.readString(paradigm()).contains("id = \"mine\""));
    assertEquals("mine", experiment.checkedRequest().experiment().setup().paradigm().id());
    assertEquals(Map.of("off", 300.0), experiment.checkedRequest().experiment().given());

    page.activate(experiment);
    settle();
    Widgets.choose(window(), "Paradigm", "Binocular rivalry");
    assertEquals(Map.of(), experiment.checkedRequest().experiment().given());
    Widgets.choose(window(), "Paradigm", "paradigms/mine.paradigm");
    assertEquals(Map.of("off", 300.0), experiment.checkedRequest().experiment().given());
  }

  @Test
  void aNewParadigmIsDrawnAndGainsAPhase() throws Exception {
    open("format = 1\n");
    nameTheNextFile();
    command("org.rivalry.workbench.newParadigm");
    settle();
    await("the picture", () -> picture().figure().isPresent());
    table().setSelection(0);
    Widgets.click(window(), "Add Phase");
    Widgets.click(window(), "Move Up");
    assertEquals(
        List.of("phase-5", "delay", "onset", "falling", "rising"),
        Stream.of(table().getItems()).map(row -> row.getText(0)).toList());
  }

  @Test
  void theRegimesAreOfTheChosenPhaseAndFollowAnotherProgramsChange() throws Exception {
    openWithParadigm();
    show("regime");
    awaitWords("With the phase 'shown' held steady");
    Files.writeString(paradigm(), PULSES.replace("\"shown\"", "\"both\""));
    awaitWords("With the phase 'both' held steady");
    turnTo("Simulation");
    Widgets.choose(window(), "Phase", "blank");
    awaitWords("With the phase 'blank' held steady");
  }

  @Test
  void valuesThatGiveNoScheduleAreExplainedOnEveryPage() throws Exception {
    open("format = 1\nparadigm = 'intermittent'\n[parameters]\non = 0\noff = 0\n");
    show("trial");
    for (String title : List.of("Simulation", "Sweep", "Parameters")) {
      turnTo(title);
      awaitWords("a loop of phases with no length");
    }
  }

  private ExperimentEditor openWithParadigm() throws Exception {
    Files.createDirectories(paradigm().getParent());
    Files.writeString(paradigm(), PULSES);
    return open(EXPERIMENT);
  }

  private void nameTheNextFile() {
    inNextDialog(
        dialog -> {
          Widgets.all(dialog, Text.class).get(0).setText("mine");
          Widgets.click(dialog, "OK");
        });
  }

  /** Clicks a cell, types and presses Enter. */
  private void enter(int row, String heading, String typed) {
    int column =
        Stream.of(table().getColumns()).map(TableColumn::getText).toList().indexOf(heading);
    Rectangle cell = table().getItem(row).getBounds(column);
    Event click = new Event();
    click.x = cell.x + 5;
    click.y = cell.y + 5;
    click.button = 1;
    click.count = 1;
    table().setSelection(row);
    table().notifyListeners(SWT.MouseDown, click);
    Text field = Widgets.named(table(), Text.class, heading);
    field.setText(typed);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  private Path paradigm() {
    return place.resolve("study/paradigms/mine.paradigm");
  }

  private Table table() {
    return Widgets.named(window(), Table.class, "Phases");
  }

  private FigureCanvas picture() {
    return Widgets.all(table().getParent().getParent().getParent().getParent(), FigureCanvas.class)
        .get(0);
  }

  /** It is behind the table. */
  private StyledText text() {
    return (StyledText) page.getActiveEditor().getAdapter(Control.class);
  }
}
