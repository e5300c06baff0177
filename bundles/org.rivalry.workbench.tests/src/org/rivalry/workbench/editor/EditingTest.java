package org.rivalry.workbench.editor;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_REDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.Test;
import org.rivalry.engine.Simulation;
import org.rivalry.experiment.Experiment;
import org.rivalry.explore.sweep.SweepKeys;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;

class EditingTest extends WindowTestBase {
  private static final String TEXT =
      "# Größe\nformat = 1\n\n[parameters]\ng_m = 1.7  # mine\na = 3.4\n";

  @Test
  void editUndoRedoSaveAndReopen() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Widgets.enter(window(), "Mask adaptation", "1,5");
    assertTrue(editor.isDirty());
    command(EDIT_UNDO);
    assertEquals("1.7", field("Mask adaptation"));
    assertFalse(editor.isDirty());
    command(EDIT_REDO);
    command(FILE_SAVE);

    assertFalse(editor.isDirty());
    assertEquals(TEXT.replace("1.7", "1.5"), Files.readString(file()));
    reopen();
    assertEquals("1.5", field("Mask adaptation"));
  }

  @Test
  void oneDragIsOneStep() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Control slider = Widgets.named(window(), Canvas.class, "Inhibition slider");
    Widgets.mouse(slider, SWT.MouseDown, 0.7);
    for (int i = 70; i <= 100; i++) {
      Widgets.mouse(slider, SWT.MouseMove, i / 100.0);
    }
    Widgets.mouse(slider, SWT.MouseUp, 1);
    assertEquals(TEXT.replace("3.4", "6"), text(editor));

    command(EDIT_UNDO);
    assertEquals(TEXT, text(editor));
    assertFalse(editor.document().canUndo());
  }

  @Test
  void undoWorksAcrossPages() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Widgets.enter(window(), "Inhibition", "4");
    Widgets.turnTo(window(), "Source");
    StyledText source = Widgets.all(window(), StyledText.class).get(0);
    source.replaceTextRange(source.getText().indexOf("1.7") + 3, 0, "2");
    source.replaceTextRange(source.getText().indexOf("1.72") + 4, 0, "5");
    Widgets.turnTo(window(), "Parameters");
    assertEquals("1.725", field("Mask adaptation"));

    command(EDIT_UNDO);
    assertEquals(List.of("1.7", "4"), List.of(field("Mask adaptation"), field("Inhibition")));
    command(EDIT_UNDO);
    assertEquals(TEXT, text(editor));
  }

  @Test
  void aNumberInDoubtChangesNothingAndSaysWhy() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Widgets.enter(window(), "Adaptation time constant", "1,000");
    assertShows(window(), "Write 1000 or 1.");
    Widgets.enter(window(), "Inhibition", "-1");
    assertShows(window(), "a cannot be -1");
    assertEquals(TEXT, text(editor));
    expectMessage("cannot be read", "OK");
    command("run");
  }

  @Test
  void savingTakesWhatIsStillBeingTyped() throws Exception {
    open(TEXT);
    Widgets.named(window(), Text.class, "Contrast rate").setText("6,3");
    command(FILE_SAVE);
    assertEquals(TEXT + "gamma = 6.3e-5\n", Files.readString(file()));
  }

  @Test
  void resetKeepsTheComment() throws Exception {
    ExperimentEditor editor = open(TEXT.replace("1.7", "2.5"));
    Widgets.named(window(), ToolBar.class, "Reset g_m to 1.7")
        .getItem(0)
        .notifyListeners(SWT.Selection, new Event());
    assertEquals(TEXT, text(editor));
  }

  @Test
  void aParadigmTakesOverItsParameter() throws Exception {
    open("format = 1\n");
    Widgets.choose(window(), "Paradigm", "Tracking binocular rivalry");
    Widgets.enter(window(), "Target adaptation", "2.5");
    assertEquals("2.5", field("Mask adaptation"));
    assertFalse(Widgets.named(window(), Text.class, "Mask adaptation").isEnabled());
  }

  @Test
  void theOtherFormsEditTheText() throws Exception {
    ExperimentEditor editor = open("format = 1\n");
    Widgets.turnTo(window(), "Simulation");
    Widgets.enter(window(), "Title", "A \"quoted\" <b>");
    Widgets.enter(window(), "Trial duration", "1,5 min");
    Widgets.choose(window(), "Solver", "Euler");
    Widgets.enter(window(), "Time step", "0,5");
    Widgets.turnTo(window(), "Sweep");
    Widgets.choose(window(), "Vary", "Contrast rate (gamma)");
    Widgets.enter(window(), "gamma From", "2,1");
    Widgets.enter(window(), "gamma to", "6,3");
    Widgets.enter(window(), "gamma values", "30");
    Widgets.click(window(), "List of values");
    settle();
    assertEquals("2.1; 4.2; 6.3", field("gamma list"));
    Widgets.enter(window(), "gamma list", "1,5; 3");

    Experiment experiment = editor.checkedRequest().experiment();
    assertEquals("A \"quoted\" <b>", experiment.title());
    assertEquals(Simulation.PAPER.withDurationMs(90_000).withStepMs(0.5), experiment.simulation());
    assertEquals(
        List.of(new org.rivalry.experiment.Axis.Listed("gamma", List.of(1.5e-5, 3e-5))),
        experiment.get(SweepKeys.VARY).axes());
  }

  @Test
  void savingKeepsTheEncodingItsMarkAndTheLineEnds() throws Exception {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      String text = (encoding.startsWith("UTF") ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n");
      open(text.getBytes(encoding));
      Widgets.enter(window(), "Mask drive", "0.9");
      command(FILE_SAVE);
      assertArrayEquals(
          (text + "m = 0.9\r\n").getBytes(encoding), Files.readAllBytes(file()), encoding);
    }
  }

  private String field(String name) {
    return Widgets.named(window(), Text.class, name).getText();
  }

  private static String text(ExperimentEditor editor) {
    return editor.document().document().get();
  }

  @Test
  void changingTheModelAndBackKeepsItsValues() throws Exception {
    String text =
        "format = 1\n[parameters]\na = 3.6 # fitted\ng_m = 2\n[sweep]\ng_s = [2, 3]\n[fit]\nfree = ['g_m']\ntarget = { 2.1 = 4 }\n";
    ExperimentEditor editor = open(text);
    Experiment before = editor.checkedRequest().experiment();
    String own = before.setup().model().title();
    String other = "Wilson (2003), monocular stage";
    Widgets.choose(window(), "Model", other);
    assertEquals(List.of(), editor.document().reading().problems());
    Widgets.choose(window(), "Model", own);
    assertEquals(text, editor.document().document().get());

    Widgets.choose(window(), "Model", other);
    Widgets.enter(window(), "Inhibition", "0.5");
    Widgets.choose(window(), "Model", own);
    assertEquals(before, editor.checkedRequest().experiment());
    Widgets.choose(window(), "Model", other);
    assertEquals("0.5", Widgets.named(window(), Text.class, "Inhibition").getText());
  }
}
