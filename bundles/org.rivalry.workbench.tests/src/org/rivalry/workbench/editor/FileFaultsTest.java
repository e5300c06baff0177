package org.rivalry.workbench.editor;

import static org.eclipse.ui.IWorkbenchCommandConstants.EDIT_UNDO;
import static org.eclipse.ui.IWorkbenchCommandConstants.FILE_SAVE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IFileEditorInput;
import org.junit.jupiter.api.Test;
import org.rivalry.workbench.Widgets;
import org.rivalry.workbench.WindowTestBase;

class FileFaultsTest extends WindowTestBase {
  private static final String TEXT = "format = 1\n[parameters]\na = 3.4\n";

  @Test
  void aBrokenFileOpensOnItsSourceAndIsSavedWhole() throws Exception {
    String broken = TEXT + "g_m = = 2\n# the rest\n";
    ExperimentEditor editor = open(broken);
    StyledText source = Widgets.all(window(), StyledText.class).get(0);
    assertEquals(broken, source.getText());
    assertShows(window(), "Go to line 4");
    assertTrue(
        Stream.of(source.getStyleRanges())
            .anyMatch(style -> style.underline && source.getLineAtOffset(style.start) == 3));
    await("the problem's marker", () -> markedLines(editor).contains(4));
    page.showView(ProblemsView.ID);
    await(
        "its row in Problems",
        () ->
            Widgets.all(window(), Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(row -> row.getText(2).equals("line 4")));
    page.activate(editor);

    source.append("# more\n");
    command(FILE_SAVE);
    assertEquals(broken + "# more\n", Files.readString(file()));
    source.replaceTextRange(broken.indexOf("= = "), 2, "");
    await("the marker to go", () -> markedLines(editor).isEmpty());
    page.hideView(page.findView(ProblemsView.ID));
  }

  @Test
  void aBadValueShowsAtItsFieldAndCanBeMendedThere() throws Exception {
    ExperimentEditor editor = open(TEXT.replace("3.4", "-2"));
    Widgets.turnTo(window(), "Parameters");
    assertShows(Widgets.named(window(), Text.class, "Inhibition").getParent(), "a cannot be -2");
    Widgets.enter(window(), "Inhibition", "3.4");
    assertEquals(TEXT, editor.document().document().get());
  }

  @Test
  void aNewerFormatSaysSo() throws Exception {
    open("format = 99\n");
    assertShows(window(), "newer");
  }

  @Test
  void aFileThatIsNotTextCannotBeSavedOver() throws Exception {
    ExperimentEditor editor = open(new byte[] {'P', 'K', 3, 4, 0, 0, 0, 0, 1, 2});
    assertShows(window(), "not a text file");
    assertFalse(Widgets.all(window(), StyledText.class).get(0).getEditable());
    assertFalse(editor.isDirty() || editor.isSaveAsAllowed());
  }

  @Test
  void anOutsideChangeIsLoadedAndCanBeUndone() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Files.writeString(file(), TEXT.replace("3.4", "3.75"));
    await(
        "the new value",
        () -> Widgets.named(window(), Text.class, "Inhibition").getText().equals("3.75"));
    assertFalse(editor.isDirty());
    command(EDIT_UNDO);
    assertEquals(TEXT, editor.document().document().get());
  }

  @Test
  void changesOnBothSidesAreBothKept() throws Exception {
    open(TEXT);
    Widgets.enter(window(), "Inhibition", "4");
    Files.writeString(file(), TEXT + "# theirs\n");
    expectMessage("Another program", "Keep Both");
    command(FILE_SAVE);
    assertEquals(TEXT.replace("3.4", "4"), Files.readString(file()));
    assertEquals(
        TEXT + "# theirs\n",
        Files.readString(file().resolveSibling("test-changed-outside.rivalry")));
  }

  @Test
  void aDeletedFileCanBeSavedAgain() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Files.delete(file());
    Files.delete(file().getParent());
    await("the notice", () -> Widgets.text(window()).contains("deleted"));
    assertTrue(editor.isDirty());
    command(FILE_SAVE);
    assertEquals(TEXT, Files.readString(file()));
  }

  @Test
  void aSaveThatFailsKeepsTheChanges() throws Exception {
    ExperimentEditor editor = open(TEXT);
    Widgets.enter(window(), "Inhibition", "4");
    Files.delete(file());
    Files.delete(file().getParent());
    Files.writeString(file().getParent(), "in the way");
    expectMessage("Another program", "Replace It");
    expectMessage("experiments", "OK");
    command(FILE_SAVE);
    assertTrue(editor.isDirty());
    assertEquals(4, editor.checkedRequest().experiment().setup().get("a"));
  }

  private static List<Integer> markedLines(ExperimentEditor editor) {
    try {
      IFile file = ((IFileEditorInput) editor.getEditorInput()).getFile();
      return Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0))
          .map(each -> each.getAttribute(IMarker.LINE_NUMBER, 0))
          .toList();
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
